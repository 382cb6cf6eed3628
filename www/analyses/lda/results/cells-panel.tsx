import type { CellLevel, FitCarried, Lda, LdaResult } from '../../../generated/types';
import { common } from '../../../locales';
import { type Column, DataTable, type ResultsProps, Tiles, variantOf } from '../../../ui';
import { intervalColumns } from '../../../ui/results/interval';
import { errorsAreMinor, rangesAt, roughIf } from '../../operational/carried-fit';
import { cellName } from '../../operational/families';
import { openCell } from '../../operational/open-cell';
import { t } from '../text/results';
import { AllocationChart } from './allocation-chart';
import { HeatMap } from './heat-map';
import { LinesTable } from './lines-table';

/** A cell, or the total, at the level on show. */
export interface CellRow extends CellLevel {
  /** −1 for the total. */
  index: number;
  name: string;
  line?: string | null;
  event?: string | null;
  expected_events: number;
  expected_loss?: number | null;
  fit: FitCarried | null;
}

export function CellsPanel({ input, result, at }: ResultsProps<Lda, LdaResult> & { at: number }) {
  const measures = result.total.levels[at];
  if (!measures) return null;
  const cells = result.cells.flatMap((cell, index): CellRow[] => {
    const own = cell.levels[at];
    const { line, event } = input.cells[index] ?? {};
    return own ? [{ ...cell, ...own, index, name: cellName(input.cells[index], index), line, event }] : [];
  });
  const ranked = [...cells].sort((a, b) => b.var - a.var);
  const total: CellRow = {
    ...result.total,
    ...measures,
    index: -1,
    fit: result.fit,
    name: common('total'),
    es_contribution: measures.es,
    var_pro_rata: measures.var,
    var_by_shortfall: measures.var,
    capital_pro_rata: measures.unexpected_loss,
    capital_by_shortfall: measures.unexpected_loss,
  };

  const name: Column<CellRow> = {
    label: common('cell'),
    kind: 'text',
    value: (row) => row.name,
    show: ({ index, name }) =>
      index < 0 ? (
        name
      ) : (
        <button type="button" class="cell-link" onClick={() => openCell.set(index)}>
          {name}
        </button>
      ),
  };
  const money = (label: string, key: keyof CellLevel | 'expected_loss'): Column<CellRow> => {
    return { label, kind: 'money', value: (row) => row[key] };
  };
  // A share of the total is no surer than the total, so it is rounded in step with it.
  const share = (label: string, key: keyof CellLevel): Column<CellRow> => ({
    ...money(label, key),
    roundTo: (row) => ((measures.var_error ?? 0) * (row.var_pro_rata ?? 0)) / (measures.var || 1),
  });

  const { diversification_benefit: benefit, diversification_ratio: ratio, var_error: error } = measures;
  const isFitted = result.fit !== null;
  const movesAsOne = (variantOf(input.dependence) || 'comonotonic') === 'comonotonic';
  const note = movesAsOne
    ? t('noBenefit')
    : benefit < 0
      ? t('negativeBenefit')
      : t('benefitShare', { share: ratio ?? 0 });
  return (
    <>
      <HeatMap cells={cells} level={measures.level} />
      <Tiles
        title={t('benefit')}
        tiles={[
          {
            label: t('sumOfVars'),
            kind: 'money',
            value: measures.sum_of_vars,
            error: measures.sum_of_vars_error,
            isFitted,
          },
          { label: t('totalVar'), kind: 'money', value: measures.var, error, isFitted },
          {
            label: t('benefit'),
            kind: 'money',
            value: movesAsOne ? 0 : benefit,
            error: measures.diversification_benefit_error,
            isFitted,
            note,
          },
        ]}
      />
      <AllocationChart cells={cells} />
      <DataTable
        title={t('cellShares', measures)}
        rows={ranked}
        total={total}
        pageSize={10}
        columns={roughIf(result.fit, [
          name,
          share(t('capitalProRata'), 'capital_pro_rata'),
          share(t('capitalByShortfall'), 'capital_by_shortfall'),
          share(t('varProRata'), 'var_pro_rata'),
          share(t('varByShortfall'), 'var_by_shortfall'),
          share(t('esContribution'), 'es_contribution'),
        ])}
      />
      <DataTable
        title={t('cellFigures', measures)}
        note={!isFitted && cells.some(({ fit }) => fit) && errorsAreMinor()}
        rows={ranked}
        total={total}
        pageSize={10}
        columns={roughIf(result.fit, [
          name,
          { label: common('events'), value: (row) => row.expected_events },
          { ...money(common('expectedLoss'), 'expected_loss'), missing: '∞' },
          { ...money(common('var'), 'var'), error: (row) => row.var_error },
          ...intervalColumns(common('var'), cells, (row) => rangesAt(row.fit, measures.level)?.var_interval),
          { ...money(common('capital'), 'unexpected_loss'), roundTo: (row) => row.var_error },
          { ...money(common('es'), 'es'), error: (row) => row.es_error, missing: '∞' },
        ])}
      />
      <LinesTable result={result} at={at} />
    </>
  );
}
