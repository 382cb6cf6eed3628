// Files as people save them, made up on the spot.
import { crc32 } from 'node:zlib';

export type Cell = string | number | { percent: number };

export const csv = (rows: readonly (readonly (string | number)[])[], separator = ',') =>
  rows.map((cells) => cells.join(separator)).join('\n');

function littleEndian(...fields: [bytes: number, value: number][]): Buffer {
  return Buffer.concat(
    fields.map(([bytes, value]) => {
      const field = Buffer.alloc(bytes);
      field.writeUIntLE(value, 0, bytes);
      return field;
    }),
  );
}

/** An archive whose members are stored without compression. */
export function zip(members: Record<string, string>): Buffer {
  let [body, directory] = [Buffer.alloc(0), Buffer.alloc(0)];
  for (const [name, text] of Object.entries(members)) {
    const [path, content] = [Buffer.from(name), Buffer.from(text)];
    const sizes = littleEndian([4, crc32(content)], [4, content.length], [4, content.length], [4, path.length]);
    const about = Buffer.concat([littleEndian([2, 20], [4, 0], [4, 0x210000]), sizes]);
    const place = littleEndian([4, 0], [6, 0], [4, body.length]);
    directory = Buffer.concat([directory, littleEndian([4, 0x02014b50], [2, 20]), about, place, path]);
    body = Buffer.concat([body, littleEndian([4, 0x04034b50]), about, path, content]);
  }
  const count = Object.keys(members).length;
  const end = littleEndian([4, 0x06054b50], [4, 0], [2, count], [2, count], [4, directory.length], [6, body.length]);
  return Buffer.concat([body, directory, end]);
}

interface Sheet {
  name: string;
  rows: readonly (readonly Cell[])[];
  isHidden?: boolean;
  /** Counted from 1. */
  hiddenRows?: readonly number[];
}

function sheetXml({ rows, hiddenRows = [] }: Sheet): string {
  const cell = (value: Cell, at: string) => {
    if (typeof value === 'string') return `<c r="${at}" t="inlineStr"><is><t>${value}</t></is></c>`;
    return typeof value === 'number'
      ? `<c r="${at}"><v>${value}</v></c>`
      : `<c r="${at}" s="1"><v>${value.percent}</v></c>`;
  };
  const row = (cells: readonly Cell[], line: number) => {
    const content = cells.map((value, place) => cell(value, String.fromCharCode(65 + place) + line)).join('');
    return `<row r="${line}"${hiddenRows.includes(line) ? ' hidden="1"' : ''}>${content}</row>`;
  };
  return `<worksheet><sheetData>${rows.map((cells, index) => row(cells, index + 1)).join('')}</sheetData></worksheet>`;
}

export function xlsx(...sheets: Sheet[]): Buffer {
  const types = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
  const link = (id: string, type: string, target: string) =>
    `<Relationship Id="${id}" Type="${types}/${type}" Target="${target}"/>`;
  const listed = sheets.map(
    ({ name, isHidden }, at) =>
      `<sheet name="${name}" sheetId="${at + 1}" state="${isHidden ? 'hidden' : 'visible'}" r:id="s${at}"/>`,
  );
  const links = sheets.map((_, at) => link(`s${at}`, 'worksheet', `worksheets/sheet${at}.xml`));
  return zip({
    '_rels/.rels': `<Relationships>${link('w', 'officeDocument', 'xl/workbook.xml')}</Relationships>`,
    'xl/workbook.xml': `<workbook xmlns:r="${types}"><sheets>${listed.join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${links.join('')}</Relationships>`,
    'xl/styles.xml': '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="10"/></cellXfs></styleSheet>',
    ...Object.fromEntries(sheets.map((sheet, at) => [`xl/worksheets/sheet${at}.xml`, sheetXml(sheet)])),
  });
}
