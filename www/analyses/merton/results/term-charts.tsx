import * as Plot from '@observablehq/plot';
import type { FirmResult } from '../../../generated/types';
import { format } from '../../../locales';
import { Chart, colours, labelledLines, shorten, textWidth } from '../../../ui';
import { t as form } from '../text/form';
import { t } from '../text/results';
import { firmName, REMOTE, showSmall } from './figures';

const MAX_LINES = 5;

export function TermCharts({ firms, firm }: { firms: readonly FirmResult[]; firm: FirmResult }) {
  const shown = firms.length > MAX_LINES ? [firm] : firms.filter(({ charts }) => charts);
  const end = firm.charts?.term_structure.at(-1);
  const chart = (key: 'pd' | 'spread', title: string) => {
    const series = shown.map((each) => ({
      label: shown.length > 1 ? shorten(firmName(each, firms.indexOf(each)), 14) : '',
      colour: each === firm ? colours.accent : colours.muted,
      points: each.charts?.term_structure.map((point) => [point.horizon, point[key]] as const) ?? [],
    }));
    const highest = Math.max(10 * REMOTE, ...series.flatMap(({ points }) => points.map(([, y]) => y)));
    return (
      <Chart
        title={title}
        note={t('termNote')}
        description={t('termAlt', { title, last: showSmall(end?.[key] ?? 0), years: end?.horizon ?? 0 })}
        plot={() => ({
          height: 250,
          marginTop: 16,
          marginRight: 16 + Math.max(...series.map(({ label }) => textWidth(label))),
          x: { zero: true, label: form('horizon'), labelAnchor: 'left', tickSpacing: 60 },
          y: { domain: [0, highest], nice: true, grid: true, tickFormat: (y: number) => format.percent(y) },
          marks: [
            Plot.ruleY([0], { stroke: colours.ink }),
            labelledLines(series, (x, y, label) =>
              `${label}\n${t('atYears', { years: format.number(x, 2), value: showSmall(y) })}`.trim(),
            ),
          ],
        })}
      />
    );
  };
  return (
    <>
      {chart('pd', t('pdByHorizon'))}
      {chart('spread', t('spreadByHorizon'))}
    </>
  );
}
