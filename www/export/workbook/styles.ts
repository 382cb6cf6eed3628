// A workbook's styles: a few looks, each with any number format.
import { escapeXml, MAIN } from './xml';

const font = (size: number, colour: string, marks = '') =>
  `<font>${marks}<sz val="${size}"/><color rgb="FF${colour}"/><name val="Calibri"/></font>`;

const FONTS = [
  font(11, '221F1C'),
  font(11, '221F1C', '<b/>'),
  font(16, '221F1C', '<b/>'),
  font(13, '9C1F42', '<b/>'),
  font(10, '665F57'),
  font(11, '1B5E94', '<u/>'),
];
// Excel reserves the first two fills.
const FILLS = [
  '<fill><patternFill patternType="none"/></fill>',
  '<fill><patternFill patternType="gray125"/></fill>',
  '<fill><patternFill patternType="solid"><fgColor rgb="FFF3EEE5"/></patternFill></fill>',
];
const BORDERS = ['<bottom/>', '<bottom style="thin"><color rgb="FF221F1C"/></bottom>'].map(
  (bottom) => `<border><left/><right/><top/>${bottom}<diagonal/></border>`,
);

/** A font, a fill, a border and an alignment. */
const LOOKS = {
  plain: [0, 0, 0, 'vertical="top"'],
  right: [0, 0, 0, 'horizontal="right" vertical="top" wrapText="1"'],
  indented: [0, 0, 0, 'horizontal="left" indent="1" vertical="top"'],
  wrapped: [0, 0, 0, 'vertical="top" wrapText="1"'],
  header: [1, 2, 1, 'wrapText="1"'],
  headerIndented: [1, 2, 1, 'horizontal="left" indent="1" wrapText="1"'],
  headerRight: [1, 2, 1, 'horizontal="right" wrapText="1"'],
  title: [2, 0, 0, ''],
  heading: [3, 0, 0, ''],
  note: [4, 0, 0, ''],
  wrappedNote: [4, 0, 0, 'vertical="top" wrapText="1"'],
  link: [5, 0, 0, 'vertical="top"'],
} as const;

export type Look = keyof typeof LOOKS;

const [GENERAL, TEXT, FIRST_OWN_FORMAT] = [0, 49, 164];
/** Older versions of Excel show a longer text as ### if it has the text format. */
const MAX_FORMATTED_TEXT = 255;

/** Hands out the number by which a cell names its style. */
export class Styles {
  private readonly formats = new Map<string, number>();
  private readonly ids = new Map<string, number>();
  private readonly styles: string[] = [];

  constructor() {
    this.ofNumber('plain', undefined);
  }

  ofNumber(look: Look | undefined, format: string | undefined): number {
    if (format && !this.formats.has(format)) this.formats.set(format, FIRST_OWN_FORMAT + this.formats.size);
    return this.idOf(look, this.formats.get(format ?? '') ?? GENERAL, false);
  }

  /** So that `001` or `=1+1` stays text even after the reader has edited its cell. */
  ofText(look: Look | undefined, text: string): number {
    return this.idOf(look, text.length > MAX_FORMATTED_TEXT ? GENERAL : TEXT, /^\s*[=+\-@]/.test(text));
  }

  private idOf(look: Look = 'plain', format: number, isQuoted: boolean): number {
    const key = `${look} ${format} ${isQuoted}`;
    const known = this.ids.get(key);
    if (known !== undefined) return known;
    const [font, fill, border, alignment] = LOOKS[look];
    this.ids.set(key, this.styles.length);
    this.styles.push(
      `<xf numFmtId="${format}" fontId="${font}" fillId="${fill}" borderId="${border}" xfId="0"` +
        `${isQuoted ? ' quotePrefix="1"' : ''} applyNumberFormat="1" applyFont="1" applyFill="1" applyBorder="1"` +
        ` applyAlignment="1"><alignment ${alignment}/></xf>`,
    );
    return this.styles.length - 1;
  }

  toXml(): string {
    const list = (tag: string, items: string[]) =>
      items.length > 0 ? `<${tag} count="${items.length}">${items.join('')}</${tag}>` : '';
    const formats = [...this.formats].map(([code, id]) => `<numFmt numFmtId="${id}" formatCode="${escapeXml(code)}"/>`);
    return [
      `<styleSheet xmlns="${MAIN}">`,
      list('numFmts', formats),
      list('fonts', FONTS),
      list('fills', FILLS),
      list('borders', BORDERS),
      list('cellStyleXfs', ['<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>']),
      list('cellXfs', this.styles),
      list('cellStyles', ['<cellStyle name="Normal" xfId="0" builtinId="0"/>']),
      '</styleSheet>',
    ].join('');
  }
}
