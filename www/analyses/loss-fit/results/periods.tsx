import * as Plot from '@observablehq/plot';
import type { PeriodTotal } from '../../../generated/types';
import { format } from '../../../locales';
import { Chart, colours, labels, textWidth, tipStyle } from '../../../ui';
import { t } from '../text/results';

interface PeriodsChartProps {
  title: string;
  note: string;
  periods: readonly PeriodTotal[];
  value: 'events' | 'total';
  lines: readonly { y: number; text: string }[];
  /** Bars over this are stressed. */
  limit?: number;
}

/** A bar for each year or month, with level lines across. */
export function PeriodsChart({ title, note, periods, value, lines, limit = Infinity }: PeriodsChartProps) {
  const bars = periods.map((period, at) => ({ ...period, at, from: at - 0.42, to: at + 0.42, y: period[value] }));
  type Bar = (typeof bars)[number];
  const isPart = ({ share }: Bar) => share < 1;
  // Where all periods expect the same, a level line says it.
  const isUneven = value === 'events' && bars.some(({ expected }) => expected !== bars[0]?.expected);
  const tip = (bar: Bar) =>
    [
      t('periodTip', bar),
      isUneven && t('expectedTip', { count: format.number(bar.expected, 3) }),
      isPart(bar) && t('partTip', bar),
    ]
      .filter(Boolean)
      .join('\n');
  const plot = (width: number): Plot.PlotOptions => {
    const years = bars.filter(({ period }) => period.length === 4 || period.endsWith('-01'));
    const named = years.length > 1 ? years : bars;
    const every = Math.ceil(named.length / (width / 90));
    return {
      height: 240,
      marginBottom: 28,
      marginRight: 10 + Math.max(0, ...lines.map(({ text }) => textWidth(text))),
      x: {
        domain: [-0.5, bars.length - 0.5],
        ticks: named.filter((_, i) => i % every === 0).map(({ at }) => at),
        tickFormat: (at: number) => bars[at]?.period.slice(0, years.length > 1 ? 4 : 7) ?? '',
      },
      y: { grid: true },
      opacity: { type: 'identity' },
      marks: [
        Plot.rectY(bars, {
          x1: 'from',
          x2: 'to',
          y: 'y',
          fill: ({ y }: Bar) => (y > limit ? colours.accent : colours.body),
          fillOpacity: (bar: Bar) => (isPart(bar) ? 0.45 : 1),
        }),
        Plot.ruleY(isUneven ? bars : [], {
          x1: 'from',
          x2: 'to',
          y: 'expected',
          stroke: colours.accent,
          strokeWidth: 2,
        }),
        Plot.ruleY(lines, { y: 'y', stroke: colours.ink, strokeDasharray: '5 4' }),
        labels(lines.map((line) => ({ ...line, x: bars.length - 0.5 }))),
        Plot.tip(bars, Plot.pointerX({ x: 'at', y: 'y', title: tip, ...tipStyle })),
      ],
    };
  };
  const span = { first: periods[0]?.period ?? '', last: periods.at(-1)?.period ?? '' };
  return (
    <Chart
      title={title}
      note={[note, bars.some(isPart) && t('partNote'), isUneven && t('expectedNote')].filter(Boolean).join(' ')}
      description={`${t('periodsAlt', span)} ${lines.map(({ text }) => text).join('; ')}`}
      plot={plot}
    />
  );
}
