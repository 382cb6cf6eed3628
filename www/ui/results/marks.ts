import * as Plot from '@observablehq/plot';

/** Theme colours for marks. */
export const colours = {
  ink: 'var(--ink)',
  muted: 'var(--muted)',
  rule: 'var(--rule)',
  paper: 'var(--paper)',
  accent: 'var(--accent)',
  /** The calm fill of whatever is not the point of the chart. */
  body: 'var(--body-fill)',
  good: 'var(--good)',
  caution: 'var(--caution)',
  bad: 'var(--bad)',
};

/** The colour of the nth line; the first is the accent. */
export const seriesColour = (index: number) => `var(--series-${index % 6})`;

/** Keeps a label legible over lines and fills. */
export const halo = { stroke: colours.paper, strokeWidth: 4, strokeLinejoin: 'round' } as const;

/** Tooltip options: `Plot.tip(data, Plot.pointerX({ x, y, title, ...tipStyle }))`. */
export const tipStyle = { fill: 'var(--raised)', stroke: colours.rule, fontSize: 12, lineHeight: 1.25 } as const;

const LINE_HEIGHT = 15;

let ruler: CanvasRenderingContext2D | null | undefined;

/** The width of a chart's label in bold, measured in whichever font this machine gives the page. */
export function textWidth(text: string): number {
  if (ruler === undefined) {
    ruler = document.createElement('canvas').getContext('2d');
    if (ruler) ruler.font = `600 12px ${getComputedStyle(document.body).fontFamily}`;
  }
  // A canvas has no tabular figures, which are all as wide as a zero.
  return ruler?.measureText(text.replace(/\d/g, '0')).width ?? text.length * 8;
}

export const shorten = (text: string, most: number) => (text.length > most ? `${text.slice(0, most - 1)}…` : text);

export interface Label {
  x: number | Date;
  y: number;
  text: string;
  colour?: string | undefined;
}

/** Labels to the right of their points, or to the left where there is no room, moved apart where they would collide. */
export function labels(items: readonly Label[]): Plot.Markish {
  return Plot.text(items, {
    x: 'x',
    y: 'y',
    text: 'text',
    fill: (item: Label) => item.colour ?? colours.ink,
    textAnchor: 'start',
    fontWeight: 600,
    ...halo,
    render(index, scales, values, dimensions, context, next) {
      const size = (i: number) => textWidth(items[i]?.text ?? '');
      const x = Array.from<number, number>(values.x ?? [], (at, i) =>
        at + size(i) <= dimensions.width ? at + 6 : Math.max(dimensions.marginLeft, at - size(i) - 12),
      );
      const y = Array.from<number>(values.y ?? []);
      const placed: { left: number; right: number; y: number }[] = [];
      for (const i of [...index].sort((a, b) => (y[b] ?? 0) - (y[a] ?? 0))) {
        const left = x[i] ?? 0;
        const right = left + size(i);
        const below = placed.filter((other) => other.left < right && left < other.right);
        const floor = dimensions.height - dimensions.marginBottom - 8;
        // With room on neither side, it would cover its own point.
        const point = Number(values.x?.[i]);
        const drop = left < point && point < right + 6 ? LINE_HEIGHT : 0;
        const at = Math.min((y[i] ?? 0) + drop, floor, ...below.map((other) => other.y - LINE_HEIGHT));
        y[i] = at;
        placed.push({ left, right, y: at });
      }
      return next?.(index, scales, Object.assign({}, values, { x, y }), dimensions, context) ?? null;
    },
  });
}

export interface Series<X extends number | Date = number> {
  label: string;
  points: readonly (readonly [x: X, y: number])[];
  colour?: string;
  dashed?: boolean;
  /** The build leaves out Plot's other curves. */
  curve?: 'linear' | 'monotone-x' | 'step' | 'step-after' | 'step-before';
  /** Where the label goes; the last point unless given. */
  labelAt?: readonly [x: X, y: number] | undefined;
}

/** Lines that carry their own names, with a tooltip. Leave `marginRight` for labels at the lines' ends. */
export function labelledLines<X extends number | Date>(
  series: readonly Series<X>[],
  tip: (x: X, y: number, label: string) => string,
): Plot.Markish[] {
  const coloured = series.map((line, index) => ({ colour: seriesColour(index), ...line }));
  const points = series.flatMap(({ points, label }) => points.map(([x, y]) => ({ x, y, label })));
  return [
    coloured.map(({ points, colour, dashed, curve = 'linear' }) =>
      Plot.line(points, { stroke: colour, strokeWidth: 2, curve, ...(dashed && { strokeDasharray: '5 4' }) }),
    ),
    labels(
      coloured.flatMap(({ label, points, colour, labelAt = points.at(-1) }) =>
        labelAt && label ? [{ x: labelAt[0], y: labelAt[1], text: shorten(label, 30), colour }] : [],
      ),
    ),
    Plot.tip(
      points,
      Plot.pointer({
        x: 'x',
        y: 'y',
        title: (point: (typeof points)[number]) => tip(point.x, point.y, point.label),
        ...tipStyle,
      }),
    ),
  ];
}

/** Upright rules with their names at the top, stacked where they would collide. */
export function markers(
  items: readonly { x: number; text: string; colour?: string }[],
  insetBottom = 0,
): Plot.Markish[] {
  const colour = (item: Pick<Label, 'colour'>) => item.colour ?? colours.ink;
  return [
    Plot.ruleX(items, { x: 'x', stroke: colour, strokeWidth: 1.25, insetTop: -4, insetBottom }),
    Plot.text(items, {
      x: 'x',
      text: 'text',
      fill: colour,
      frameAnchor: 'top',
      fontWeight: 600,
      ...halo,
      strokeWidth: 8,
      render(index, scales, values, dimensions, context, next) {
        const half = (i: number) => textWidth(items[i]?.text ?? '') / 2 + 4;
        const x = Array.from<number, number>(values.x ?? [], (at, i) =>
          Math.max(half(i), Math.min(at, dimensions.width - half(i))),
        );
        const rowEnds: number[] = [];
        const y: number[] = [];
        for (const i of [...index].sort((a, b) => (x[a] ?? 0) - (x[b] ?? 0))) {
          const free = rowEnds.findIndex((end) => end <= (x[i] ?? 0) - half(i));
          const row = free < 0 ? rowEnds.length : free;
          rowEnds[row] = (x[i] ?? 0) + half(i);
          y[i] = dimensions.marginTop - 20 + row * (LINE_HEIGHT + 3);
        }
        return next?.(index, scales, Object.assign({}, values, { x, y }), dimensions, context) ?? null;
      },
    }),
  ];
}

/** At most about `count` round ticks for a logarithmic axis, however few or many decades it spans. */
export function logTicks(low: number, high: number, count: number): number[] {
  const within = (ticks: number[]) => ticks.filter((tick) => tick >= low && tick <= high);
  const first = Math.floor(Math.log10(low));
  const powers = Array.from({ length: Math.ceil(Math.log10(high)) - first + 1 }, (_, i) => first + i);
  const multiples = (digits: number[]) => within(powers.flatMap((power) => digits.map((d) => Number(`${d}e${power}`))));
  if (high / low < 5) {
    const rough = (high - low) / (count + 2);
    const step = [1, 2, 5, 10].map((d) => d * 10 ** Math.floor(Math.log10(rough))).find((s) => s >= rough) ?? rough;
    return within(Array.from({ length: Math.ceil(count) + 4 }, (_, i) => (Math.floor(low / step) + i) * step));
  }
  const fitting = [
    [1, 2, 3, 5, 7],
    [1, 2, 5],
    [1, 3],
  ]
    .map(multiples)
    .find((ticks) => ticks.length <= count + 1);
  return fitting ?? multiples([1]).filter((_, i, all) => i % Math.ceil(all.length / (count + 1)) === 0);
}

/** A logarithmic x axis with a label on every tick; Plot's own leaves some blank. */
export function logAxis(ticks: number[], text: (value: number) => string): Plot.Markish {
  return Plot.axisX(ticks, { text, tickSize: 4, tickPadding: 4, labelArrow: 'none', labelOffset: 38 });
}
