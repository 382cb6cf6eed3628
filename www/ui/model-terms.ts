import { getAt } from '../lib/path';
import { format } from '../locales';
import { period } from '../locales/period';
import type { Model } from '../state/model';

/** From now on, text and figures are in this model's currency and period. */
export function adoptTerms({ currency, analysis }: Model): void {
  format.currency.set(typeof currency === 'string' ? currency : '');
  const computed = getAt(analysis, ['sensitivity', 'model']) ?? analysis;
  period.set(getAt(computed, ['lda', 'period']) === 'month' ? 'month' : 'year');
}

/** Does some work, all at once, in the terms of a model that need not be the open one. */
export function inTermsOf<T>(model: Model, work: () => T): T {
  const before = { currency: format.currency.get(), period: period.get() };
  adoptTerms(model);
  try {
    return work();
  } finally {
    format.currency.set(before.currency);
    period.set(before.period);
  }
}
