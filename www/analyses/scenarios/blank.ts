import type { Scenarios } from '../../generated/types';
import { type Blank, needTable } from '../../ui/blank';
import { isGiven, NEW_ROW, RATES, type Row, SIZES, WAYS, type Way, waysTaken } from './answers';
import { t } from './text/form';

export const blank: Blank<Scenarios> = {
  input: () => ({ scenarios: [NEW_ROW], levels: [0.99, 0.999] }),
  needs: (input) => {
    const rows: unknown = input.scenarios;
    // Among several scenarios the engine points at the one that lacks an answer.
    if (!Array.isArray(rows) || rows.length !== 1) return [needTable(input, 'scenarios', t('askScenarios'))];
    const row = Object(rows[0]) as Row;
    const need = (way: Way, ask: string) => {
      const gap = WAYS[way].find((key) => !isGiven(row[key]));
      return gap !== undefined && { path: `scenarios[0].${gap}`, ask };
    };
    return [need(waysTaken(row, RATES)[0], t('askRate')), need(waysTaken(row, SIZES)[0], t('askSize'))];
  },
};
