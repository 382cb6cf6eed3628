import type { Cell, TableData } from '../../ui/results/exports';
import { dateCell, numberCells } from './number-formats';
import type { Sheet, SheetCell, SheetRow } from './xlsx';

/** Excel's own limit, less the lines around the table. */
export const MAX_TABLE_ROWS = 1_048_570;
const MEASURED_ROWS = 200;
const [LEAST_WIDTH, MOST_WIDTH] = [12, 60];

/** A sheet that has yet to be named. */
export interface Draft extends Omit<Sheet, 'name'> {
  title: string;
  rowCount: number;
}

export const titleRows = (title: string, subtitle: string): SheetRow[] => [
  [{ value: title, look: 'title' }],
  [{ value: subtitle, look: 'note' }],
  [],
];

function lengthOf(cell: SheetCell | null | undefined): number {
  if (typeof cell?.value !== 'number') return cell?.value.length ?? 0;
  return Math.max(0, Math.log10(Math.abs(cell.value))) * (4 / 3) + (cell.format?.replaceAll('\\', '').length ?? 12) - 2;
}

/** A table under its title and `subtitle`. One that is too long for a sheet goes on in the next. */
export function tableSheets(table: TableData, subtitle: string, isInput: boolean): Draft[] {
  const { title, columns, rows, rowKinds, note } = table;
  const cellMakers = columns.map(({ kind, missing }, at) => {
    const values = rows.map((row) => row[at] ?? null);
    const numberCell = numberCells(kind === 'text' ? 'plain' : kind, values, isInput);
    const areDates = values.every((value) => value === null || dateCell(value));
    // Otherwise text would touch the figures to its left.
    const look = kind !== 'text' ? 'right' : at > 0 ? 'indented' : 'plain';
    return (value: Cell): SheetCell | null => {
      if (typeof value === 'number') return numberCell(value);
      return (areDates && dateCell(value)) || { value: value ?? missing ?? '', look };
    };
  });
  // These formats are settled now, as the rows are written when another model's currency may be in force.
  const ownCells = rowKinds?.map((kind, line) =>
    rows[line]?.map((value) => (kind && typeof value === 'number' ? numberCells(kind, [value])(value) : undefined)),
  );
  const rowAt = (line: number): SheetRow =>
    cellMakers.map((make, at) => ownCells?.[line]?.[at] ?? make(rows[line]?.[at] ?? null));

  const measured = rows.slice(0, MEASURED_ROWS).map((_, line) => rowAt(line));
  const widths = columns.map(({ label }, at) => {
    const longest = Math.max(Math.min(label.length, 18), ...measured.map((row) => lengthOf(row[at])));
    return Math.min(MOST_WIDTH, Math.max(LEAST_WIDTH, Math.ceil(longest) + 3));
  });
  const header = columns.map(({ label, kind }, at): SheetCell => {
    const isText = kind === 'text' && typeof measured[0]?.[at]?.value !== 'number';
    return { value: label || ' ', look: !isText ? 'headerRight' : at > 0 ? 'headerIndented' : 'header' };
  });

  return Array.from({ length: Math.ceil(rows.length / MAX_TABLE_ROWS) || 1 }, (_, part) => {
    const [from, to] = [part * MAX_TABLE_ROWS, Math.min(rows.length, (part + 1) * MAX_TABLE_ROWS)];
    function* lines(): Generator<SheetRow> {
      yield* [...titleRows(title, subtitle), header];
      for (let line = from; line < to; line++) yield rowAt(line);
      if (note) yield* [[], [{ value: note, look: 'wrappedNote', span: Math.min(6, widths.length) } as const]];
    }
    return {
      title,
      rowCount: to - from,
      widths: widths.length > 0 ? widths : [MOST_WIDTH],
      frozenRows: 4,
      rows: lines(),
    };
  });
}
