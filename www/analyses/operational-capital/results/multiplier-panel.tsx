import * as Plot from '@observablehq/plot';
import { format } from '../../../locales';
import { Chart, colours, DataTable, halo, labelledLines, seriesColour } from '../../../ui';
import { t } from '../text/results';
import { useOwnedTitle } from './owner';
import type { IndicatorRow } from './rules';

const COLOURS = { sma_2016: seriesColour(2), basel_3: seriesColour(1), crr3: colours.accent };
const n = (value: number) => format.number(value, 3);

export function MultiplierPanel({ rows }: { rows: readonly IndicatorRow[] }) {
  const owned = useOwnedTitle();
  const curves = rows.map(({ key, label, charts }) => ({
    label,
    colour: COLOURS[key],
    dashed: key === 'crr3',
    points: charts.multiplier.map(({ ratio, multiplier }) => [ratio, multiplier] as const),
  }));
  // Under CRR3 the losses play no part, so the bank has no place of its own on that line.
  const marked = rows.flatMap(({ key, label, multiplier: y, working: { ratio: x } }) =>
    key === 'crr3' || x == null ? [] : [{ x, y, label, colour: COLOURS[key] }],
  );
  const highest = Math.max(...marked.map(({ y }) => y));
  const reasons = new Set(rows.filter(({ key }) => key !== 'crr3').map((row) => t(row.multiplier_basis)));
  return (
    <div class="stack">
      <Chart
        title={owned(t('multiplierChart'))}
        note={[...reasons].join(' ')}
        description={rows.map(({ label, multiplier }) => `${label}: ${n(multiplier)}`).join('; ')}
        plot={() => ({
          height: 290,
          marginLeft: 36,
          marginRight: 76,
          marginTop: 16,
          x: { label: t('ratio') },
          y: { grid: true, nice: true },
          marks: [
            Plot.frame({ anchor: 'bottom', stroke: colours.ink }),
            labelledLines(
              curves,
              (ratio, value, label) => `${label}\n${t('multiplierTip', { ratio: n(ratio), value: n(value) })}`,
            ),
            Plot.dot(marked, { x: 'x', y: 'y', r: 5, fill: 'colour', stroke: colours.paper }),
            marked.map(({ x, y, colour }, index) =>
              Plot.text([[x, y]], {
                text: () => t('thisBank', { value: n(y) }),
                textAnchor: 'start',
                dx: 9,
                dy: index === marked.findIndex((point) => point.y === highest) ? 8 : 17,
                fill: colour,
                fontWeight: 600,
                ...halo,
              }),
            ),
          ],
        })}
      />
      <DataTable
        title={owned(t('multiplierTable'))}
        rows={rows}
        columns={[
          { label: t('rule'), kind: 'text', value: (row) => row.label },
          { label: t('indicator'), kind: 'money', value: (row) => row.business_indicator },
          { label: t('component'), kind: 'money', value: (row) => row.component },
          {
            label: t('lossComponent'),
            kind: 'money',
            value: (row) => (row.key === 'crr3' ? null : row.loss_component),
          },
          { label: t('multiplier'), kind: 'coefficient', value: (row) => row.multiplier },
        ]}
      />
    </div>
  );
}
