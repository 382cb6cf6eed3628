import { readdirSync, readFileSync } from 'node:fs';
import { strFromU8, unzipSync } from 'fflate';
import readWorkbook from 'read-excel-file/node';
import { afterEach, expect, test } from 'vitest';
import { FIGURE_NAMES } from '../../www/export/summary.ts';
import { dateCell, numberCells } from '../../www/export/workbook/number-formats.ts';
import { MAX_TABLE_ROWS, tableSheets } from '../../www/export/workbook/table-sheets.ts';
import { sheetNamer, writeXlsx } from '../../www/export/workbook/xlsx.ts';
import { format, language } from '../../www/locales/index.ts';
import type { TableData } from '../../www/ui/results/exports.ts';

afterEach(() => {
  format.currency.set('');
  language.set('en');
});

/** A table's rows as another library reads them, and the archive's parts. */
async function writtenAndRead(table: Omit<TableData, 'title'>, name = 'Sheet') {
  const sheets = tableSheets({ title: 'Title', ...table }, 'Subtitle', false).map((draft) => ({ ...draft, name }));
  const bytes = Buffer.from(await (await writeXlsx(sheets)).arrayBuffer());
  const [read] = await readWorkbook(bytes, { trim: false });
  const parts = unzipSync(bytes);
  return { name: read!.sheet, rows: read!.data.slice(4), part: (path: string) => strFromU8(parts[path]!) };
}

test('text stays text, whatever it looks like', async () => {
  const texts = ['001', '=1+1', '+39 02', '@SUM(A1)', '1e5', 'TRUE', ' <b>&"\' ', 'a\nb', '2024-12-31', 'Café 🏦'];
  const { rows, part } = await writtenAndRead({
    columns: [{ label: 'Name', kind: 'text' }],
    rows: [...texts, 'bell\u0007\ud800', '_x0041_'].map((text) => [text]),
  });
  expect(rows.flat().slice(0, -1)).toEqual([...texts, 'bell\uFFFD\uFFFD']);
  expect(part('xl/sharedStrings.xml')).toContain('>_x005F_x0041_<');
  expect(part('xl/worksheets/sheet1.xml')).not.toMatch(/<f[ >]/);
  expect(part('xl/styles.xml')).toMatch(/<xf numFmtId="49"[^>]* quotePrefix="1"/);
});

test('numbers keep every digit under their formats, and dates are dates', async () => {
  format.currency.set('EUR');
  const { rows, part } = await writtenAndRead({
    columns: [
      { label: 'Day', kind: 'text' },
      { label: 'Loss', kind: 'money', missing: '∞' },
      { label: 'PD', kind: 'percent' },
    ],
    rows: [
      ['2024-02-29', 10_373_322.987654321, 0.1 + 0.2],
      ['1999-12-31', null, 1e-300],
      [null, -Infinity, null],
    ],
  });
  expect(rows).toEqual([
    [new Date('2024-02-29'), 10_373_322.987654321, 0.1 + 0.2],
    [new Date('1999-12-31'), '∞', 1e-300],
    [null, '−∞', null],
  ]);
  const formatAt = (place: string) => {
    const style = new RegExp(`r="${place}" s="(\\d+)"`).exec(part('xl/worksheets/sheet1.xml'))![1];
    const id = [...part('xl/styles.xml').matchAll(/<xf numFmtId="(\d+)"[^>]* xfId/g)][Number(style)]![1];
    return new RegExp(`numFmtId="${id}" formatCode="(.*?)"`).exec(part('xl/styles.xml'))![1];
  };
  expect(['B5', 'C5', 'C6'].map(formatAt)).toEqual(['\\€#,##0', '#,##0%', '0.00E+00']);
});

test.for([
  ['percent', [0.28224], false, '#,##0.00%'],
  ['percent', [0.25, 0.00003124], false, '#,##0.0000%'],
  ['level', [0.99, 0.9997], false, '#,##0.00%'],
  ['money', [12.3456], false, '#,##0.00'],
  ['coefficient', [9.70612], false, '#,##0.000'],
  ['coefficient', [9.70612], true, '#,##0.00000'],
  ['number', [250], true, '#,##0'],
  ['number', [1.18126, 17_731.68], false, '#,##0.000'],
  ['number', [17_731.68, 0.0001], false, '#,##0.0'],
  ['plain', [2024], false, '0'],
] as const)('%s %j (an input: %s) is shown as %s', ([kind, values, isInput, shown]) => {
  expect(numberCells(kind, values, isInput)(values[0]).format).toBe(shown);
});

test('a currency of any spelling is only a label, placed as the language does', () => {
  format.currency.set('k";0');
  expect(numberCells('money', [5])(5).format).toBe('\\k\\"\\;\\0\\ #,##0');
  format.currency.set('EUR');
  language.set('it');
  expect(numberCells('money', [5])(5).format).toBe('#,##0\\ \\€');
});

test('what Excel would alter is left as text', () => {
  expect(numberCells('plain', [])(9_007_199_254_740_991).value).toBe('9007199254740991');
  expect(['2023-02-29', '1899-12-31', '2024-13-01'].map(dateCell)).toEqual([undefined, undefined, undefined]);
});

test('sheets get legal names, no two alike in any case', async () => {
  const long = 'The 31st character falls in: a🏦 bank';
  const names = [
    "'a/b\\c?d*[e]:f'",
    'Losses',
    'LOSSES',
    'losses (2)',
    'History',
    '',
    '???',
    long,
    long,
    'R&D <"x">',
  ].map(sheetNamer());
  expect(names).toEqual([
    'a b c d e f',
    'Losses',
    'LOSSES (2)',
    'losses (2) (2)',
    'History (2)',
    '_',
    '_ (2)',
    'The 31st character falls in a🏦',
    'The 31st character falls in (2)',
    'R&D <"x">',
  ]);
  expect(sheetNamer()(`${'x'.repeat(30)}🏦`)).toBe('x'.repeat(30));
  const table = { columns: [{ label: 'a', kind: 'text' as const }], rows: [] };
  expect((await writtenAndRead(table, names.at(-1))).name).toBe(names.at(-1));
});

test('a table too long for one sheet goes on in the next', () => {
  const rows = [...new Array<number[]>(MAX_TABLE_ROWS).fill([1]), [2]];
  const drafts = tableSheets({ title: '', columns: [{ label: 'a', kind: 'integer' }], rows }, '', true);
  expect(drafts.map(({ rowCount }) => rowCount)).toEqual([MAX_TABLE_ROWS, 1]);
  expect([...drafts[1]!.rows].slice(3)).toMatchObject([[{ value: 'a' }], [{ value: 2 }]]);
});

test('every key figure of the engine has a name in both languages', () => {
  const source = new URL('../../src/', import.meta.url);
  const files = readdirSync(source, { recursive: true, encoding: 'utf8' }).filter((path) => path.endsWith('.rs'));
  const rust = files.map((path) => readFileSync(new URL(path, source), 'utf8')).join('');
  const names = [...rust.matchAll(/KeyFigure::(?:money|fraction|number)\(\s*"(\w+)"/g)].map(([, name]) => name!);
  expect(names.length).toBeGreaterThan(20);
  expect(names.filter((name) => !FIGURE_NAMES[name])).toEqual([]);
});
