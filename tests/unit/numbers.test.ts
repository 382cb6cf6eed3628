import { afterEach, describe, expect, test } from 'vitest';
import * as format from '../../www/locales/format.ts';
import { language, languages } from '../../www/locales/language.ts';
import { parseNumber } from '../../www/locales/parse.ts';
import { period } from '../../www/locales/period.ts';
import { defineText } from '../../www/locales/text.ts';
import { hintsFrom, splitCells } from '../../www/ui/form/paste.ts';

const spaced = (text: string) => text.replaceAll('\u00a0', ' ');

afterEach(() => {
  language.set('en');
  format.currency.set('');
  period.set('year');
});

describe.each(languages)('what people type, in %s', (code) => {
  test.each<[string, format.Kind, number]>([
    ['7,5', 'number', 7.5],
    ['7.5', 'number', 7.5],
    ['1.000.000', 'money', 1e6],
    ['1,000,000.25', 'money', 1_000_000.25],
    ['1.000,25', 'money', 1000.25],
    ['€ 1 200', 'money', 1200],
    ["1'200'000", 'money', 1_200_000],
    ['2.5m', 'money', 2_500_000],
    ['2,5 mld', 'money', 2.5e9],
    ['(300)', 'money', -300],
    ['−1e-3', 'number', -0.001],
    ['.5', 'number', 0.5],
    ['2.', 'number', 2],
    ['0,125', 'number', 0.125],
    ['9.706', 'coefficient', 9.706],
    ['9,706', 'coefficient', 9.706],
    ['100.000', 'integer', 100_000],
    ['99.9%', 'level', 0.999],
    ['99,975', 'level', 0.99975],
    ['0.999', 'level', 0.999],
    ['0.5', 'percent', 0.005],
    ['25bp', 'percent', 0.0025],
  ])('%s as %s is %d', (text, kind, value) => {
    language.set(code);
    expect(parseNumber(text, kind)).toBe(value);
  });

  test.each(['', 'abc', '1..2', '1,2,3', '12,34.5', '1 2', '1e999', 'NaN', '5 apples', '--1'])(
    '%j is refused',
    (text) => {
      language.set(code);
      expect(parseNumber(text)).toBeUndefined();
    },
  );

  test('what a field shows reads back as the same value', () => {
    language.set(code);
    for (const kind of ['number', 'money', 'percent', 'level', 'coefficient'] as const) {
      for (const value of [0, 1.074, 1074, 0.999, -0.25, 1_234_567.5, 3e-9, 2e21]) {
        expect(parseNumber(format.editable(value, kind), kind), `${value} as ${kind}`).toBe(value);
      }
    }
  });
});

test('the language settles a number that reads both ways', () => {
  expect([parseNumber('1,234'), parseNumber('1.234')]).toEqual([1234, 1.234]);
  language.set('it');
  expect([parseNumber('1,234'), parseNumber('1.234')]).toEqual([1.234, 1234]);
});

test('a pasted column is read as a whole', () => {
  expect(parseNumber('1.234', 'money', hintsFrom(['1.234', '12,5']))).toBe(1234);
  expect(parseNumber('0.02', 'percent', hintsFrom(['0.02', '0.98']))).toBe(0.02);
  expect(parseNumber('0.02', 'percent', hintsFrom(['0.02', '99.98']))).toBe(0.0002);
  expect(splitCells('a\t"b\t""c"""\r\n\t2\r\n')).toEqual([
    ['a', 'b\t"c"'],
    ['', '2'],
  ]);
});

test.each<[number, number | null, string, string]>([
  [10_373_322.6, 12.3, '€10,373,323', '± €13'],
  [10_373_322.6, 0.02, '€10,373,323', '± €1'],
  [10_373_322.6, 23_456, '€10,373,000', '± €24,000'],
  [129.12806, 0.0004, '€129.13', '± €0.01'],
  [129.12806, 3.21, '€129.1', '± €3.3'],
  [-2500, null, '−€2,500', ''],
  [0, 0, '€0', ''],
])('%d with an error of %d is shown as %s %s', (value, error, figure, margin) => {
  format.currency.set('EUR');
  expect(format.figure(value, 'money', error)).toBe(figure);
  expect(spaced(format.margin(value, 'money', error ?? 0))).toBe(margin);
});

test.each<[number, format.Kind, number | null, string, string]>([
  [10_373_322.6, 'money', 12.3, '€10.37m', '10,37 mln €'],
  [10_373_322.6, 'money', 1_234_567, '€10.4m', '10,4 mln €'],
  [13_790_000, 'money', 340_000, '€13.8m', '13,8 mln €'],
  [10_373_322.6, 'money', 5e9, '€10m', '10 mln €'],
  [999_960, 'money', null, '€1m', '1 mln €'],
  [-49_118.9, 'money', null, '−€49.12k', '−49,12 mila €'],
  [9999.7, 'money', null, '€10k', '10 mila €'],
  [7507.4, 'money', null, '€7,507', '7.507 €'],
  [7507.4, 'money', 150, '€7,510', '7.510 €'],
  [213.27, 'money', null, '€213.3', '213,3 €'],
  [12.5, 'money', null, '€12.50', '12,50 €'],
  [0, 'money', 0.001, '€0', '0 €'],
  [1.234_56e-6, 'money', null, '€1.23E−6', '1,23E−6 €'],
  [1.234_56e21, 'money', null, '€1.235E21', '1,235E21 €'],
  [0.061_142, 'percent', null, '6.114%', '6,114%'],
  [0.061_142, 'percent', 0.012, '6.1%', '6,1%'],
  [3.141_59, 'number', null, '3.142', '3,142'],
  [2.4, 'number', 0.1, '2.40', '2,40'],
  [123_456, 'integer', null, '123.5k', '123,5 mila'],
  [Infinity, 'money', null, '∞', '∞'],
])('the headline of %d as %s with an error of %d is %s', (value, kind, error, english, italian) => {
  format.currency.set('EUR');
  expect(spaced(format.headline(value, kind, error))).toBe(english);
  language.set('it');
  expect(spaced(format.headline(value, kind, error))).toBe(italian);
});

test('a headline’s margin is as short, and still rounded up', () => {
  format.currency.set('EUR');
  const margins = [12.3, 23_456, 1.01e9].map((error) => spaced(format.headlineMargin(5e10, 'money', error)));
  expect(margins).toEqual(['± €13', '± €24k', '± €1.1bn']);
});

test('an error counts beside a headline only if it nears the last digit', () => {
  expect([17, 26_000, 27_000].map((error) => format.isMaterial(261.2e6, error))).toEqual([false, false, true]);
});

test.each<[number, format.Kind, string]>([
  [9.706_123_456_789_12, 'coefficient', '9.70612'],
  [1 / 3, 'percent', '33.3333%'],
  [1e9 / 3, 'money', '333,333,333'],
  [0.1 + 0.2, 'percent', '30%'],
  [1_234_567_890.12, 'money', '1,234,567,890.12'],
  [0.123_456_789, 'number', '0.123456789'],
  [1 - 1e-7 / 3, 'level', '99.9999966667%'],
])('a box shortens only what was computed: %d as %s is %s', (value, kind, text) => {
  expect(format.inBox(value, kind)).toBe(text);
});

test('text and its figures follow the language', () => {
  const t = defineText({ loss: ['{amount:compact} at {q:level}', '{amount:compact} al {q:level}'] });
  format.currency.set('EUR');
  expect(t('loss', { amount: 999_999, q: 0.9997 })).toBe('€1m at 99.97%');
  language.set('it');
  expect(spaced(t('loss', { amount: 10_373_323, q: 0.999 }))).toBe('10,4 mln € al 99,9%');
});

test('a monthly model changes only the entries that have a monthly wording', () => {
  const t = defineText({
    rate: { year: ['{count} a year', '{count} all’anno'], month: ['{count} a month', '{count} al mese'] },
    history: ['Ten years of data', 'Dieci anni di dati'],
  });
  expect(t('rate', { count: 3 })).toBe('3 a year');
  period.set('month');
  expect([t('rate', { count: 3 }), t('history')]).toEqual(['3 a month', 'Ten years of data']);
  language.set('it');
  expect(t('rate', { count: 3 })).toBe('3 al mese');
});

test('a faulty catalogue does not compile', () => {
  // @ts-expect-error The Italian is missing.
  defineText({ greeting: ['Hello'] });
  // @ts-expect-error The Italian lacks the placeholder.
  defineText({ greeting: ['Hello {name}', 'Ciao'] });
  // @ts-expect-error The monthly wording lacks the placeholder.
  defineText({ rate: { year: ['{count} a year', '{count} all’anno'], month: ['Monthly', 'Mensile'] } });
  const t = defineText({ greeting: ['Hello {name}', 'Ciao {name}'] });
  // @ts-expect-error The argument is missing.
  expect(t('greeting')).toBe('Hello {name}');
});
