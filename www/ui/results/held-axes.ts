// While a slider moves, a chart keeps its axes, so that the reader sees the curve move and not the ticks.
import type { Plot, PlotOptions } from '@observablehq/plot';

type Span = readonly [from: number, to: number];
type Axis = 'x' | 'y';

export interface Drawn {
  chart: SVGSVGElement;
  options: PlotOptions;
  /** The axes are not those that the data alone would give. */
  isHeld: boolean;
}

/** An axis gives way when less of the data's range than this would be in view. A cut peak shows more than a cut tail. */
const LEAST_IN_VIEW = { x: 2 / 3, y: 0.92 };

/** `held` while enough of `wanted` lies in it. Otherwise both, with room to go on in the same direction. */
export function heldSpan(held: Span, wanted: Span, axis: Axis): Span {
  const inView = Math.min(held[1], wanted[1]) - Math.max(held[0], wanted[0]);
  if (inView >= LEAST_IN_VIEW[axis] * (wanted[1] - wanted[0])) return held;
  const room = (wanted[1] - wanted[0]) / 2;
  if (wanted[1] - held[1] >= held[0] - wanted[0]) return [Math.min(held[0], wanted[0]), wanted[1] + room];
  // Room never takes amounts or chances below zero.
  return [wanted[0] >= 0 ? Math.max(0, wanted[0] - room) : wanted[0] - room, Math.max(held[1], wanted[1])];
}

/** The domain of an axis of numbers that rise. Names and dates are never held. */
function spanOf({ chart, options }: Drawn, axis: Axis): { type: string; span: Span } | undefined {
  const { type, domain = [] } = (chart as SVGSVGElement & Plot).scale(axis) ?? {};
  const [from, to] = [...domain] as unknown[];
  if (options[axis]?.axis === null || !type || !['linear', 'log', 'pow'].includes(type)) return undefined;
  return typeof from === 'number' && typeof to === 'number' && from < to ? { type, span: [from, to] } : undefined;
}

/** The domain to draw in place of the fitted one, if any, and whether that is the held one unchanged. */
function domainFor(held: Drawn, fitted: Drawn, axis: Axis): { domain: Span; isStill: boolean } | undefined {
  const [before, now] = [spanOf(held, axis), spanOf(fitted, axis)];
  if (!before || !now || before.type !== now.type || before.span.join() === now.span.join()) return undefined;
  const isLog = now.type === 'log';
  const along = ([from, to]: Span): Span => (isLog ? [Math.log(from), Math.log(to)] : [from, to]);
  const start = along(before.span);
  const span = heldSpan(start, along(now.span), axis);
  if (span === start) return { domain: before.span, isStill: true };
  const domain: Span = isLog ? [Math.exp(span[0]), Math.exp(span[1])] : span;
  // A chart that names its own ticks has none for the extra room.
  return fitted.options[axis]?.ticks && isLog ? undefined : { domain, isStill: false };
}

/** A chart may draw its own ticks from its data, so the held ones are copied over them. */
function copyTicks(from: SVGSVGElement, to: SVGSVGElement, axis: Axis): void {
  for (const part of [`${axis}-axis tick`, `${axis}-axis tick label`, `${axis}-grid`]) {
    const earlier = from.querySelector(`[aria-label="${part}"]`);
    if (earlier) to.querySelector(`[aria-label="${part}"]`)?.replaceWith(earlier.cloneNode(true));
  }
}

/** Draws a chart on the axes of `held`, or on its own without one. */
export function drawHeld(
  options: PlotOptions,
  held: Drawn | undefined,
  draw: (options: PlotOptions) => SVGSVGElement,
): Drawn {
  const fitted = { chart: draw(options), options, isHeld: false };
  const [x, y] = held ? [domainFor(held, fitted, 'x'), domainFor(held, fitted, 'y')] : [];
  if (!held || (!x && !y)) return fitted;

  const { marginLeft, marginRight } = held.options;
  const kept: PlotOptions = {
    ...options,
    ...(marginLeft !== undefined && { marginLeft }),
    ...(marginRight !== undefined && { marginRight }),
    ...(x && { x: { ...options.x, domain: x.domain, nice: false } }),
    ...(y && { y: { ...options.y, domain: y.domain, nice: false } }),
  };
  // Labels stand in the margins, and must not be cut off with the curves.
  for (const mark of (options.marks as unknown[] | undefined)?.flat(Infinity) ?? []) {
    const { ariaLabel } = (mark ?? {}) as { ariaLabel?: string };
    if (ariaLabel === 'text' || ariaLabel === 'tip') Object.assign(mark as object, { clip: null });
  }
  const chart = draw({ ...kept, clip: true });
  chart.classList.add('held');
  if (x?.isStill) copyTicks(held.chart, chart, 'x');
  if (y?.isStill) copyTicks(held.chart, chart, 'y');
  return { chart, options: kept, isHeld: true };
}
