// Excel's number formats for the page's kinds of figure. A format only shows a value, which keeps every digit.
import { format, type Kind, language } from '../../locales';
import type { SheetCell } from './xlsx';

const MAX_DECIMALS = 6;
const MAX_INPUT_DECIMALS = 10;
/** Excel keeps 15 digits. */
const TOO_LONG = 1e15;
const LOOKED_AT = 2000;
const MIXED_RATIO = 1000;
const DAY_MS = 86_400_000;

const magnitude = (size: number) => Math.floor(Math.log10(size));

function decimalsOf(size: number): number {
  let decimals = 0;
  while (decimals < MAX_INPUT_DECIMALS && Number(size.toFixed(decimals)) !== Number(size.toPrecision(14))) decimals++;
  return decimals;
}

/** Enough for four digits of the largest and two of the least. An input shows all that was typed. */
function decimalsFor(kind: Kind, sizes: number[], isInput: boolean): number {
  const typed = Math.max(0, ...sizes.map(decimalsOf));
  if (typed === 0 || (kind === 'integer' && !isInput)) return 0;
  const [least, most] = [Math.min(...sizes), Math.max(...sizes)];
  if (kind === 'money' && most >= 1) return isInput || least < 1000 ? 2 : 0;
  if (kind === 'level' || (isInput && (sizes.length === 1 || typed < MAX_DECIMALS))) return typed;
  return Math.max(
    Number(kind === 'number'),
    Math.min(typed, MAX_DECIMALS, Math.max(3 - magnitude(most), 1 - magnitude(least))),
  );
}

function withCurrency(digits: string): string {
  // Each character is escaped, as a currency may be any label.
  const sign = [...format.currencySign()].map((character) => `\\${character}`).join('');
  if (!sign) return digits;
  return language.get() === 'it' ? `${digits}\\ ${sign}` : sign + (/[\p{L}\d]$/u.test(sign) ? '\\ ' : '') + digits;
}

/** Makes cells in one format that suits all of `values`, in the currency of the moment. */
export function numberCells(kind: Kind, values: readonly unknown[], isInput = false): (value: number) => SheetCell {
  if (kind === 'plain') {
    return (value) =>
      Math.abs(value) >= TOO_LONG
        ? { value: String(value), look: 'right' }
        : { value, format: Number.isInteger(value) ? '0' : undefined };
  }
  const scale = kind === 'percent' || kind === 'level' ? 100 : 1;
  const sizes = values
    .slice(0, LOOKED_AT)
    .flatMap((value) => (typeof value === 'number' && value !== 0 && isFinite(value) ? Math.abs(value) * scale : []));
  // A column of parameters holds shapes beside scales, and no one format suits both.
  if (kind === 'number' && !isInput && Math.max(...sizes) > MIXED_RATIO * Math.min(...sizes)) {
    return (value) => numberCells(kind, [value])(value);
  }
  // A speck, such as a p-value of 1e-30, gets a format of its own and must not lengthen its neighbours.
  const decimals = decimalsFor(
    kind,
    sizes.filter((size) => size >= 10 ** -MAX_DECIMALS),
    isInput,
  );
  const digits = `#,##0${decimals > 0 ? '.' : ''}${'0'.repeat(decimals)}`;
  const usual = kind === 'money' ? withCurrency(digits) : scale === 100 ? `${digits}%` : digits;
  return (value) => {
    if (!Number.isFinite(value)) return { value: format.number(value), look: 'right' };
    const size = Math.abs(value) * scale;
    const looksLikeZero = kind !== 'money' && kind !== 'integer' && size > 0 && size < 0.5 * 10 ** -decimals;
    return { value, format: looksLikeZero || size >= TOO_LONG ? '0.00E+00' : usual };
  };
}

/** A date written as 2024-12-31, as Excel counts it. Undefined for other text, and before Excel's count is right. */
export function dateCell(text: unknown): SheetCell | undefined {
  if (typeof text !== 'string' || !/^\d{4}-\d\d-\d\d$/.test(text) || text < '1900-03-01') return undefined;
  const date = new Date(text);
  if (date.getUTCDate() !== Number(text.slice(8))) return undefined;
  return { value: (date.getTime() - Date.UTC(1899, 11, 30)) / DAY_MS, format: 'yyyy\\-mm\\-dd' };
}
