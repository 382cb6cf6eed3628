// The next range to offer when no value in this one gives the target.
import type { InputEffect } from '../generated/types';
import type { Kind } from '../locales';

const LEAST_STRETCH = 2;
const MOST_STRETCH = 8;
/** A figure that bends needs more room than a straight line says. */
const SPARE = 1.3;

type Effect = Pick<InputEffect, 'value' | 'low' | 'high' | 'at_low' | 'at_high'>;

/** Stretches the end that leads towards the target, or else both. Nothing if neither can move. */
export function widened(effect: Effect, kind: Kind, base: number | null | undefined, target: number) {
  const { value } = effect;
  const covered = (at: number | null | undefined) => (at == null || base == null ? 0 : (at - base) / (target - base));
  const best = Math.max(covered(effect.at_low), covered(effect.at_high));
  const stretch = best > 0 ? Math.min(MOST_STRETCH, Math.max(LEAST_STRETCH, SPARE / best)) : LEAST_STRETCH;
  const moved = (end: number, at: number | null | undefined) => {
    if (best > 0 && covered(at) < best) return end;
    // Towards zero by ratios, so that what is positive stays so; and a share stays under 100%.
    let next = end / value > 0 && end / value < 1 ? value * (end / value) ** stretch : value + stretch * (end - value);
    if ((kind === 'percent' || kind === 'level') && end < 1) next = Math.min(next, end + 0.9 * (1 - end));
    return kind === 'integer' ? Math.max(1, Math.round(next)) : Number(next.toPrecision(4));
  };
  const low = Math.min(effect.low, moved(effect.low, effect.at_low));
  const high = Math.max(effect.high, moved(effect.high, effect.at_high));
  return low < effect.low || high > effect.high ? { low, high } : undefined;
}
