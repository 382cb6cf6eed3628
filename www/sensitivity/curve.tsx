import * as Plot from '@observablehq/plot';
import type { NamedFigure } from '../export/summary';
import type { InputEffect } from '../generated/types';
import { Chart, colours, labels, textWidth, tipStyle } from '../ui';
import { endsOf, showFigure } from './figure';
import { type InputName, showValue } from './input-names';
import { t } from './text';
import { figureTick } from './tornado';

type CurvePoint = InputEffect['curve'][number];

export interface InputProps {
  figure: NamedFigure;
  effect: InputEffect;
  name: InputName;
  target: number | null | undefined;
}

/** The figure along one input's range, with the present value and the target. */
export function Curve({ figure, effect, name, target }: InputProps) {
  const { curve, value, low, high, reaches_target_at: goal, at_target } = effect;
  const figures = curve.flatMap((point) => point.figure ?? []);
  if (figures.length === 0 || low === high) return null;

  const now = figure.value != null && low <= value && value <= high ? [{ value, figure: figure.value }] : [];
  const found = goal != null && at_target != null ? [{ value: goal, figure: at_target }] : [];
  // The line passes through all that is known, so that a dot never lies beside it.
  const points = [...curve, ...now, ...found].toSorted((a, b) => a.value - b.value);
  const [least, most] = [Math.min(...figures), Math.max(...figures)];
  // A target far away would flatten the curve.
  const reach = most - least || Math.abs(most);
  const targets = target != null && target > least - reach && target < most + reach ? [target] : [];
  const hasBand = curve.some(({ error }) => (error ?? 0) > (most - least) / 100);
  const edge = (side: number) => (point: CurvePoint) =>
    point.figure == null ? NaN : point.figure + side * (point.error ?? 0);
  const isRising = (figures.at(-1) ?? 0) >= (figures[0] ?? 0);
  // A label stands clear of the line, which goes on to its right.
  const aside = ((isRising ? -1 : 1) * (most - least)) / 18;
  const tick = figureTick(figure);
  const inputTick = (at: number) =>
    name.isFactor || name.kind === 'percent' || name.kind === 'level' ? showValue(name, at, 6) : figureTick(name)(at);
  const title = t('curve', { figure: figure.label, name: name.label });
  const place = { x: 'value', y: 'figure' } as const;
  return (
    <Chart
      title={title}
      note={[hasBand && t('curveBand'), figures.length < curve.length && t('curveGaps')].filter(Boolean).join(' ')}
      description={`${title}. ${t('bar', endsOf(effect, name, figure))}`}
      plot={() => ({
        marginLeft: 20 + Math.max(...[least, most].map((end) => textWidth(tick(Number(end.toPrecision(4)))))),
        x: { domain: [low, high], tickFormat: inputTick },
        y: { grid: true, nice: true, tickFormat: tick, ...(least === most && { zero: true }) },
        marks: [
          hasBand
            ? Plot.areaY(curve, { x: 'value', y1: edge(-1), y2: edge(1), fill: colours.body, fillOpacity: 0.5 })
            : [],
          Plot.ruleY(targets, { stroke: colours.ink, strokeDasharray: '5 4' }),
          Plot.text(targets, {
            y: (at: number) => at,
            text: (at: number) => t('targetMark', { value: showFigure(figure, at) }),
            frameAnchor: isRising ? 'left' : 'right',
            dy: -9,
            fill: colours.ink,
          }),
          Plot.line(points, { ...place, stroke: colours.accent, strokeWidth: 2 }),
          Plot.dot(now, { ...place, r: 4, fill: colours.ink }),
          Plot.dot(found, { ...place, r: 4, fill: colours.accent }),
          labels([
            ...now.map((at) => ({ x: value, y: at.figure + aside, text: t('now', { value: showValue(name, value) }) })),
            ...found.map((at) => ({
              x: at.value,
              y: at.figure + aside,
              text: showValue(name, at.value),
              colour: colours.accent,
            })),
          ]),
          Plot.tip(
            curve,
            Plot.pointerX({
              ...place,
              title: (at: CurvePoint) => `${showValue(name, at.value)}\n${showFigure(figure, at.figure, at.error)}`,
              ...tipStyle,
            }),
          ),
        ],
      })}
    />
  );
}
