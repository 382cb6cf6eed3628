// A 95% range that data allow. Unlike an error it may be lopsided, and it supports few digits.
import { defineText, format } from '../../locales';
import type { Column } from './data-table';

export type Interval = readonly [low: number, high: number];

const t = defineText({
  from: ['{label} from', '{label} da'],
  to: ['{label} to', '{label} a'],
  range: ['95%: {low}–{high}', '95%: {low}–{high}'],
});

/** Two digits, and more where the range is too narrow for two to tell its ends apart. */
export function showEnds([low, high]: Interval): { low: string; high: string } {
  const digits = Math.min(4, Math.max(2, 1 + Math.ceil(Math.log10(Math.abs(high) / (high - low)) || 0)));
  return { low: format.compactMoney(low, digits), high: format.compactMoney(high, digits) };
}

export const showInterval = (interval: Interval) => t('range', showEnds(interval));

/** The two ends of the range of the amount called `label`, or no columns if no row has a range. */
export function intervalColumns<Row>(
  label: string,
  rows: readonly Row[],
  of: (row: Row) => Interval | null | undefined,
): Column<Row>[] {
  if (!rows.some((row) => of(row))) return [];
  const column = (key: 'from' | 'to', end: 'low' | 'high'): Column<Row> => ({
    label: t(key, { label }),
    kind: 'money',
    value: (row) => of(row)?.[end === 'low' ? 0 : 1],
    show: (row) => {
      const interval = of(row);
      return interval ? showEnds(interval)[end] : '–';
    },
  });
  return [column('from', 'low'), column('to', 'high')];
}
