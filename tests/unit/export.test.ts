import { expect, test } from 'vitest';
import { toCsv, toPaste } from '../../www/export/delimited.ts';
import type { Cell, TableData } from '../../www/ui/results/exports.ts';

const table = (label: string, ...rows: Cell[][]): TableData => ({
  title: '',
  columns: [{ label, kind: 'text' }],
  rows,
});

test('numbers keep every digit, in the reader’s format', () => {
  const data = table('Più', ['a, b; c', -1234.5678901234, null, 1.5e-9]);
  expect(toCsv(data, '.')).toBe('\uFEFFPiù\r\n"a, b; c",-1234.5678901234,,1.5E-9\r\n');
  expect(toCsv(data, ',')).toBe('\uFEFFPiù\r\n"a, b; c";-1234,5678901234;;1,5E-9\r\n');
  expect(toPaste(data, ',')).toBe('Più\r\na, b; c\t-1234,5678901234\t\t1,5E-9\r\n');
});

test.each([
  ['=1+1', "'=1+1"],
  ['+1', "'+1"],
  ['-1+1', "'-1+1"],
  ['@SUM(A1)', "'@SUM(A1)"],
  ['  =1+1', "'  =1+1"],
  ['＝1+1', "'＝1+1"],
  ['"=1+1"', '"""=1+1"""'],
  ['a;=1+1', "a;'=1+1"],
  ['a\n=1+1', `"a\n'=1+1"`],
  ['Retail - fraud', 'Retail - fraud'],
])('the text %j is no formula, in a heading or a cell', (text, written) => {
  expect(toCsv(table(text, [text]), '.')).toBe(`\uFEFF${written}\r\n${written}\r\n`);
  expect(toPaste(table(text, [text]), ',')).toBe(`${written}\r\n${written}\r\n`);
});
