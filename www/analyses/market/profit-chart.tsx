import * as Plot from '@observablehq/plot';
import { format } from '../../locales';
import { Chart, colours, labels, tipStyle } from '../../ui';
import type { TestedDays } from './coverage';
import { t } from './text';
import { extremes } from './timeline';

interface ProfitChartProps extends TestedDays {
  title: string;
  note?: string | undefined;
  es?: readonly (number | null)[];
  /** How many of the last days the traffic light counts, if there is one. */
  shaded?: number | undefined;
  /** For one of several low charts on a common scale, which reaches down to this loss. */
  deepest?: number;
}

const MAX_MARKED = 1500;

const dotStyle = (count: number) => (count > 200 ? { r: 1.5 } : { r: 3.5, stroke: colours.paper });

/** Each day's profit as a bar, the VaR as a line under them, and a dot where a loss goes through it. */
export function ProfitChart({ title, note, days, pnl, var: limit, es, exceptions, shaded, deepest }: ProfitChartProps) {
  const last = pnl.length - 1;
  const profit = (day: number) => pnl[day] ?? NaN;
  const below = (series: readonly (number | null)[]) => (day: number) => -(series[day] ?? NaN);
  const bars = extremes(pnl);
  const marked =
    exceptions.length > MAX_MARKED ? extremes(exceptions.map(profit)).map((at) => exceptions[at] ?? 0) : exceptions;
  const lines = [
    ...(es ? [{ series: es, text: t('shortfall'), colour: colours.muted, strokeWidth: 0.75 }] : []),
    { series: limit, text: 'VaR', colour: colours.ink, strokeWidth: 1.5 },
  ];
  const tip = (day: number) => `${days.name(day)}\n${t('dayTip', { pnl: profit(day), var: limit[day] ?? NaN })}`;
  const isSmall = deepest !== undefined;
  const shadedFrom = shaded && shaded < pnl.length ? [days.at(pnl.length - shaded)] : [];
  const notes = [note, bars.length < pnl.length && !isSmall && t('thinned')];

  return (
    <Chart
      title={title}
      note={notes.filter(Boolean).join(' ')}
      description={t('profitAlt', { days: pnl.length, exceptions: exceptions.length })}
      plot={(width) => ({
        ...days.options,
        height: isSmall ? 170 : Math.round(Math.min(360, Math.max(260, width * 0.45))),
        marginTop: isSmall ? 8 : 22,
        marginLeft: 70,
        marginRight: es && width > 480 ? 64 : 34,
        y: {
          grid: true,
          insetBottom: 8,
          tickFormat: (y: number) => format.compactMoney(y, 4),
          tickSpacing: isSmall ? 35 : 50,
        },
        marks: [
          Plot.rectX(shadedFrom, {
            x1: (from: Date | number) => from,
            x2: () => days.at(last),
            fill: colours.ink,
            fillOpacity: 0.05,
          }),
          !isSmall &&
            Plot.text(shadedFrom, {
              x: () => days.at(last),
              text: () => t('lastDays', { count: shaded ?? 0 }),
              frameAnchor: 'top',
              textAnchor: 'end',
              dy: -15,
            }),
          isSmall && Plot.ruleY([-deepest], { stroke: 'none' }),
          Plot.ruleX(bars, {
            x: days.at,
            y: profit,
            stroke: colours.muted,
            strokeOpacity: 0.45,
            strokeWidth: Math.min(6, Math.max(1, (0.6 * width) / bars.length)),
          }),
          Plot.ruleY([0], { stroke: colours.muted, strokeWidth: 0.5 }),
          lines.map(({ series, colour, strokeWidth }) =>
            Plot.line(extremes(series), { x: days.at, y: below(series), stroke: colour, strokeWidth }),
          ),
          Plot.dot(marked, { x: days.at, y: profit, fill: colours.accent, ...dotStyle(marked.length) }),
          labels(
            lines
              .filter(({ series }) => series[last] != null)
              .map(({ series, text, colour }) => ({ x: days.at(last), y: below(series)(last), text, colour })),
          ),
          Plot.tip([...bars, ...marked], Plot.pointer({ x: days.at, y: profit, title: tip, ...tipStyle })),
        ].map((mark) => mark || null),
      })}
    />
  );
}
