// Charts as files that stand alone: titled, on white, with no style sheet to depend on.
import type { Exportable } from '../ui/results/exports';
import { fitLabels } from '../ui/results/fit-labels';
import { NOT_XML } from './workbook/xml';

export type ChartEntry = Extract<Exportable, { kind: 'chart' }>;

const SVG = 'http://www.w3.org/2000/svg';
const FONT = "'Segoe UI', 'Helvetica Neue', Arial, 'Liberation Sans', sans-serif";
const CHART_WIDTH = 760;
const MARGIN = 24;
const PNG_SCALE = 2;
const [INK, MUTED] = ['#221f1c', '#665f57'];

function element(name: string, attributes: Record<string, string | number>, text?: string): SVGElement {
  const made = document.createElementNS(SVG, name);
  for (const [key, value] of Object.entries(attributes)) made.setAttribute(key, String(value));
  if (text !== undefined) made.textContent = text;
  return made;
}

/** Only in the document does a chart have sizes and colours. It is there unseen, under the light theme. */
function whileInDocument(chart: SVGSVGElement, work: () => void): void {
  const root = document.documentElement;
  const theme = root.dataset['theme'];
  const holder = Object.assign(document.createElement('div'), { className: 'chart' });
  holder.style.cssText = `position: fixed; width: ${CHART_WIDTH}px; visibility: hidden; --paper: #fff; --sans: ${FONT}`;
  root.dataset['theme'] = 'light';
  document.body.appendChild(holder).append(chart);
  work();
  holder.remove();
  root.dataset['theme'] = theme;
}

/** Writes out the colours, which the chart only names. */
function fixColours(chart: SVGSVGElement): void {
  const colours = [chart, ...chart.querySelectorAll('*')].flatMap((node) =>
    ['fill', 'stroke', 'stop-color']
      .filter((name) => /var\(|currentcolor/i.test(node.getAttribute(name) ?? ''))
      .map((name) => ({ node, name, value: getComputedStyle(node).getPropertyValue(name) })),
  );
  const current = getComputedStyle(chart).color;
  for (const { node, name, value } of colours) node.setAttribute(name, /currentcolor/i.test(value) ? current : value);
}

/** Not every program knows `paint-order`, and without it a label's white halo would cover its letters. */
function separateHalos(chart: SVGSVGElement): void {
  for (const labels of chart.querySelectorAll('[paint-order="stroke"]')) {
    labels.removeAttribute('paint-order');
    const halo = labels.cloneNode(true) as Element;
    for (const node of [halo, ...halo.querySelectorAll('[fill]')]) node.setAttribute('fill', 'none');
    labels.setAttribute('stroke', 'none');
    labels.before(halo);
  }
}

function wrap(text: string, font: string, width: number): string[] {
  const ruler = document.createElement('canvas').getContext('2d');
  if (!ruler) return [text];
  ruler.font = font;
  const lines: string[] = [];
  for (const word of text.match(/[^ \t\r\n]{1,50}/gu) ?? []) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && ruler.measureText(longer).width <= width) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

export interface Picture {
  svg: string;
  width: number;
  height: number;
}

/** The chart under its title and note, with `source` below it. */
export function toPicture({ title, description, note, draw }: ChartEntry, source: string): Picture {
  const chart = draw(CHART_WIDTH);
  for (const tip of chart.querySelectorAll('[aria-label="tip"]')) tip.remove();
  whileInDocument(chart, () => {
    fitLabels(chart);
    fixColours(chart);
  });
  separateHalos(chart);

  const parts: Node[] = [];
  let y = MARGIN - 6;
  const write = (text: string, size: number, weight: number, fill: string) => {
    for (const line of wrap(text, `${weight} ${size}px ${FONT}`, CHART_WIDTH - 20)) {
      y += Math.round(size * 1.35);
      parts.push(element('text', { x: MARGIN, y, fill, 'font-size': size, 'font-weight': weight }, line));
    }
  };
  write(title, 18, 700, INK);
  write(note(), 13, 400, MUTED);
  const { x: left, width: span } = chart.viewBox.baseVal;
  const fit = `scale(${Number(chart.getAttribute('width')) / span}) translate(${-left})`;
  const plot = element('g', { transform: `translate(${MARGIN} ${y + 14}) ${fit}` });
  for (const name of ['fill', 'font-size', 'text-anchor']) plot.setAttribute(name, chart.getAttribute(name) ?? '');
  plot.append(...chart.childNodes);
  parts.push(plot);
  y += Math.ceil(Number(chart.getAttribute('height'))) + 22;
  write(source, 11, 400, MUTED);

  const [width, height] = [CHART_WIDTH + 2 * MARGIN, y + MARGIN - 6];
  const root = element('svg', { width, height, viewBox: `0 0 ${width} ${height}`, role: 'img', 'font-family': FONT });
  const paper = element('rect', { width, height, fill: '#fff' });
  root.append(element('title', {}, title), element('desc', {}, description), paper, ...parts);
  const xml = new XMLSerializer().serializeToString(root).replace(NOT_XML, '\uFFFD');
  return { svg: `<?xml version="1.0" encoding="UTF-8"?>\n${xml}\n`, width, height };
}

export async function toPng({ svg, width, height }: Picture): Promise<Blob> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  await image.decode();
  const size = { width: width * PNG_SCALE, height: height * PNG_SCALE };
  const canvas = Object.assign(document.createElement('canvas'), size);
  canvas.getContext('2d')?.drawImage(image, 0, 0, size.width, size.height);
  const png = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve, 'image/png'));
  if (!png) throw new Error('The browser made no picture.');
  return png;
}
