import type { Cell, Insurance, LdaResult, SeveritySketch } from '../../generated/types';
import { engine } from '../../state/engine';
import { USUAL_NAMES } from './option-names';

const round = (amount: number) => Number(amount.toPrecision(2));

/** A comparison to start from: no cover, the cell's own, and one of each usual kind sized to its uninsured losses. */
export async function insuranceFor({ insurance: present, ...cell }: Cell, level: number): Promise<Insurance> {
  const { median, rare } = await engine().query<SeveritySketch>({
    describe_severity: { severity: cell.severity, one_in: 20 },
  });
  const report = await engine().run({ format: 1, analysis: { lda: { cells: [cell], levels: [0.75, level] } } });
  const { levels, expected_events: events } = (report.result as LdaResult).total;
  const [poorYear = 0, badYear = 0] = levels.map((measures) => measures.var).sort((a, b) => a - b);
  // Limits keep the premium finite, however heavy the tail.
  const limit = round(Math.max(badYear - poorYear, rare));
  const deductible = round(Math.min(rare / 2, median * Math.max(1, events)));
  return {
    cell,
    options: [
      { name: USUAL_NAMES.noCover },
      ...(present ? [{ name: USUAL_NAMES.presentCover, insurance: present }] : []),
      { name: USUAL_NAMES.perEvent, insurance: { deductible, limit } },
      { name: USUAL_NAMES.aggregate, insurance: { annual_deductible: round(poorYear || median), annual_limit: limit } },
    ],
    level,
    loading: 0.1,
    tax: 0,
    cost_of_capital: 0.1,
  };
}
