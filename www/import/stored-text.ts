// A table that a model holds as text, cut into cells to look at, print and export. Only the engine reads it for figures.
import type { TableSource } from '../generated/types';
import { splitCells } from '../ui/form/paste';
import type { Cell, TableData } from '../ui/results/exports';
import type { OtherColumns, TableColumn } from './columns';

const LOOKED_AT = 50_000;
const PLAIN_NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?(e[+-]?\d+)?$/i;

/** The place in `text` that lies `count` lines after `from`. */
function skipLines(text: string, from: number, count: number): number {
  if (count === Infinity) return text.length;
  let at = from;
  for (let line = 0; line < count && at < text.length; line++) at = text.indexOf('\n', at) + 1 || text.length;
  return at;
}

function countLines(text: string): number {
  let count = text.endsWith('\n') ? 0 : 1;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
  return count;
}

/** Commas between digits may be decimal, so only one after a word shows that they separate. */
function separatorOf(opening: string): string {
  return ['\t', ';', '|'].find((mark) => opening.includes(mark)) ?? (/[\p{L})]"?,/u.test(opening) ? ',' : '\t');
}

export class StoredText {
  readonly lineCount: number;
  readonly headerLine: number;
  readonly columns: TableData['columns'];
  private readonly text: string;
  private readonly separator: string;
  private readonly hasDecimalPoints: boolean;
  /** Pairs of a line of the text and the line of the file that it was. The lines after each follow on. */
  private readonly jumps: readonly (readonly [number, number])[];

  constructor(text: string, source: TableSource, named: readonly TableColumn[], others: OtherColumns | undefined) {
    const opening = text.slice(0, LOOKED_AT).split('\n', 20);
    this.text = text;
    this.lineCount = countLines(text);
    this.separator = separatorOf(opening.join('\n'));
    this.hasDecimalPoints = source.decimal === 'point';
    this.jumps = [[1, 1], ...(source.lines ?? [])];
    this.headerLine = source.header_line ?? (opening.findIndex((line) => line.includes(this.separator)) + 1 || 1);
    this.columns = (this.cells(this.headerLine, 1)[0] ?? []).map((header) => {
      const column = named.find(({ key }) => (source.columns?.[key] ?? key) === header);
      const kind = column ? (column.kind ?? 'number') : others ? (others.kind ?? 'number') : 'text';
      return { label: column?.label ?? header, kind: kind === 'date' || column?.options ? 'text' : kind };
    });
  }

  fileLine(textLine: number): number {
    const [from, to] = this.jumps.findLast(([from]) => from <= textLine) ?? [1, 1];
    return to + textLine - from;
  }

  textLine(fileLine: number): number | undefined {
    const end = (jump: number) => this.jumps[jump + 1]?.[0] ?? this.lineCount + 1;
    const jump = this.jumps.findLast(([from, to], at) => to <= fileLine && from + fileLine - to < end(at));
    return jump && jump[0] + fileLine - jump[1];
  }

  /** At most `count` lines, from this one. A cell is a number only where no other reading is possible. */
  rows(firstLine: number, count: number): Cell[][] {
    const value = (cell: string, place: number): Cell => {
      const isNumeric = (this.columns[place]?.kind ?? 'text') !== 'text' && PLAIN_NUMBER.test(cell);
      return isNumeric && (this.hasDecimalPoints || !cell.includes('.')) ? Number(cell) : cell || null;
    };
    return this.cells(firstLine, count).map((cells) => cells.map(value));
  }

  table(title: string, mostRows = Infinity): TableData {
    const rows = this.rows(this.headerLine + 1, mostRows);
    const width = rows.reduce((most, row) => Math.max(most, row.length), this.columns.length);
    const columns = Array.from({ length: width }, (_, place) => this.columns[place] ?? UNNAMED);
    for (const row of rows) while (row.length < width) row.push(null);
    return { title, columns, rows, rowCount: Math.max(rows.length, this.lineCount - this.headerLine) };
  }

  private cells(firstLine: number, count: number): string[][] {
    const from = skipLines(this.text, 0, firstLine - 1);
    const part = this.text.slice(from, skipLines(this.text, from, count));
    return part === '' ? [] : splitCells(part, this.separator);
  }
}

const UNNAMED = { label: '', kind: 'text' } as const;
