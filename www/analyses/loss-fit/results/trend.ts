import type { Trend } from '../../../generated/types';
import { t } from '../text/results';
import { showP } from './axes';

export function trendSentence(of: 'counts' | 'sizes', trend: Trend | null): string {
  if (!trend) return '';
  const { yearly_change: change, p_value: p } = trend;
  return t(`${of}${change > 0 ? 'Rise' : 'Fall'}`, { change: Math.abs(change), p: showP(p) });
}
