import type { LdaResult, LineLevel, LineTotal } from '../../../generated/types';
import { common } from '../../../locales';
import { type Column, DataTable } from '../../../ui';
import { roughIf } from '../../operational/carried-fit';
import { t as cellText } from '../../operational/text';
import { t as formText } from '../text/form';
import { t } from '../text/results';

type LineRow = Omit<LineTotal, 'levels'> & LineLevel;

/** The cells' figures, added up by business line. */
export function LinesTable({ result, at }: { result: LdaResult; at: number }) {
  const measures = result.total.levels[at];
  if (!measures || result.lines.length === 0) return null;
  const rows = result.lines
    .flatMap((line): LineRow[] => (line.levels[at] ? [{ ...line, ...line.levels[at] }] : []))
    .sort((a, b) => b.sum_of_vars - a.sum_of_vars);
  const total: LineRow = {
    ...result.total,
    ...measures,
    name: common('total'),
    cells: result.cells.length,
    es_contribution: measures.es,
    capital_pro_rata: measures.unexpected_loss,
    capital_by_shortfall: measures.unexpected_loss,
  };
  // A share of the total is no surer than the total, so it is rounded in step with it.
  const share = (label: string, key: keyof LineLevel): Column<LineRow> => ({
    label,
    kind: 'money',
    value: (row) => row[key],
    roundTo: (row) => ((measures.var_error ?? 0) * row.sum_of_vars) / (measures.sum_of_vars || 1),
  });
  const name: Column<LineRow> = { label: cellText('line'), kind: 'text', value: (row) => row.name || t('noLine') };
  return (
    <DataTable
      title={t('lineTotals', measures)}
      rows={rows}
      total={total}
      pageSize={10}
      columns={roughIf<LineRow>(result.fit, [
        name,
        { label: formText('cells'), kind: 'integer', value: (row) => row.cells },
        { label: common('events'), value: (row) => row.expected_events },
        { label: common('expectedLoss'), kind: 'money', value: (row) => row.expected_loss, missing: '∞' },
        {
          label: t('sumOfVars'),
          kind: 'money',
          value: (row) => row.sum_of_vars,
          error: (row) => row.sum_of_vars_error,
        },
        share(t('capitalProRata'), 'capital_pro_rata'),
        share(t('capitalByShortfall'), 'capital_by_shortfall'),
        share(t('esContribution'), 'es_contribution'),
      ])}
    />
  );
}
