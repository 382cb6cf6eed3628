import type { TableSource } from '../generated/types';
import type { Kind } from '../locales';
import type { GridColumn } from '../ui';
import type { Choice } from '../ui/form/fields';

export type Row = Record<string, unknown>;
export type TableValue = Row[] | TableSource;

export interface TableColumn {
  /** The engine's name for it. */
  key: string;
  label: string;
  kind?: Kind | 'text' | 'date';
  options?: readonly Choice[];
  /** Out of sight until a row has it or the user adds it. Its cells may be empty. */
  optional?: boolean;
}

/** A column of a file that the import works into the others; or a longer name for one of the model's. */
export interface ImportColumn {
  key: string;
  label: string;
  /** For one that is read only on request: what reading it does. */
  offer?: (header: string) => string;
}

/** Further columns of numbers under the user's own names, such as one for each asset. */
export interface OtherColumns {
  /** What one of them is, as in "Asset". */
  label: string;
  kind?: Kind;
}

const isRow = (value: unknown): value is Row => typeof value === 'object' && value !== null && !Array.isArray(value);

/** As the engine reads a row: an object within it is a column for each of its keys, such as `sectors.retail`. */
function cellsOf(row: unknown): [string, unknown][] {
  return Object.entries(isRow(row) ? row : {}).flatMap(([key, value]): [string, unknown][] =>
    isRow(value) ? Object.entries(value).map(([name, cell]) => [`${key}.${name}`, cell]) : [[key, value]],
  );
}

export function keysOf(rows: readonly unknown[]): string[] {
  const keys = new Set<string>();
  for (const row of rows) for (const [key] of cellsOf(row)) keys.add(key);
  return [...keys];
}

/** The named columns in use, then the rest of `keys`: nothing that a row holds is out of sight. */
export function shownColumns(
  named: readonly TableColumn[],
  others: OtherColumns | undefined,
  keys: readonly string[],
): TableColumn[] {
  const rest = keys.filter((key) => !named.some((column) => column.key === key));
  const kind = others ? (others.kind ?? 'number') : 'text';
  return [
    ...named.filter((column) => !column.optional || keys.includes(column.key)),
    ...rest.map((key): TableColumn => ({ key, label: key, kind, optional: true })),
  ];
}

export function toGridColumn({ key, kind = 'number', ...rest }: TableColumn, rows: readonly Row[] = []): GridColumn {
  const [outer = '', ...inner] = key.split('.');
  const isNested = inner.length > 0 && rows.some((row) => isRow(row) && isRow(row[outer]));
  return { ...rest, key: isNested ? [outer, inner.join('.')] : [key], kind: kind === 'date' ? 'text' : kind };
}

/** Without a new name the column is removed. */
export function renameColumn(rows: readonly Row[], from: string, to: string | undefined): Row[] {
  const renamed = ([key, value]: [string, unknown]): [string, unknown][] =>
    key !== from ? [[key, value]] : to === undefined ? [] : [[to, value]];
  return rows.map((row) => Object.fromEntries(cellsOf(row).flatMap(renamed)));
}

/** The names of a table's first rows, or their numbers. A table kept as text gives none. */
export function rowNames(table: unknown, most: number): string[] {
  const name = (row: unknown) => (isRow(row) && typeof row['name'] === 'string' ? row['name'] : '');
  return Array.isArray(table) ? table.slice(0, most).map((row, index) => name(row) || String(index + 1)) : [];
}

/** One row, for fields of its own: only if it spells its keys as `columns` do, or an edit would add a second spelling. */
export function editableRow(table: unknown, index: number, columns: readonly TableColumn[]): Row | undefined {
  const row: unknown = Array.isArray(table) ? table[index] : undefined;
  return isRow(row) && Object.keys(row).every((key) => columns.some((column) => column.key === key)) ? row : undefined;
}
