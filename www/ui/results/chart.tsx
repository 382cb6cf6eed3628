import * as Plot from '@observablehq/plot';
import type { ComponentChildren } from 'preact';
import { useContext, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { format } from '../../locales';
import { Expanded } from '../expanded';
import { Explained } from '../glossary/term';
import { sliding } from '../sliding';
import { useExportable } from './exports';
import { fitLabels } from './fit-labels';
import { type Drawn, drawHeld } from './held-axes';

interface ChartProps {
  title: string;
  /** What the chart shows, with its figures, for a reader who cannot see it. */
  description: string;
  /** Plot's options for a width. Axes get the reader's number format unless they have a `tickFormat`, and no name unless a `label`. */
  plot: (width: number) => Plot.PlotOptions;
  /** A visible line under the title: units, or how to read it. */
  note?: ComponentChildren;
}

const WIDTH_OFF_SCREEN = 680;

export function Chart({ title, description, plot, note }: ChartProps) {
  const holder = useRef<HTMLDivElement>(null);
  const [, redraw] = useState({});
  const drawnWidth = useRef(0);
  const drawn = useRef<Drawn>();
  const draw = (width: number) => drawPlot(plot(width), width);
  const noteElement = useRef<HTMLParagraphElement>(null);
  const onPaper = useContext(Expanded);
  useExportable({ kind: 'chart', title, description, draw, note: () => noteElement.current?.textContent ?? '' });

  useLayoutEffect(() => {
    const element = holder.current;
    if (!element) return;
    drawnWidth.current = element.clientWidth;
    const width = (!onPaper && element.clientWidth) || WIDTH_OFF_SCREEN;
    const held = sliding.get() && drawn.current?.options.width === width ? drawn.current : undefined;
    drawn.current = drawHeld({ ...plot(width), width }, held, (options) => drawPlot(options, width));
    element.replaceChildren(drawn.current.chart);
    fitLabels(drawn.current.chart);
  });
  useLayoutEffect(() => sliding.subscribe((isSliding) => !isSliding && drawn.current?.isHeld && redraw({})), []);
  useLayoutEffect(() => {
    const element = holder.current;
    if (!element) return;
    const observer = new ResizeObserver(() => {
      if (element.clientWidth !== drawnWidth.current) redraw({});
    });
    observer.observe(element);
    return () => observer.disconnect();
  }, []);

  return (
    <figure class="chart">
      <figcaption>
        <h3>{title}</h3>
        {note && (
          <p class="note" ref={noteElement}>
            {typeof note === 'string' ? <Explained text={note} /> : note}
          </p>
        )}
      </figcaption>
      <div ref={holder} role="img" aria-label={description} />
    </figure>
  );
}

function tick(value: unknown): string {
  if (typeof value === 'number') return format.compact(value, 6);
  return value instanceof Date ? format.date(value) : String(value);
}

function drawPlot(options: Plot.PlotOptions, width: number): SVGSVGElement {
  const axis = { tickFormat: tick, label: null, labelArrow: 'none', tickSize: 0, tickPadding: 8 } as const;
  const plot = Plot.plot({
    width,
    height: Math.round(Math.min(320, Math.max(230, width * 0.42))),
    marginLeft: 56,
    marginRight: 24,
    marginTop: 28,
    marginBottom: 42,
    ...options,
    x: { ...axis, labelOffset: 38, tickSize: 4, tickPadding: 4, tickSpacing: 100, ...options.x },
    y: { ...axis, tickSpacing: 50, ...options.y },
    figure: false,
  }) as SVGSVGElement;
  // The content security policy forbids Plot's own style element; results.css has the same rules.
  plot.querySelector('style')?.remove();
  plot.setAttribute('font-size', '12');
  plot.setAttribute('aria-hidden', 'true');
  return plot;
}
