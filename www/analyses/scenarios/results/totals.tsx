import type { LdaTotal, ScenariosResult } from '../../../generated/types';
import { common } from '../../../locales';
import { type Column, DataTable, DistributionChart } from '../../../ui';
import { t } from '../text/results';
import { stageName, stagesOf } from './stages';

type Figure = readonly [label: string, value: number | null, error?: number | null];

const figuresOf = (total: LdaTotal, isSum: boolean): Figure[] => [
  [common('expectedLoss'), total.expected_loss],
  [common('sd'), total.sd],
  ...total.levels.flatMap(({ level, ...measures }): Figure[] => [
    [common('varAt', { level }), measures.var, measures.var_error],
    [t('capitalAt', { level }), measures.unexpected_loss, measures.var_error],
    [common('esAt', { level }), measures.es, measures.es_error],
    ...(isSum ? [[t('sumAt', { level }), measures.sum_of_vars] as const] : []),
  ]),
];

export function Totals({ result, at }: { result: ScenariosResult; at: number }) {
  const { total, charts } = result.residual;
  const isSum = result.scenarios.length > 1;
  const stages = stagesOf(result);
  const labels = figuresOf(total, isSum).map(([label]) => label);
  const columns = stages.map((stage): Column<number> => {
    const figures = figuresOf(result[stage].total, isSum);
    return {
      label: stages.length > 1 ? stageName(stage) : t('value'),
      kind: 'money',
      value: (row) => figures[row]?.[1],
      error: (row) => figures[row]?.[2],
      missing: '∞',
    };
  });
  const measures = total.levels[at];
  return (
    <>
      <DataTable
        title={t('totals')}
        rows={[...labels.keys()]}
        columns={[{ label: t('figure'), kind: 'text', value: (row) => labels[row] }, ...columns]}
      />
      {stages.length > 1 && <p class="note">{t('chartIsAfter')}</p>}
      {measures && (
        <DistributionChart
          bars={charts.distribution}
          mean={total.expected_loss}
          measures={measures}
          isFitted={!result.simulation}
        />
      )}
    </>
  );
}
