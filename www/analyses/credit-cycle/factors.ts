import { limits } from '../../generated/facts';
import type { CreditCycle } from '../../generated/types';
import { keysOf } from '../../import/columns';
import { getAt, listOf } from '../../lib/path';
import { renamed } from '../credit/history';

const COUNTS = ['year', 'obligors', 'defaults'];

export const columnsOf = (history: unknown) => keysOf(listOf(history)).filter((key) => !COUNTS.includes(key));

/** A factor's values, from the earliest year. */
export function seriesOf(history: unknown, name: string): number[] {
  const year = (row: unknown) => Number(getAt(row, ['year']));
  const values = listOf(history)
    .toSorted((a, b) => year(a) - year(b))
    .map((row) => getAt(row, [name]));
  return values.filter((value) => typeof value === 'number');
}

/** Per cent if every series looks like a rate. By the median, so that typing one cell does not change it. */
export function factorKind(history: unknown): 'percent' | 'coefficient' {
  const series = columnsOf(history).map((name) => seriesOf(history, name));
  const isRate = (values: number[]) => 2 * values.filter((value) => Math.abs(value) < 0.5).length >= values.length;
  return series.length > 0 && series.every(isRate) ? 'percent' : 'coefficient';
}

/** With these factors. One without a forecast starts from its latest value. */
export function withFactors(input: CreditCycle, factors: string[]): CreditCycle {
  const forecastOf = (name: string) => getAt(input.forecast, [name]) ?? seriesOf(input.history, name).at(-1) ?? 0;
  return { ...input, factors, forecast: Object.fromEntries(factors.map((name) => [name, forecastOf(name) as number])) };
}

/** The old forecasts may be in other units than the new history's, so they go too. */
export function afterImport(input: CreditCycle): CreditCycle {
  const columns = columnsOf(input.history);
  const kept = columns.filter((name) => listOf(input.factors).includes(name));
  return withFactors({ ...input, forecast: {} }, kept.length > 0 ? kept : columns.slice(0, limits.factors));
}

export function afterRename(input: CreditCycle, from: string, to: string | undefined): CreditCycle {
  const factors = renamed(listOf(input.factors), from, to);
  const moved = to !== undefined && input.forecast[from] !== undefined && { [to]: input.forecast[from] };
  return withFactors({ ...input, forecast: { ...input.forecast, ...moved } }, factors);
}
