import { format } from '../../../locales';
import type { Column } from '../../../ui';
import { intervalColumns } from '../../../ui/results/interval';
import type { Figure } from './ways';

/** An amount with its ±. One that rests on a fit has three digits instead, and its range where it has one. */
export function figureColumns<Row>(
  label: string,
  rows: readonly Row[],
  of: (row: Row) => Figure,
  isFitted: (row: Row) => boolean,
  missing = '–',
): Column<Row>[] {
  const show = (row: Row) => {
    const { value, error } = of(row);
    if (value == null) return missing;
    if (isFitted(row)) return format.compactMoney(value);
    return (
      <>
        {format.headline(value, 'money', error)}
        {!!error && format.isMaterial(value, error) && <small> {format.headlineMargin(value, 'money', error)}</small>}
      </>
    );
  };
  return [
    { label, kind: 'money', value: (row) => of(row).value, error: (row) => of(row).error, show, missing },
    ...intervalColumns(label, rows, (row) => of(row).interval),
  ];
}
