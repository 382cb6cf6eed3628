import recession from '../../../examples/credit_cycle/recession.json';
import type { Transitions } from '../../generated/types';
import type { Model } from '../../ui';
import { isUnrenamedExample } from '../../ui/origin';
import { blankBook } from '../credit/blank-book';

/** A book to start from: the example's own for the example, and otherwise a blank one. */
export const bookFor = (model: Model) => (isUnrenamedExample(model) ? recession.analysis.credit_cycle.book : blankBook);

/** Five digits are more than any estimate of a chance has, and fit a cell of the form. */
export function forEditing({ ratings, rows }: Transitions): Transitions {
  return { ratings, rows: rows.map((row) => row.map((chance) => Number(chance.toPrecision(5)))) };
}
