import type { Page } from 'puppeteer-core';
import { describe, expect, test } from 'vitest';
import { csv } from './files.ts';
import { useAnalyses } from './harness.ts';
import { control, headline, noteOf, press, settled, textOf, tileValue, type, valueOf } from './page.ts';
import { drop } from './sharing.ts';

const ROWS = 'analysis.scenarios.scenarios';
const row = (number: number) => `.scenario-list li:nth-child(${number})`;

async function answer(page: Page, index: number, answers: Record<string, string>): Promise<void> {
  for (const [key, text] of Object.entries(answers)) await type(page, `${ROWS}[${index}].${key}`, text);
}

describe('the scenario workshop', () => {
  const start = useAnalyses();

  test('echoes each answer, explains a contradiction, and judges controls and appetite', async () => {
    const page = await start('scenarios');
    expect(await textOf(page, '.standfirst')).toContain('Years of over €20m come more often');
    expect(await textOf(page, '.result-actions')).toContain('independent');
    expect(await textOf(page, `${row(7)} .echo`)).toContain('fewer than one year in 100, and then costs €4.83m');

    await page.click(`${row(3)} > button`);
    await answer(page, 2, { rare_every: '8' });
    await settled(page, 'stale');
    expect(await noteOf(page, `${ROWS}[2].rare_every`)).toContain('rarer than once in 10 years');
    await press(page, 'So many times a year');
    expect(await valueOf(page, `${ROWS}[2].frequency`)).toBe('0.2');
    await press(page, 'Least, likely, most');
    await answer(page, 2, { minimum: '1m', most_likely: '2m', maximum: '9m' });
    await settled(page);
    // 0.2 × (1 + 4 × 2 + 9)/6 million, of which the control saves 30%.
    await expect.poll(() => textOf(page, row(3))).toMatch(/€600k in an average year.*saves €180k a year/);
    await press(page, 'Controls');
    expect(await textOf(page, '.panel p')).toContain('3 of 5');
  });

  test('starts blank, and keeps a matrix in step with the scenarios', async () => {
    const page = await start('scenarios');
    await press(page, 'New model');
    await page.click('.blank-models ::-p-text(Scenario workshop)');
    await settled(page, 'unfinished');
    await answer(page, 0, { every: '2', low: '1000', high: '1000' });
    await settled(page);
    expect(await tileValue(page, 'Expected loss')).toBe(500);

    await press(page, 'Add a scenario');
    await page.waitForSelector(`${control(`${ROWS}[1].name`)}:focus`);
    await answer(page, 1, { every: '4', low: '1000', high: '1000' });
    await page.select(control('analysis.scenarios.dependence'), 'gaussian');
    await press(page, 'Set pair by pair');
    await press(page, 'Remove this scenario');
    await settled(page);
    expect(await tileValue(page, 'Expected loss')).toBe(500);
  });

  test('imports a spreadsheet, and sets its cells beside a fitted register’s', async () => {
    const page = await start('scenarios');
    const losses = [900, 1500, 2100, 4000, 7600, 1200, 3100, 650].map((amount, at) => ({
      amount,
      year: 2020 + (at % 4),
    }));
    const loss_fit = { losses, severity: 'exponential', bootstrap: { replicates: 0 } };
    await drop(page, 'fit.json', JSON.stringify({ format: 1, title: 'Our losses', analysis: { loss_fit } }));
    await expect.poll(() => page.title()).toContain('Our losses');
    await page.evaluate(() => (location.hash = 'scenarios'));
    await page.waitForSelector('.scenario-list');

    const sheet = [
      [
        'Scenario',
        'Volte all’anno',
        'Perdita minima',
        'Perdita più probabile',
        'Perdita massima',
        'Riduzione della frequenza',
      ],
      ['Frode', '0,5', '10.000', '20.000', '90.000', '20%'],
      ['Guasto', '2', '1.000', '2.000', '9.000', ''],
    ];
    await drop(page, 'scenari.csv', csv(sheet, ';'));
    await press(page, 'Use the table (rows: 2)');
    await expect.poll(() => headline(page, 'Expected loss')).toBe('18k');

    await press(page, 'Before controls');
    await press(page, 'Set beside the register “Our losses”');
    await page.waitForSelector('.cell-picker');
    await settled(page);
    expect(await page.$$eval('.cell-picker span', (names) => names.length)).toBe(3);
    expect(await tileValue(page, 'Expected loss')).toBeCloseTo(21_000 + 21_050 / 4, -1);
  });
});
