// The columns that most tables of risk measures share.
import { common } from '../../locales';
import type { Column } from './data-table';

type Amount = number | null | undefined;

export const levelColumn = (): Column<{ level: number }> => ({
  label: common('level'),
  kind: 'level',
  value: (row) => row.level,
});

export const varColumn = (): Column<{ var: Amount; var_error?: Amount }> => ({
  label: common('var'),
  kind: 'money',
  value: (row) => row.var,
  error: (row) => row.var_error,
});

export const esColumn = (): Column<{ es?: Amount; es_error?: Amount }> => ({
  label: common('es'),
  kind: 'money',
  value: (row) => row.es,
  error: (row) => row.es_error,
});
