// The figure that a sensitivity explains, and how its values are written.
import { type NamedFigure, namedFigure } from '../export/summary';
import type { InputEffect, SensitivityResult } from '../generated/types';
import { common, format } from '../locales';
import { type InputName, showValue } from './input-names';

/** One that is given by its path in the result has no name or kind that the page knows. */
export function figureOf({ key_figure, figure, base, base_error }: SensitivityResult): NamedFigure {
  if (key_figure) return namedFigure(key_figure);
  return { label: figure, kind: 'number', value: base, error: base_error, interval: null, missing: common('infinite') };
}

export const showFigure = ({ kind, missing }: NamedFigure, value: number | null | undefined, error?: number | null) =>
  value == null ? missing : format.headline(value, kind, error);

/** An input's range and the figure at its ends, for a sentence. */
export const endsOf = (effect: InputEffect, name: InputName, figure: NamedFigure) => ({
  name: name.label,
  low: showValue(name, effect.low),
  high: showValue(name, effect.high),
  atLow: showFigure(figure, effect.at_low, effect.at_low_error),
  atHigh: showFigure(figure, effect.at_high, effect.at_high_error),
});

/** The largest swing first. The engine's ranks hold within one run only, and the tab joins two. */
export const bySwing = (effects: readonly InputEffect[]) =>
  effects.toSorted((a, b) => (b.swing ?? Number.MAX_VALUE) - (a.swing ?? Number.MAX_VALUE));
