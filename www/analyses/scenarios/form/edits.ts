// A matrix of correlations has a row for each scenario, and must follow the list.
import type { Scenarios } from '../../../generated/types';
import { getAt, listOf, setAt } from '../../../lib/path';
import { correlationPath, hasMatrix, withMatrixOf } from '../../operational/dependence-fields';
import { NEW_ROW } from '../answers';

const rowsOf = (input: Scenarios) => listOf(input.scenarios);

/** `input` has lost its scenario at `row` already. */
export const afterRemoval = (input: Scenarios, row: number) =>
  withMatrixOf(
    input,
    rowsOf(input).map((_, index) => (index < row ? index : index + 1)),
  );

export const without = (input: Scenarios, row: number) =>
  afterRemoval(setAt(input, ['scenarios'], rowsOf(input).toSpliced(row, 1)), row);

export function withNewRow(input: Scenarios): Scenarios {
  const rows = rowsOf(input);
  return withMatrixOf(setAt(input, ['scenarios'], [...rows, NEW_ROW]), [...rows.keys(), undefined]);
}

/** A matrix of another size belonged to other scenarios. Its correlation is asked for again. */
export function afterImport(input: Scenarios): Scenarios {
  const path = correlationPath(input);
  const fits = !hasMatrix(input) || listOf(getAt(input, path)).length === rowsOf(input).length;
  return fits ? input : setAt(input, path, '');
}
