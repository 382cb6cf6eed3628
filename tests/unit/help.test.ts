import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { manualPages, renderManual } from '../../scripts/package/manual.ts';
import { placeOfAnalysis } from '../../www/help/manual-format';
import { QUESTIONS } from '../../www/help/questions';
import { parseNumber } from '../../www/locales/parse';
import { withNames } from '../../www/ui/example-language';
import { withMultiple, withOtherSign } from '../../www/ui/form/number-keys';
import type { Area } from '../../www/ui/glossary/entry';
import { glossary, splitAtTerms } from '../../www/ui/glossary/find';
import { heldSpan } from '../../www/ui/results/held-axes';

describe('the manual', () => {
  test('has a section for every analysis', () => {
    const pages = manualPages();
    expect(Object.keys(QUESTIONS).filter((name) => !placeOfAnalysis(pages, name))).toEqual([]);
  });

  test('asks the start page’s questions', () => {
    const guide = readFileSync(new URL('../../docs/guide.md', import.meta.url), 'utf8');
    const asked = [...guide.matchAll(/^\| ([^|]+\?) \| \[/gm)].map(([, question]) => question);
    expect(asked).toEqual(Object.values(QUESTIONS).map(([english]) => english));
  });

  test('links only to what it holds, and shows HTML as text', () => {
    const [page] = renderManual({ one: '[a](two.md#far-end) [b](architecture.md) <b>', two: '## Far end' });
    expect(page?.html).toBe('<p><a href="#manual/two/far-end">a</a> b &#60;b&#62;</p>\n');
    expect(() => renderManual({ one: '[a](two.md#gone)', two: '## Far end' })).toThrow('two.md#gone');
  });
});

describe('the glossary', () => {
  const termsIn = (text: string, area: Area) =>
    splitAtTerms(text, area).flatMap(({ words, entry }) => (entry ? `${words}: ${entry.name[0]}` : []));

  test('marks whole words once, and loses none of the text', () => {
    const text = 'The VaR of a cell by EVT; an excellent VaR.';
    expect(termsIn(text, 'operational')).toEqual([
      'VaR: VaR, value at risk',
      'cell: Cell',
      'EVT: EVT, extreme value theory',
    ]);
    expect(
      splitAtTerms(text, 'operational')
        .map(({ words }) => words)
        .join(''),
    ).toBe(text);
  });

  test('tells apart what is written alike', () => {
    expect(termsIn('Paste cells of a VAR(2)', 'credit')).toEqual(['VAR(2): AR(2) and VAR(2)']);
  });

  test('has no name twice', () => {
    expect(new Set(glossary.map(({ name }) => name[0])).size).toBe(glossary.length);
  });
});

test('the keys over a number field write what the field reads', () => {
  const read = (text: string) => parseNumber(text, 'money');
  expect(read(withOtherSign('−2.5m'))).toBe(2.5e6);
  expect(read(withOtherSign(withMultiple('40,000', 'k')))).toBe(-4e7);
  expect(read(withMultiple('2.5m', 'mld'))).toBe(2.5e9);
  expect(withMultiple('2.5m', 'm')).toBe('2.5');
});

test('an axis holds until too little is in view, and then makes room on that side', () => {
  expect(heldSpan([10, 20], [12, 23], 'x')).toEqual([10, 20]);
  expect(heldSpan([10, 20], [16, 26], 'x')).toEqual([10, 31]);
  expect(heldSpan([10, 20], [2, 12], 'x')).toEqual([0, 20]);
  expect(heldSpan([0, 10], [0, 12], 'y')).toEqual([0, 18]);
});

test('an example’s names change as values, as keys and in a header, and only whole', () => {
  const data = { prices: { text: 'date,Banks\nBanks,1' }, positions: { Banks: 1 }, names: ['Banks', 'Big Banks'] };
  expect(withNames(data, { Banks: 'Banche' })).toEqual({
    prices: { text: 'date,Banche\nBanks,1' },
    positions: { Banche: 1 },
    names: ['Banche', 'Big Banks'],
  });
});
