import type { ComponentChildren } from 'preact';
import { useRef } from 'preact/hooks';
import { format, type Kind } from '../../locales';
import { t } from '../../locales/frame';
import { Explained } from '../glossary/term';
import { Pager, usePage } from '../pager';
import { type Cell, type TableData, useExportable } from './exports';

export interface Column<Row> {
  label: string;
  /** The raw value, which is also what is exported. */
  value: (row: Row, index: number) => Cell | undefined;
  kind?: Kind | 'text';
  /** Rounds the value, shows as ± beside it, and is exported as a column of its own. */
  error?: (row: Row) => number | null | undefined;
  /** Rounds the value as an error of this size would, without showing one. */
  roundTo?: (row: Row) => number | null | undefined;
  /** Replaces what is shown, not what is exported. */
  show?: (row: Row, index: number) => ComponentChildren;
  missing?: string;
}

interface DataTableProps<Row> {
  title: string;
  /** The first column names the row. */
  columns: readonly Column<Row>[];
  rows: readonly Row[];
  /** A last row that stays on every page. */
  total?: Row | undefined;
  highlight?: (row: Row) => boolean;
  note?: ComponentChildren;
  pageSize?: number;
}

export function DataTable<Row>({ title, columns, rows, total, highlight, note, pageSize = 20 }: DataTableProps<Row>) {
  const page = usePage(rows.length, pageSize);
  const noteElement = useRef<HTMLParagraphElement>(null);
  const data = () => ({
    ...rawTable(title, columns, total ? [...rows, total] : rows),
    note: noteElement.current?.textContent,
  });
  useExportable({ kind: 'table', title, data });
  const align = (column: Column<Row>) => (column.kind === 'text' ? 'text' : undefined);
  const line = (row: Row, index: number) => (
    <tr key={index} class={highlight?.(row) ? 'highlight' : undefined}>
      {columns.map((column, i) => {
        const Tag = i === 0 ? 'th' : 'td';
        return (
          <Tag key={i} scope={i === 0 ? 'row' : undefined} class={align(column)}>
            {column.show ? column.show(row, index) : showCell(column, row, index)}
          </Tag>
        );
      })}
    </tr>
  );
  return (
    <div class="data-table">
      <h3>{title}</h3>
      <div class="table-scroll" role="group" aria-label={title} tabIndex={0}>
        <table aria-label={title}>
          <thead>
            <tr>
              {columns.map((column, i) => (
                <th key={i} scope="col" class={align(column)}>
                  <Explained text={column.label} tabStop={false} />
                </th>
              ))}
            </tr>
          </thead>
          <tbody>{page.indices.map((index) => line(rows[index] as Row, index))}</tbody>
          {total && <tfoot>{line(total, rows.length)}</tfoot>}
        </table>
      </div>
      <Pager page={page} what={t('rows')} />
      {note && (
        <p class="note" ref={noteElement}>
          {note}
        </p>
      )}
    </div>
  );
}

function showCell<Row>(column: Column<Row>, row: Row, index: number): ComponentChildren {
  const value = column.value(row, index);
  if (typeof value !== 'number') return value ?? column.missing ?? '–';
  const kind = column.kind === 'text' ? 'plain' : (column.kind ?? 'number');
  const error = column.error?.(row);
  return (
    <>
      {format.figure(value, kind, error ?? column.roundTo?.(row))}
      {!!error && <small> {format.margin(value, kind, error)}</small>}
    </>
  );
}

function rawTable<Row>(title: string, columns: readonly Column<Row>[], rows: readonly Row[]): TableData {
  const flat = columns.flatMap<Column<Row>>((column) =>
    column.error
      ? [column, { ...column, label: t('errorOf', { label: column.label }), value: column.error, missing: '' }]
      : [column],
  );
  return {
    title,
    columns: flat.map(({ label, kind = 'number', missing }) => ({ label, kind, missing })),
    rows: rows.map((row, index) => flat.map((column) => column.value(row, index) ?? null)),
  };
}
