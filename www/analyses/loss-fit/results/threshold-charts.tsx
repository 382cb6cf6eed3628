import * as Plot from '@observablehq/plot';
import type { ComponentChildren } from 'preact';
import { useState } from 'preact/hooks';
import type { AtThreshold, LossFit } from '../../../generated/types';
import { getAt } from '../../../lib/path';
import { format } from '../../../locales';
import { currentModel, workspace } from '../../../state/workspace';
import { Chart, colours, markers, Segmented, useStore } from '../../../ui';
import { sliderProps } from '../../../ui/sliding';
import { useChoice } from '../choices';
import { t as formText } from '../text/form';
import { t } from '../text/tail';
import { logSpan, logX, logY } from './axes';
import type { GroupProps } from './severity';

/** On even axes the last few losses would take most of the width. */
const LEAST_SHARE_ON_EVEN_AXES = 0.01;

const tidy = (amount: number) => Number(amount.toPrecision(3));

/** The mean-excess and stability plots, on either of which the tail's threshold is dragged. `children` go between. */
export function ThresholdCharts({
  group,
  isCell,
  input,
  children,
}: GroupProps & { input: LossFit; children: ComponentChildren }) {
  const { path, set } = useChoice(group, isCell, 'tail_threshold');
  const [isLog, setLog] = useState(false);
  // The line follows the form's value at once, while the fit catches up.
  useStore(workspace);
  const live = set && getAt(currentModel(), path);
  const asked = getAt(input, path.slice(2));
  const threshold = typeof live === 'number' && (live !== asked || !group.tail) ? live : group.tail?.threshold;

  const all = group.charts.mean_excess;
  const isDrawn = (point: AtThreshold) =>
    isLog || point.exceedances >= LEAST_SHARE_ON_EVEN_AXES * group.events || point.threshold <= (threshold ?? 0);
  const points = all.filter(isDrawn);
  if (points.length < 2) return <>{children}</>;
  const span = logSpan(
    points.map((point) => point.threshold),
    1,
  );
  const stability = group.charts.stability.filter((point) => point.threshold <= span[1]);
  const heights = logSpan(
    points.map((point) => point.value),
    1.5,
  );
  const isInSight = threshold !== undefined && threshold >= span[0] && threshold <= span[1];

  const plot = (series: readonly AtThreshold[], width: number, isLogY: boolean): Plot.PlotOptions => {
    const floor = isLogY ? heights[0] : series === points ? 0 : -Infinity;
    return {
      height: series === points ? 280 : 210,
      marginBottom: 28,
      x: { type: isLog ? 'log' : 'linear', domain: span, tickSpacing: 75 },
      y: isLogY ? { type: 'log', domain: heights } : { grid: true },
      marks: [
        isLog ? logX(span, width) : null,
        isLogY ? logY(heights) : null,
        Plot.areaY(series, {
          x: 'threshold',
          y1: ({ value, error }: AtThreshold) => Math.max(floor, value - error),
          y2: ({ value, error }: AtThreshold) => Math.min(isLogY ? heights[1] : Infinity, value + error),
          fill: colours.body,
          fillOpacity: 0.45,
        }),
        Plot.dot(series, { x: 'threshold', y: 'value', r: 2.2, fill: colours.ink }),
        isInSight
          ? [
              markers([{ x: threshold, text: format.compactMoney(threshold), colour: colours.accent }]),
              set &&
                Plot.dot([threshold], {
                  x: (x: number) => x,
                  frameAnchor: 'top',
                  dy: 14,
                  r: 9,
                  fill: colours.accent,
                  className: 'fit-handle',
                }),
              set &&
                Plot.text([threshold], {
                  x: (x: number) => x,
                  frameAnchor: 'top',
                  dy: 14,
                  lineAnchor: 'middle',
                  text: () => '↔',
                  fill: colours.paper,
                }),
            ]
          : null,
      ],
    };
  };

  const drag = (event: PointerEvent) => {
    const holder = event.currentTarget as HTMLElement;
    const svg = holder.querySelector<SVGSVGElement & Plot.Plot>('svg');
    if (!svg || !holder.hasPointerCapture(event.pointerId)) return;
    const amount = Number(svg.scale('x')?.invert?.(event.clientX - svg.getBoundingClientRect().left));
    const next = tidy(Math.min(span[1], Math.max(span[0], amount)));
    if (next > 0 && next !== live) set?.(next, true);
  };
  const grab = (event: PointerEvent) => {
    if (event.button !== 0 || !(event.target as Element).closest('svg')) return;
    (event.currentTarget as HTMLElement).setPointerCapture(event.pointerId);
    // A finger may only be scrolling the page.
    if (event.pointerType === 'mouse') drag(event);
  };
  const dragging = set && { class: 'fit-drag', onPointerDown: grab, onPointerMove: drag };
  const stops = [...new Set(all.map((point) => tidy(point.threshold)))];

  return (
    <>
      <div {...dragging}>
        <Chart
          title={t('meanExcess')}
          note={[t(isLog ? 'meanExcessLogNote' : 'meanExcessNote'), set && t('dragIt')].filter(Boolean).join(' ')}
          description={t('meanExcessAlt', { from: span[0], to: span[1] })}
          plot={(width) => plot(points, width, isLog)}
        />
      </div>
      <div class="button-row fit-threshold">
        {set && (
          <label>
            {formText('tailThreshold')}
            <input
              {...sliderProps}
              type="range"
              min={0}
              max={stops.length - 1}
              value={Math.max(
                0,
                stops.findLastIndex((stop) => stop <= tidy(threshold ?? 0)),
              )}
              aria-valuetext={format.money(threshold ?? NaN)}
              onInput={({ currentTarget }) => set(stops[currentTarget.valueAsNumber], true)}
            />
          </label>
        )}
        <Segmented
          label={t('axes')}
          options={[
            { value: false, label: t('even') },
            { value: true, label: t('logarithmic') },
          ]}
          value={isLog}
          onChange={setLog}
        />
      </div>
      {children}
      {stability.length > 1 && (
        <div {...dragging}>
          <Chart
            title={t('stability')}
            note={t('stabilityNote')}
            description={t('stabilityAlt', {
              first: format.number(stability[0]?.value ?? NaN, 2),
              last: format.number(stability.at(-1)?.value ?? NaN, 2),
            })}
            plot={(width) => plot(stability, width, false)}
          />
        </div>
      )}
    </>
  );
}
