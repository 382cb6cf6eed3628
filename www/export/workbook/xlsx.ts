// Writes Office Open XML, as far as a workbook of values needs it. There is no way to write a formula.
// Rows are streamed into the archive, so that a register of a million losses neither fills memory nor holds the page.
import { strToU8, Zip, ZipDeflate } from 'fflate';
import { type Look, Styles } from './styles';
import { escapeText, escapeXml, MAIN, RELATIONSHIPS, XML } from './xml';

export const XLSX_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet';

export interface SheetCell {
  value: number | string;
  /** An Excel number format. */
  format?: string | undefined;
  look?: Look | undefined;
  /** Text that is wrapped across this many columns. */
  span?: number;
  /** The name of the sheet that a click leads to. */
  link?: string;
}

export type SheetRow = readonly (SheetCell | null)[];

export interface Sheet {
  /** From `sheetNamer`. */
  name: string;
  /** In characters. */
  widths: readonly number[];
  frozenRows?: number;
  rows: Iterable<SheetRow>;
}

const MAX_NAME = 31;
const MAX_TEXT = 32_767;
const LINE_POINTS = 15;
const MAX_ROW_POINTS = 409;
const CHUNK_CHARACTERS = 500_000;

/** Never through the middle of a surrogate pair. */
const cut = (text: string, length: number) => text.slice(0, length).replace(/[\uD800-\uDBFF]$/, '');

/** Returns a function that turns titles into names that Excel takes, no two alike. */
export function sheetNamer(): (title: string) => string {
  // Excel keeps these for tracked changes.
  const taken = new Set(['HISTORY', 'CRONOLOGIA']);
  return (title) => {
    const words = title.replace(/[\\/?*[\]:\p{Cc}\p{Cs}\uFFFE\uFFFF\s]+|_(?=x[\da-f]{4}_)/giu, ' ');
    for (let count = 1; ; count++) {
      const suffix = count > 1 ? ` (${count})` : '';
      const name = (cut(words.trim(), MAX_NAME - suffix.length).replace(/^[' ]+|[' ]+$/g, '') || '_') + suffix;
      if (taken.has(name.toUpperCase())) continue;
      taken.add(name.toUpperCase());
      return name;
    }
  };
}

const columnName = (index: number): string =>
  (index >= 26 ? columnName(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26));

function cellXml(cell: SheetCell, place: string, styles: Styles, texts: Map<string, number>): string {
  const { value, format, look } = cell;
  if (typeof value === 'number' && Number.isFinite(value)) {
    return `<c r="${place}" s="${styles.ofNumber(look, format)}"><v>${value}</v></c>`;
  }
  const whole = String(value);
  const text = whole.length > MAX_TEXT ? `${cut(whole, MAX_TEXT - 1)}…` : whole;
  if (!texts.has(text)) texts.set(text, texts.size);
  return `<c r="${place}" s="${styles.ofText(look, text)}" t="s"><v>${texts.get(text)}</v></c>`;
}

function* sheetXml({ widths, frozenRows, rows }: Sheet, styles: Styles, texts: Map<string, number>) {
  const pane = frozenRows
    ? `<pane ySplit="${frozenRows}" topLeftCell="A${frozenRows + 1}" activePane="bottomLeft" state="frozen"/>`
    : '';
  const columns = widths.map((width, at) => `<col min="${at + 1}" max="${at + 1}" width="${width}" customWidth="1"/>`);
  yield `<worksheet xmlns="${MAIN}"><sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>`;
  yield `<sheetViews><sheetView showGridLines="0" workbookViewId="0">${pane}</sheetView></sheetViews>`;
  yield `<cols>${columns.join('')}</cols><sheetData>`;
  let [line, merges, links] = [0, '', ''];
  for (const row of rows) {
    line += 1;
    let [cells, height] = ['', ''];
    row.forEach((cell, at) => {
      if (!cell || cell.value === '') return;
      const place = columnName(at) + line;
      cells += cellXml(cell, place, styles, texts);
      if (cell.link) {
        links += `<hyperlink ref="${place}" location="${escapeXml(`'${cell.link.replaceAll("'", "''")}'!A1`)}"/>`;
      }
      if (!cell.span) return;
      // Excel fits a row to wrapped text, but not where cells are merged.
      const width = widths.slice(at, at + cell.span).reduce((sum, width) => sum + width);
      const lines = Math.ceil((1.05 * String(cell.value).length) / width);
      height = ` ht="${Math.min(MAX_ROW_POINTS, lines * LINE_POINTS)}" customHeight="1"`;
      merges += `<mergeCell ref="${place}:${columnName(at + cell.span - 1)}${line}"/>`;
    });
    yield `<row r="${line}"${height}>${cells}</row>`;
  }
  yield `</sheetData>${merges && `<mergeCells>${merges}</mergeCells>`}${links && `<hyperlinks>${links}</hyperlinks>`}`;
  yield '<pageSetup paperSize="9" orientation="landscape" fitToHeight="0"/></worksheet>';
}

function* textsXml(texts: Map<string, number>) {
  yield `<sst xmlns="${MAIN}">`;
  for (const text of texts.keys()) yield `<si><t xml:space="preserve">${escapeText(text)}</t></si>`;
  yield '</sst>';
}

/** The parts that say what the others are. */
function indexParts(sheets: readonly Sheet[]): Record<string, string> {
  const parts = [
    ...sheets.map((_, at) => ['worksheet', `worksheets/sheet${at + 1}.xml`] as const),
    ['styles', 'styles.xml'] as const,
    ['sharedStrings', 'sharedStrings.xml'] as const,
  ];
  const packaging = 'http://schemas.openxmlformats.org/package/2006';
  const relationships = (all: (readonly [string, string])[]) =>
    `<Relationships xmlns="${packaging}/relationships">${all
      .map(([kind, path], at) => `<Relationship Id="rId${at + 1}" Type="${RELATIONSHIPS}/${kind}" Target="${path}"/>`)
      .join('')}</Relationships>`;
  const types = [['sheet.main', 'workbook.xml'], ...parts].map(
    ([kind, path]) => `<Override PartName="/xl/${path}" ContentType="${XLSX_TYPE.replace(/sheet$/, kind)}+xml"/>`,
  );
  const names = sheets.map(
    ({ name }, at) => `<sheet name="${escapeXml(name)}" sheetId="${at + 1}" r:id="rId${at + 1}"/>`,
  );
  return {
    '[Content_Types].xml':
      `<Types xmlns="${packaging}/content-types"><Default Extension="xml" ContentType="application/xml"/>` +
      `<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>${types.join('')}</Types>`,
    '_rels/.rels': relationships([['officeDocument', 'xl/workbook.xml']]),
    'xl/_rels/workbook.xml.rels': relationships(parts),
    'xl/workbook.xml':
      `<workbook xmlns="${MAIN}" xmlns:r="${RELATIONSHIPS}"><bookViews><workbookView/></bookViews>` +
      `<sheets>${names.join('')}</sheets></workbook>`,
  };
}

export async function writeXlsx(sheets: readonly Sheet[], signal?: AbortSignal): Promise<Blob> {
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk);
  });
  async function add(path: string, pieces: Iterable<string>) {
    const file = new ZipDeflate(path, { level: 4 });
    zip.add(file);
    let waiting = XML;
    for (const piece of pieces) {
      waiting += piece;
      if (waiting.length < CHUNK_CHARACTERS) continue;
      file.push(strToU8(waiting));
      waiting = '';
      await new Promise((resume) => setTimeout(resume));
      signal?.throwIfAborted();
    }
    file.push(strToU8(waiting), true);
  }

  const [styles, texts] = [new Styles(), new Map<string, number>()];
  for (const [path, xml] of Object.entries(indexParts(sheets))) await add(path, [xml]);
  for (const [at, sheet] of sheets.entries())
    await add(`xl/worksheets/sheet${at + 1}.xml`, sheetXml(sheet, styles, texts));
  await add('xl/styles.xml', [styles.toXml()]);
  await add('xl/sharedStrings.xml', textsXml(texts));
  zip.end();
  return new Blob(chunks, { type: XLSX_TYPE });
}
