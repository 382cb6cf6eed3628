import type { CreditMetrics, SectorFactors } from '../../../generated/types';
import { getAt, listOf } from '../../../lib/path';
import { hasGaps } from '../../../ui/blank';
import { splitCells } from '../../../ui/form/paste';
import { asSource, followColumn, followKeys, type RatingChange } from '..';

export const USUAL_CORRELATION = 0.2;

export const withRatings = (book: CreditMetrics, change: RatingChange): CreditMetrics => ({
  ...book,
  forward_rates:
    asSource(book.forward_rates) ?? followKeys((book.forward_rates ?? {}) as Record<string, number[]>, change),
  bonds: followColumn(book.bonds, 'rating', change),
});

/** One number for a correlation: itself, or the mean of a matrix's pairs. */
export function commonOf(correlation: unknown): number {
  if (typeof correlation === 'number') return correlation;
  const pairs = listOf(correlation).flatMap((row, i) => listOf(row).slice(0, i).map(Number));
  const mean = pairs.reduce((sum, pair) => sum + pair, 0) / pairs.length;
  return Number.isFinite(mean) ? Number(mean.toFixed(2)) : USUAL_CORRELATION;
}

/** A matrix of this size that keeps the entries it already has. */
export function matrixOf(correlation: unknown, size: number): number[][] {
  const common = commonOf(correlation);
  const entry = (i: number, j: number) => (i === j ? 1 : Number(getAt(correlation, [i, j]) ?? common));
  return Array.from({ length: size }, (_, i) => Array.from({ length: size }, (_, j) => entry(i, j)));
}

/** Reads through a long table, so it is for a click or an import, not for rendering. */
export function sectorsOf(bonds: CreditMetrics['bonds']): string[] {
  const text = getAt(bonds, ['text']);
  const [headings = [], ...lines] = typeof text === 'string' ? splitCells(text) : [];
  const place = headings.indexOf('sector');
  const names = [...lines.map((line) => line[place]), ...listOf(bonds).map((bond) => getAt(bond, ['sector']))];
  return [...new Set(names)].filter((name) => typeof name === 'string' && name !== '') as string[];
}

/** Factors for these sectors. One that was already there keeps its correlations. */
export function factorsFor(names: readonly string[], old: SectorFactors | null | undefined): SectorFactors {
  const known = listOf<SectorFactors['sectors'][number]>(old?.sectors);
  const places = names.map((name) => known.findIndex((sector) => sector.name === name));
  const between = old?.between ?? 0.5;
  const pair = (a: number, b: number) => Number(getAt(between, [a, b]) ?? commonOf(between));
  return {
    sectors: names.map((name, i) => known[places[i] ?? -1] ?? { name, within: USUAL_CORRELATION }),
    between: Array.isArray(between) ? places.map((a, i) => places.map((b, j) => (i === j ? 1 : pair(a, b)))) : between,
  };
}

/** Correlations of the old bonds, pair by pair or by sector, do not hold for imported ones. */
export function afterImport(book: CreditMetrics): CreditMetrics {
  const sectors = book.factors ? sectorsOf(book.bonds) : [];
  if (sectors.length > 0) return { ...book, factors: factorsFor(sectors, book.factors) };
  if (hasGaps(book.correlation)) return book;
  return { ...book, factors: undefined, correlation: commonOf(book.correlation) };
}
