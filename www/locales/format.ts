import { createStore } from '../lib/store';
import { language } from './language';

/** The open model's currency: an ISO code, any short label, or nothing. */
export const currency = createStore('');

/** How a figure is written. `plain` has no thousands marks (years, seeds); `coefficient` keeps four digits. */
export type Kind = 'number' | 'money' | 'percent' | 'level' | 'integer' | 'coefficient' | 'plain';

const formats = new Map<string, Intl.NumberFormat>();

function write(value: number, options: Intl.NumberFormatOptions): string {
  if (!Number.isFinite(value)) return Number.isNaN(Number(value)) ? '–' : value < 0 ? '−∞' : '∞';
  const key = language.get() + JSON.stringify(options);
  let format = formats.get(key);
  if (!format) {
    format = new Intl.NumberFormat(language.get(), { useGrouping: true, signDisplay: 'negative', ...options });
    formats.set(key, format);
  }
  return format.format(value).replaceAll('-', '−');
}

const magnitude = (value: number) => Math.floor(Math.log10(Math.abs(value)));
const isExtreme = (value: number) => Math.abs(value) >= 1e18 || (value !== 0 && Math.abs(value) < 1e-7);
const fixed = (decimals: number) => ({ minimumFractionDigits: decimals, maximumFractionDigits: decimals });

/** At least `digits` significant digits, and every digit of the whole part. */
export function number(value: number, digits = 5): string {
  if (isExtreme(value)) return write(value, { notation: 'scientific', maximumSignificantDigits: digits });
  return write(
    value,
    Math.abs(value) >= 10 ** digits ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: digits },
  );
}

export const decimals = (value: number, places: number) => write(value, fixed(places));
export const plain = (value: number) => write(value, { useGrouping: false, maximumSignificantDigits: 17 });
export const percent = (value: number, digits = 4) => `${number(value * 100, digits)}%`;

/** A confidence level keeps all its nines. */
export const level = (value: number) => percent(value, 12);

const SCALES = { en: ['k', 'm', 'bn', 'tn'], it: ['\u00a0mila', '\u00a0mln', '\u00a0mld', '\u00a0mila\u00a0mld'] };

/** `10.4m`, for axes and tight places. */
export function compact(value: number, digits = 3): string {
  const rounded = Number(Number(value).toPrecision(digits));
  if (Math.abs(rounded) >= 1e15) return write(value, { notation: 'scientific', maximumSignificantDigits: digits });
  if (!(Math.abs(rounded) >= 1e4)) return number(rounded, digits);
  const scale = Math.floor(magnitude(rounded) / 3);
  return number(rounded / 1000 ** scale, digits) + (SCALES[language.get()][scale - 1] ?? '');
}

export function currencySign(code = currency.get()): string {
  if (!/^[A-Z]{3}$/.test(code)) return code;
  const parts = new Intl.NumberFormat('en', { style: 'currency', currency: code }).formatToParts(0);
  return parts.find((part) => part.type === 'currency')?.value ?? code;
}

const signs = new Map<string, string>();

export function withCurrency(digits: string, code = currency.get()): string {
  const sign = signs.get(code) ?? currencySign(code);
  signs.set(code, sign);
  if (!sign || !/\d/.test(digits)) return digits;
  if (language.get() === 'it') return `${digits}\u00a0${sign}`;
  const gap = /[\p{L}\d]$/u.test(sign) ? '\u00a0' : '';
  return digits.startsWith('−') ? `−${sign}${gap}${digits.slice(1)}` : sign + gap + digits;
}

/** Whole units from a thousand up, cents below, and more only for amounts under one. */
export function money(value: number, code?: string): string {
  const size = Math.abs(value);
  const showCents = size >= 1 && size < 1000 && !Number.isInteger(value);
  return withCurrency(showCents ? decimals(value, 2) : number(value, 3), code);
}

export const compactMoney = (value: number, digits = 3) => withCurrency(compact(value, digits));

/** Kept, since one is slow to make, and a chart names every day. */
const dateFormats: Record<string, Intl.DateTimeFormat> = {};

export function date(value: Date): string {
  const locale = language.get() === 'en' ? 'en-GB' : 'it';
  dateFormats[locale] ??= new Intl.DateTimeFormat(locale, { dateStyle: 'medium', timeZone: 'UTC' });
  return Number.isNaN(+value) ? '–' : dateFormats[locale].format(value);
}

const WRITERS: Record<Kind, (value: number) => string> = {
  number,
  money,
  percent,
  level,
  plain,
  integer: (value) => decimals(value, 0),
  coefficient: (value) => number(value, 4),
};

/** The power of ten of the last digit worth showing: the error's second digit. */
const lastPlace = (error: number) => magnitude(error) - 1;

function atPlace(value: number, place: number, kind: Kind, code?: string): string {
  if (kind === 'percent') return `${atPlace(value * 100, place + 2, 'number')}%`;
  const rounded = place > 0 ? Math.round(value / 10 ** place) * 10 ** place : value;
  const digits = isExtreme(rounded) ? number(rounded, 3) : decimals(rounded, Math.min(20, Math.max(0, -place)));
  return kind === 'money' ? withCurrency(digits, code) : digits;
}

/** The power of ten of the last digit that `kind` shows when nothing is known of the error. */
function usualPlace(value: number, kind: Kind): number {
  if (value === 0) return 0;
  if (kind === 'money') return Math.abs(value) >= 1000 ? 0 : Math.min(-2, magnitude(value) - 2);
  return Math.min(0, magnitude(value) - (kind === 'number' ? 4 : 3));
}

/** A figure with no more digits than its error supports. */
export function figure(value: number, kind: Kind = 'number', error?: number | null, code?: string): string {
  if (error && Number.isFinite(error) && lastPlace(error) > usualPlace(value, kind)) {
    return atPlace(value, lastPlace(error), kind, code);
  }
  return kind === 'money' ? money(value, code) : WRITERS[kind](value);
}

/** An amount that the engine leaves out when it is infinite. */
export const amount = (value: number | null | undefined, error?: number | null) =>
  value == null ? '∞' : figure(value, 'money', error);

/** An error rounded up at the last digit that `figure` shows, and that digit's power of ten. */
function roundUp(value: number, kind: Kind, error: number): [error: number, place: number] {
  const place = value === 0 ? lastPlace(error) : Math.max(lastPlace(error), usualPlace(value, kind));
  return [Math.max(1, Math.ceil(error / 10 ** place - 1e-9)) * 10 ** place, place];
}

/** `± 1,300`, to stand beside a `figure`. */
export function margin(value: number, kind: Kind, error: number, code?: string): string {
  if (!(error > 0)) return '';
  if (!Number.isFinite(error)) return '±\u00a0∞';
  return `±\u00a0${atPlace(...roundUp(value, kind, error), kind, code)}`;
}

const HEADLINE_DIGITS = 4;

/** `€10.37m`: at most four significant digits, and no more than the error supports. */
export function headline(value: number, kind: Kind = 'number', error?: number | null): string {
  if (kind === 'level' || kind === 'plain' || value === 0 || !Number.isFinite(value)) return figure(value, kind);
  if (kind === 'percent') return `${headline(value * 100, 'coefficient', error && error * 100)}%`;
  const supported = error && Number.isFinite(error) ? magnitude(value) - lastPlace(error) + 1 : Infinity;
  const size = Math.abs(value);
  const inFull = Math.min(supported, magnitude(value) - usualPlace(value, kind) + 1);
  // What is short in full stays so: an amount keeps its cents.
  if (size >= 1e-4 && size < 9999.5 && inFull <= HEADLINE_DIGITS) return figure(value, kind, error);
  // An error that starts with 3 or more swamps the place of its own second digit: €13.8m ± €340k.
  const isSwamped = !!error && error >= 3 * 10 ** magnitude(error);
  const digits = Math.max(1, Math.min(HEADLINE_DIGITS, inFull, supported - Number(isSwamped)));
  const text =
    size < 1e-4 ? write(value, { notation: 'scientific', maximumSignificantDigits: digits }) : compact(value, digits);
  return kind === 'money' ? withCurrency(text) : text;
}

/** An amount as its tile writes it. One that rests on a fit has three digits, whatever the error of the computation. */
export const brief = (value: number, error?: number | null, isFitted = false) =>
  isFitted ? compactMoney(value) : headline(value, 'money', error);

/** Whether an error is worth stating beside a `headline`. One far under its last digit, €261.2m ± €17, reads as a slip. */
export const isMaterial = (value: number, error: number) => error > Math.abs(value) / 10 ** HEADLINE_DIGITS;

/** `± €24k`, to stand beside a `headline`. */
export function headlineMargin(value: number, kind: Kind, error: number): string {
  const isLong = Number.isFinite(error) && error > 0 && (error >= 1e4 || error < 1e-7);
  return isLong ? `±\u00a0${headline(roundUp(value, kind, error)[0], kind)}` : margin(value, kind, error);
}

/** What an input shows: every digit that matters, in a form that reads back as the same value. */
export function editable(value: number, kind: Kind): string {
  if (kind === 'percent' || kind === 'level') return `${editable(value * 100, 'coefficient')}%`;
  if (kind === 'plain') return plain(value);
  const notation = isExtreme(value) ? 'scientific' : 'standard';
  const digits = Number.isSafeInteger(value) ? 16 : 12;
  return write(value, { notation, maximumSignificantDigits: digits, useGrouping: kind !== 'coefficient' });
}

/** As `editable`, but a figure too long to have been typed, such as a fitted parameter, keeps six digits. */
export function inBox(value: number, kind: Kind): string {
  const isComputed = Number(value.toPrecision(12)) !== Number(value.toPrecision(15));
  if (!isComputed || kind === 'level' || kind === 'plain') return editable(value, kind);
  return editable(Math.abs(value) < 1e6 ? Number(value.toPrecision(6)) : Math.round(value), kind);
}
