import { describe, expect, test } from 'vitest';
import type { TableSource } from '../../www/generated/types';
import { StoredText } from '../../www/import/stored-text';

const COLUMNS = [
  { key: 'date', label: 'Date', kind: 'date' },
  { key: 'amount', label: 'Amount', kind: 'money' },
  { key: 'cell', label: 'Cell', kind: 'text' },
] as const;

const tableOf = (text: string, source: TableSource = {}, mostRows?: number) =>
  new StoredText(text, source, COLUMNS, undefined).table('Losses', mostRows);

describe('a table held as text', () => {
  const imported = 'date\tamount\tcell\n2020-01-02\t1.234\t007\n2020-01-03\t5\t"a\tb"\n2020-01-04\t6\t\n';

  test('exports every row, with numbers as numbers and codes as text', () => {
    const { columns, rows } = tableOf(imported, { header_line: 1, decimal: 'point' });
    expect(columns.map(({ label }) => label)).toEqual(['Date', 'Amount', 'Cell']);
    expect(rows).toEqual([
      ['2020-01-02', 1.234, '007'],
      ['2020-01-03', 5, 'a\tb'],
      ['2020-01-04', 6, null],
    ]);
  });

  test('gives a sample that knows the length of the whole', () => {
    const { rows, rowCount } = tableOf(imported, { header_line: 1, decimal: 'point' }, 1);
    expect([rows.length, rowCount]).toEqual([1, 3]);
  });

  test('knows the line of the file that each of its lines was', () => {
    const stored = new StoredText(
      imported,
      {
        lines: [
          [2, 5],
          [4, 9],
        ],
      },
      COLUMNS,
      undefined,
    );
    expect([2, 3, 4].map((line) => stored.fileLine(line))).toEqual([5, 6, 9]);
    expect([5, 6, 7, 9, 10].map((line) => stored.textLine(line))).toEqual([2, 3, undefined, 4, undefined]);
  });

  test('leaves an amount as it was written when its decimal mark is not known', () => {
    expect(tableOf('Perdite\r\ndate;amount\r\n2/1/2020;1.234\r\n3/1/2020;7,5').rows).toEqual([
      ['2/1/2020', '1.234'],
      ['3/1/2020', '7,5'],
    ]);
    expect(tableOf('amount\n7,5\n8').rows).toEqual([['7,5'], [8]]);
  });
});
