import * as Plot from '@observablehq/plot';
import type { Exceedance } from '../../generated/types';
import { common, format } from '../../locales';
import { Chart } from './chart';
import { type MarkedVar, varLabel } from './distribution-chart';
import { colours, labelledLines, labels, logAxis, logTicks } from './marks';

interface ExceedanceCurve {
  label: string;
  points: readonly Exceedance[];
  colour?: string;
}

interface ExceedanceChartProps {
  curves: readonly ExceedanceCurve[];
  /** VaRs to mark on the curve. */
  marked?: readonly MarkedVar[];
  /** As on a tile. */
  isFitted?: boolean;
  title?: string;
}

/** A curve that starts near zero would spend most of a logarithmic axis on losses that do not matter. */
const MAX_DECADES = 6;

type Points = readonly (readonly [loss: number, probability: number])[];

/** Curves often meet at both ends, so a name goes where its curve stands furthest from the others. */
function clearestPoint(own: Points, others: readonly Points[]) {
  const room = ([loss, probability]: Points[number]) =>
    Math.min(
      ...others.map((other) => {
        const gap = Math.log(((other.find(([, chance]) => chance <= probability) ?? other.at(-1))?.[0] ?? 0) / loss);
        // The name lies to the right, and needs more room there.
        return gap < 0 ? -4 * gap : gap;
      }),
    );
  const inside = own.filter(([, probability]) => probability < 0.7 && probability > 3 * (own.at(-1)?.[1] ?? 0));
  return inside.map((point) => ({ point, room: room(point) })).sort((a, b) => b.room - a.room)[0]?.point;
}

/** A logarithmic axis of chances, down to the `rarest`, that reads “1 in 100”. */
export function rarityAxis(rarest: number): Plot.ScaleOptions {
  const decades = Math.max(1, Math.ceil(-Math.log10(rarest) - 0.01));
  return {
    type: 'log',
    domain: [10 ** -decades, 1],
    ticks: Array.from({ length: decades + 1 }, (_, power) => 10 ** -power),
    tickFormat: (chance: number) => common('oneIn', { years: format.compact(1 / chance) }),
    grid: true,
  };
}

export function ExceedanceChart({ curves, marked = [], isFitted, title = common('exceedance') }: ExceedanceChartProps) {
  const lines = curves.map(({ points, ...curve }) => {
    const least = (points.at(-1)?.loss ?? 0) / 10 ** MAX_DECADES;
    const shown = points
      .filter(({ loss }) => loss > least)
      .map(({ loss, probability }) => [loss, probability] as const);
    return { ...curve, points: shown };
  });
  const series = lines.map((line) => {
    const others = lines.filter((other) => other !== line).map((other) => other.points);
    return others.length > 0 ? { ...line, labelAt: clearestPoint(line.points, others) } : line;
  });
  const points = series.flatMap((line) => line.points);
  if (points.length === 0) return <p class="note">{common('noCurve')}</p>;

  const dots = marked
    .filter((measures) => measures.var > 0)
    .map((measures) => ({
      x: measures.var,
      y: 1 - measures.level,
      text: ` ${varLabel(measures, isFitted)}`,
    }));
  const losses = [...points.map(([loss]) => loss), ...dots.map(({ x }) => x)];
  const domain = [Math.min(...losses) / 1.02, Math.max(...losses) * 1.02] as const;
  const rarest = Math.min(...points.map(([, probability]) => probability));
  const years = (probability: number) => format.compact(1 / probability);
  return (
    <Chart
      title={title}
      note={common('exceedanceNote')}
      description={common('exceedanceAlt', { points: dots.map(({ text }) => text).join(';') })}
      plot={(width) => ({
        marginLeft: 92,
        marginTop: 12,
        marginBottom: 24,
        marginRight: curves.length > 1 ? 48 : 24,
        x: { type: 'log', domain },
        y: rarityAxis(rarest),
        marks: [
          logAxis(logTicks(...domain, width / 110), (x) => format.compactMoney(x, 6)),
          Plot.frame({ anchor: 'bottom', stroke: colours.ink }),
          labelledLines(series, (loss, y, label) =>
            `${label}\n${common('exceeded', { loss, years: years(y) })}`.trim(),
          ),
          Plot.dot(dots, { x: 'x', y: 'y', r: 4, fill: colours.ink, stroke: colours.paper }),
          labels(dots),
        ],
      })}
    />
  );
}
