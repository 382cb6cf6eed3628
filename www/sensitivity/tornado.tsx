import * as Plot from '@observablehq/plot';
import type { NamedFigure } from '../export/summary';
import type { InputEffect } from '../generated/types';
import { format } from '../locales';
import { Chart, colours, halo, textWidth, tipStyle } from '../ui';
import { endsOf, showFigure } from './figure';
import { type Namer, showValue } from './input-names';
import { t } from './text';

export const MOST_BARS = 10;
const ROW = 44;
const MARGIN_TOP = 24;
const MARGIN_BOTTOM = 28;

export interface EffectsProps {
  figure: NamedFigure;
  /** By swing. */
  effects: readonly InputEffect[];
  nameOf: Namer;
}

/** One sentence on the input that matters most, or on why there is none. */
export function leadOf({ figure, effects: [first, ...others], nameOf }: EffectsProps): string {
  if (!first) return t('noInputs');
  if (figure.value == null) return t('noBase', { figure: figure.label });
  const lead = [first, ...others].find((effect) => !effect.is_within_error);
  return lead ? t('lead', endsOf(lead, nameOf(lead.path), figure)) : t('noEffect');
}

/** A long name loses its middle: its start tells the cell, and its end the field. */
function fitted(text: string, width: number): string {
  let shown = text;
  for (let kept = Math.floor(text.length / 2); textWidth(shown) > width && kept > 4; kept--)
    shown = `${text.slice(0, kept)}…${text.slice(-kept)}`;
  return shown;
}

/** Ticks lie too close together for the few digits of a usual axis. */
export const figureTick =
  ({ kind }: Pick<NamedFigure, 'kind'>) =>
  (value: number) =>
    kind === 'percent' ? format.percent(value, 6) : (kind === 'money' ? format.compactMoney : format.compact)(value, 6);

export function Tornado({ figure, effects, nameOf }: EffectsProps) {
  const base = figure.value;
  const moving = effects.filter(({ swing }) => swing !== 0);
  const shown = moving.slice(0, MOST_BARS);
  if (base == null || shown.length === 0) return null;

  const finite = [base, ...shown.flatMap(({ at_low, at_high }) => [at_low ?? base, at_high ?? base])];
  const [least, most] = [Math.min(...finite), Math.max(...finite)];
  // A bar without an end runs past all others.
  const beyond = most + 0.15 * (most - least || Math.abs(base) || 1);
  const rows = shown.map((effect, row) => {
    const name = nameOf(effect.path);
    const end = (value: number, at: number | null | undefined, fill: string) => ({
      row,
      to: at ?? beyond,
      fill,
      text: showValue(name, value) + (at == null ? `: ${figure.missing}` : ''),
    });
    const ends = [end(effect.low, effect.at_low, colours.body), end(effect.high, effect.at_high, colours.accent)];
    const [left, right] = ends.toSorted((a, b) => a.to - b.to);
    return {
      row,
      label: effect.is_within_error ? `${name.label} (${t('withinError')})` : name.label,
      description: t('bar', endsOf(effect, name, figure)),
      // Where both ends lie on one side, the shorter bar is drawn over the longer, and only the longer has a label.
      bars: ends.toSorted((a, b) => Math.abs(b.to - base) - Math.abs(a.to - base)),
      left: left && left.to <= base ? [left] : [],
      right: right && right.to >= base ? [right] : [],
    };
  });
  const [bars, left, right] = [
    rows.flatMap((row) => row.bars),
    rows.flatMap((row) => row.left),
    rows.flatMap((row) => row.right),
  ];
  const room = (ends: typeof bars) => 10 + Math.max(20, ...ends.map(({ text }) => textWidth(text)));
  const title = t('tornado', { figure: figure.label });
  const cut = moving.length > shown.length ? ` ${t('firstOf', { shown: shown.length, count: moving.length })}` : '';
  const atEnd = { x: 'to', y: 'row', text: 'text', dy: 8, fill: colours.ink } as const;
  return (
    <Chart
      title={title}
      note={t('tornadoNote') + cut}
      description={`${title}. ${rows.map(({ description }) => description).join('; ')}`}
      plot={(width) => ({
        height: MARGIN_TOP + ROW * rows.length + MARGIN_BOTTOM,
        marginTop: MARGIN_TOP,
        marginBottom: MARGIN_BOTTOM,
        marginLeft: room(left),
        marginRight: room(right),
        x: { domain: [least, Math.max(most, ...bars.map(({ to }) => to))], tickFormat: figureTick(figure) },
        y: { type: 'band', domain: rows.map(({ row }) => row), padding: 0, axis: null },
        marks: [
          Plot.barX(bars, { x1: base, x2: 'to', y: 'row', fill: 'fill', insetTop: 22, insetBottom: 6 }),
          // In pieces, so that it strikes through no name.
          Plot.ruleX([base], { stroke: colours.ink, insetTop: -6, insetBottom: ROW * rows.length - 2 }),
          Plot.tickX(rows, { x: base, y: 'row', stroke: colours.ink, insetTop: 20, insetBottom: 3 }),
          Plot.text([base], {
            x: (value: number) => value,
            text: () => t('now', { value: showFigure(figure, base, figure.error) }),
            frameAnchor: 'top',
            textAnchor:
              base - least < (most - least) / 5 ? 'start' : most - base < (most - least) / 5 ? 'end' : 'middle',
            dy: -20,
            fill: colours.ink,
            fontWeight: 600,
          }),
          Plot.text(rows, {
            y: 'row',
            text: ({ label }: (typeof rows)[number]) => fitted(label, width),
            frameAnchor: 'left',
            dx: -room(left),
            dy: -9,
            fill: colours.ink,
            fontWeight: 600,
            ...halo,
          }),
          Plot.text(left, { ...atEnd, textAnchor: 'end', dx: -5 }),
          Plot.text(right, { ...atEnd, textAnchor: 'start', dx: 5 }),
          Plot.tip(rows, Plot.pointerY({ x: base, y: 'row', title: 'description', ...tipStyle })),
        ],
      })}
    />
  );
}
