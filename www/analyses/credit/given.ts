// A model gives a matrix or curves as figures, or as a table's `text` or `file`.
import type { GivenTransitions, TableSource, Transitions } from '../../generated/types';
import { useTextPreview } from '../../import';
import { getAt, listOf } from '../../lib/path';
import { useStore } from '../../lib/store';
import { shownRun } from '../../state/workspace';

export function asSource(given: unknown): TableSource | undefined {
  return ['text', 'file'].some((key) => typeof getAt(given, [key]) === 'string') ? (given as TableSource) : undefined;
}

export const asMatrix = (given: GivenTransitions | null | undefined) =>
  given && !asSource(given) ? (given as Transitions) : undefined;

/** The matrix itself, or what the engine reads in its text. */
function useMatrix(given: GivenTransitions | null | undefined): Transitions | undefined {
  const read = useTextPreview('transitions', asSource(given))?.table as Transitions | null | undefined;
  return asMatrix(given) ?? read ?? undefined;
}

/** From the best to default. None while the matrix is in a file that has not been imported. */
export const useRatings = (given: GivenTransitions | null | undefined) => listOf(useMatrix(given)?.ratings).map(String);

/** All but default. That is the last, unless the engine says that it sorted these ratings and put another there. */
export function useLiving(ratings: readonly string[]): string[] {
  const sorted = useStore(shownRun)?.report.warnings.find(
    ({ code, args }) => code === 'ratings_order' && !args?.['variant'],
  );
  const order = String(sorted?.args?.['ratings']).split(', ');
  const isOfThese = order.length === ratings.length && ratings.every((rating) => order.includes(rating));
  return isOfThese ? ratings.filter((rating) => rating !== order.at(-1)) : ratings.slice(0, -1);
}

/** For a column of a grid, which takes any text while there is nothing to choose from. */
export const optionsOf = (names: readonly string[]) =>
  names.length > 0 ? { options: names.map((value) => ({ value, label: value })) } : {};
