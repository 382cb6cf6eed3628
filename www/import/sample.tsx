import { format } from '../locales';
import { showEntry } from '../ui/form/entry';
import type { TableColumn } from './columns';

const MAX_COLUMNS = 30;

export function showDate(iso: unknown): string {
  const date = new Date(String(iso));
  return Number.isNaN(date.getTime()) ? String(iso) : format.date(date);
}

export function showValue(value: unknown, column: Pick<TableColumn, 'kind'> | undefined): string {
  const kind = column?.kind ?? 'number';
  if (kind === 'date') return value ? showDate(value) : '';
  return showEntry(value, kind);
}

interface SampleProps {
  label: string;
  head?: readonly string[];
  rows: readonly (readonly string[])[];
  /** The file's line for each row, and those to stress. */
  lines?: readonly number[];
  stressed?: readonly number[];
}

/** A few rows of a table, to look at. */
export function Sample({ label, head, rows, lines, stressed }: SampleProps) {
  const cut = (cells: readonly string[]) =>
    (cells.length > MAX_COLUMNS ? [...cells.slice(0, MAX_COLUMNS), '…'] : cells).map((cell) => cell.slice(0, 200));
  return (
    <div class="table-sample" tabIndex={0} role="group" aria-label={label}>
      <table>
        {head && (
          <thead>
            <tr>
              {lines && <td />}
              {cut(head).map((cell, place) => (
                <th key={place} scope="col">
                  {cell}
                </th>
              ))}
            </tr>
          </thead>
        )}
        <tbody>
          {rows.map((cells, row) => (
            <tr key={row} class={stressed?.includes(lines?.[row] ?? 0) ? 'stressed' : undefined}>
              {lines && <th scope="row">{lines[row]}</th>}
              {cut(cells).map((cell, place) => (
                <td key={place}>{cell}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
