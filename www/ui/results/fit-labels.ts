// Plot lays a chart out without measuring its text, whose width depends on the font, the language and the currency.
import type { Plot } from '@observablehq/plot';

const GAP = 6;

/** Keeps every nth label of an x axis, with the least n that keeps them apart. */
function thinTicks(axis: Element): void {
  const ticks = [...axis.querySelectorAll('text')]
    .map((label) => ({ label, box: label.getBoundingClientRect() }))
    .filter(({ box }) => box.width > 0)
    .sort((a, b) => a.box.left - b.box.left);
  const collide = (step: number) =>
    ticks.some(({ box }, i) => i % step === 0 && box.right + GAP > (ticks[i + step]?.box.left ?? Infinity));
  let step = 1;
  while (collide(step)) step += 1;
  ticks.forEach(({ label }, i) => i % step > 0 && label.remove());
}

/** Shrinks a chart by as much as its text sticks out at the sides. */
function includeText(chart: SVGSVGElement): void {
  const frame = chart.getBoundingClientRect();
  if (frame.width === 0) return;
  const boxes = [...chart.querySelectorAll('text')]
    .map((text) => text.getBoundingClientRect())
    .filter(({ width }) => width > 0);
  const { width, height } = chart.viewBox.baseVal;
  const scale = width / frame.width;
  const left = Math.max(0, ...boxes.map((box) => frame.left - box.left)) * scale;
  const right = Math.max(0, ...boxes.map((box) => box.right - frame.right)) * scale;
  if (left + right >= 1) chart.setAttribute('viewBox', `${-left} 0 ${width + left + right} ${height}`);
}

/** Mends the labels of a chart that is in the document. */
export function fitLabels(chart: SVGSVGElement): void {
  // Numbers and dates can be read between their labels; the names of a band scale cannot.
  const { type } = (chart as SVGSVGElement & Plot).scale('x') ?? {};
  if (type !== 'band' && type !== 'point')
    chart.querySelectorAll('[aria-label="x-axis tick label"]').forEach(thinTicks);
  includeText(chart);
}
