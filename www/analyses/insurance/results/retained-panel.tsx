import { useContext, useState } from 'preact/hooks';
import type { FitCarried } from '../../../generated/types';
import { common } from '../../../locales';
import { DataTable, DistributionChart, ExceedanceChart, Expanded, Segmented } from '../../../ui';
import { roughIf } from '../../operational/carried-fit';
import { t } from '../text/results';
import type { OptionRow } from './rows';

/** Covers differ in the bad years, so the best tenth is left off the axis. */
const HIGHEST_CHANCE = 0.9;
const money = { kind: 'money', missing: '∞' } as const;

export function RetainedPanel({ rows, fit }: { rows: OptionRow[]; fit: FitCarried | null }) {
  const onPaper = useContext(Expanded);
  const [chosen, choose] = useState<string>();
  const shown = rows.find((row) => row.name === chosen) ?? rows.find((row) => row.isBest) ?? rows[0];
  if (!shown) return null;
  return (
    <div class="stack">
      <ExceedanceChart
        title={t('retainedCurves')}
        curves={rows.map(({ label, colour, charts }) => ({
          label,
          colour,
          points: charts.exceedance.filter(({ probability }) => probability < HIGHEST_CHANCE),
        }))}
      />
      <DataTable
        title={t('retainedTable', { level: shown.level })}
        rows={rows}
        highlight={(row) => row.isBest}
        columns={roughIf<OptionRow>(fit, [
          { label: t('option'), kind: 'text', value: (row) => row.label },
          { ...money, label: t('recoveries'), value: (row) => row.expected_recoveries },
          { ...money, label: common('var'), value: (row) => row.var, error: (row) => row.var_error },
          {
            kind: 'money',
            label: common('capital'),
            value: (row) => row.unexpected_loss,
            roundTo: (row) => row.var_error,
          },
          { ...money, label: common('es'), value: (row) => row.es, error: (row) => row.es_error },
        ])}
      />
      {!onPaper && rows.length > 1 && (
        <div class="option-picker">
          <Segmented
            label={t('option')}
            options={rows.map(({ name, label }) => ({ value: name, label }))}
            value={shown.name}
            onChange={choose}
          />
        </div>
      )}
      <DistributionChart
        title={t('retainedUnder', { name: shown.label })}
        bars={shown.charts.distribution}
        mean={shown.retained_loss}
        measures={shown}
        isFitted={fit !== null}
      />
    </div>
  );
}
