import * as Plot from '@observablehq/plot';
import type { LossYear } from '../../../generated/types';
import { common, format } from '../../../locales';
import { Chart, colours, type Column, DataTable, tipStyle } from '../../../ui';
import { t } from '../text/results';
import { useOwnedTitle } from './owner';

const SUMS = ['net', 'before_insurance', 'over_10m', 'over_100m'] as const;

export function LossesPanel({ years }: { years: readonly LossYear[] }) {
  const owned = useOwnedTitle();
  const title = ({ year, net }: LossYear) => `${year}: ${format.money(net)}`;
  const isPart = ({ share }: LossYear) => share < 1;
  const share: Column<LossYear> = {
    label: t('yearShare'),
    kind: 'percent',
    value: (row) => row.share,
    show: (row) => format.percent(row.share, 2),
  };
  return (
    <div class="stack">
      <Chart
        title={owned(t('lossesChart'))}
        note={years.some(isPart) ? `${t('lossesNote')} ${t('partYears')}` : t('lossesNote')}
        description={years.map(title).join('; ')}
        plot={(width) => ({
          marginLeft: 72,
          marginRight: 0,
          marginTop: 12,
          marginBottom: 24,
          x: { type: 'band', tickFormat: (year: number) => (width < 480 ? `’${String(year).slice(2)}` : String(year)) },
          y: {
            grid: true,
            nice: true,
            domain: [0, Math.max(...years.map(({ net }) => net)) || 1],
            tickFormat: (y: number) => format.compactMoney(y, 6),
          },
          opacity: { type: 'identity' },
          marks: [
            Plot.barY(years, {
              x: 'year',
              y: 'net',
              fill: colours.body,
              fillOpacity: (year: LossYear) => (isPart(year) ? 0.45 : 1),
            }),
            Plot.ruleY([0], { stroke: colours.ink }),
            Plot.tip(years, Plot.pointerX({ x: 'year', y: 'net', title, ...tipStyle })),
          ],
        })}
      />
      <DataTable
        title={owned(t('lossesTable'))}
        rows={years}
        note={t('lossesTableNote')}
        columns={[
          { label: common('year'), kind: 'plain', value: (row) => row.year },
          ...(years.some(isPart) ? [share] : []),
          ...SUMS.map((key) => ({ label: t(key), kind: 'money' as const, value: (row: LossYear) => row[key] })),
        ]}
      />
    </div>
  );
}
