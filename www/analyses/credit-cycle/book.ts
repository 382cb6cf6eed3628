import type { CreditMetrics, Transitions } from '../../generated/types';
import { sameData } from '../../state/model';
import { currentHistory } from '../../state/workspace';
import { asMatrix } from '../credit';
import { USUAL_CORRELATION } from '../credit/book/edits';

/** A book to start from: the one on the CreditMetrics page if it has these ratings, else a one-year bond of each. */
export function bookOn(ratings: readonly string[]): { book: CreditMetrics; currency?: string | null } {
  const { analysis, currency } = currentHistory('credit_metrics').present;
  const { transitions, ...book } = analysis['credit_metrics'] as CreditMetrics;
  if (sameData(asMatrix(transitions)?.ratings, ratings)) return { book, currency };
  const bonds = ratings.slice(0, -1).map((rating) => ({ rating, face: 100, coupon: 0.05, maturity: 1, recovery: 0.5 }));
  return { book: { bonds, correlation: USUAL_CORRELATION, levels: [0.99] } };
}

/** Five digits are more than any estimate of a chance has, and fit a cell of the form. */
export function forEditing({ ratings, rows }: Transitions): Transitions {
  return { ratings, rows: rows.map((row) => row.map((chance) => Number(chance.toPrecision(5)))) };
}
