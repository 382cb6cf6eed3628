import type { GivenTransitions, Transitions } from '../../generated/types';
import type { Imported } from '../../import';
import { getAt, listOf, setAt } from '../../lib/path';
import { analysisName } from '../../state/model';
import { Matrix, Scope, useBinding } from '../../ui';
import { useModelEdit } from '../../ui/form/context';
import type { FieldProps } from '../../ui/form/field';
import { splitCells } from '../../ui/form/paste';
import { asMatrix, asSource, useLiving, useRatings } from './given';
import { RatingImport } from './rating-import';
import { followMatrix, type RatingChange } from './ratings';
import { RatingsField } from './ratings-field';
import { t } from './text';

interface TransitionsFieldProps<Input> extends FieldProps {
  /** Given the analysis's whole input with the new matrix in it, makes the rest follow a change of ratings. */
  onRatings?: (input: Input, change: RatingChange) => Input;
  /** The scale is edited elsewhere on the page. */
  hidesRatings?: boolean;
}

const sum = (row: readonly number[]) => row.reduce((total, chance) => total + chance, 0);

/** A `{ratings, rows}` matrix, in per cent. */
export function TransitionsField<Input>({ path, label, hint, onRatings, hidesRatings }: TransitionsFieldProps<Input>) {
  const binding = useBinding<GivenTransitions | null | undefined>(path);
  const { edit, steps } = useModelEdit(path);
  const ratings = useRatings(binding.value);
  const living = useLiving(ratings);
  if (binding.access === 'hidden') return null;
  const matrix = asMatrix(binding.value);
  const rows = listOf(matrix?.rows).map((row) => listOf(row));

  const replace = (matrix: Transitions, change?: RatingChange) =>
    edit((model) => {
      const next = setAt(model, steps, matrix);
      const root = ['analysis', analysisName(model)];
      return change && onRatings ? setAt(next, root, onRatings(getAt(next, root) as Input, change)) : next;
    });
  const onImport = (input: Input, { preview }: Imported) => {
    const names = (preview.table as unknown as Transitions).ratings;
    const change = names.map((name, index) => {
      const isDefault = index === names.length - 1;
      return { name, was: isDefault ? ratings.at(-1) : ratings.slice(0, -1).find((old) => old === name) };
    });
    return onRatings?.(input, change) ?? input;
  };
  // The grid has no row for default, so it cannot take a whole square of cells.
  const hasRowForEach = (text: string) => splitCells(text).length >= Math.max(2, ratings.length);
  const scaled = (row: number[]) =>
    row.map((chance) => (sum(row) > 0 ? Number((chance / sum(row)).toPrecision(6)) : 0));

  return (
    <Scope path={path}>
      <RatingImport
        path=""
        table="transitions"
        {...{ label, ratings, onImport }}
        takesPaste={hasRowForEach}
        actions={
          binding.problem?.code === 'row_sum' && (
            <button type="button" onClick={() => replace({ ratings, rows: rows.map(scaled) })}>
              {t('scaleRows')}
            </button>
          )
        }
      >
        <Matrix
          path="rows"
          label={label}
          hint={hint ?? t('matrixHint')}
          kind="percent"
          rowLabels={rows.length === ratings.length ? ratings : living}
          columnLabels={ratings}
        />
      </RatingImport>
      {!hidesRatings && !asSource(binding.value) && (
        <RatingsField path="ratings" onChange={(change) => replace(followMatrix({ ratings, rows }, change), change)} />
      )}
    </Scope>
  );
}
