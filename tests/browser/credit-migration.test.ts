import type { Page } from 'puppeteer-core';
import { describe, expect, test } from 'vitest';
import { useAnalyses } from './harness.ts';
import {
  accessibilityFaults,
  control,
  noteOf,
  openExample,
  paste,
  press,
  settled,
  textOf,
  tick,
  tile,
  tileValue,
  type,
  valueOf,
} from './page.ts';

const METRICS = 'analysis.credit_metrics';
const ROWS = `${METRICS}.transitions.rows`;
const CYCLE = 'analysis.credit_cycle';

const cells = (...lines: string[]) => lines.map((line) => line.replaceAll(' ', '\t')).join('\n');
const expectTile = (page: Page, label: string, text: string) => expect.poll(() => tile(page, label)).toBe(text);

describe('the rating migration pages', () => {
  const start = useAnalyses();

  test('two bonds are exact, and keep their figures when a rating is renamed or they share a sector', async () => {
    const page = await start('credit_metrics');
    expect([await tile(page, 'Expected value'), await tile(page, 'VaR')]).toEqual(['213.27', '8.88']);
    await press(page, 'Both together');
    expect(await textOf(page, '.credit-matrix')).toContain('79.69');
    expect(await accessibilityFaults(page)).toEqual([]);

    await press(page, 'Edit the ratings');
    await page.locator('input[aria-label="Rating 4"]').fill('Baa');
    await press(page, 'Use these ratings');
    await expect.poll(() => valueOf(page, `${METRICS}.bonds[0].rating`)).toBe('Baa');
    expect(await valueOf(page, `${METRICS}.forward_rates.Baa[0]`)).toBe('4.1%');

    await page.select(control(`${METRICS}.factors`), 'sectors');
    await page.waitForSelector(control(`${METRICS}.factors.sectors[0].within`));
    await type(page, `${METRICS}.factors.sectors[0].within`, '0.3');
    await expect.poll(() => textOf(page, '.credit-matrix')).toContain('correlation of 0.3.');
    await settled(page);
    expect([await tile(page, 'Standard deviation'), await tile(page, 'VaR')]).toEqual(['3.37', '8.88']);
  });

  test('a row that does not add up is named, and a longer bond asks for more rates', async () => {
    const page = await start('credit_metrics');
    await type(page, `${ROWS}[3][3]`, '80');
    await expect.poll(() => noteOf(page, `${ROWS}[3][3]`).catch(String)).toContain('BBB adds up to 93.07%');
    await press(page, 'Scale each row');
    await settled(page);
    expect(await valueOf(page, `${ROWS}[3][3]`)).toBe('85.9568%');

    await type(page, `${METRICS}.bonds[0].maturity`, '7');
    await press(page, 'Carry the last rates on to year 6');
    await settled(page);
    expect(await valueOf(page, `${METRICS}.forward_rates.BBB[5]`)).toBe('5.63%');
  });

  test('a pasted matrix in per cent, with its default row and totals, replaces the scale', async () => {
    const page = await start('credit_metrics');
    await openExample(page, 'One BBB bond');
    const matrix = cells('From A BBB Default Total', 'A 95 4,5 0,5 100', 'BBB 5 93 2 100', 'Default 0 0 100 100');
    await paste(page, `${ROWS}[0][0]`, matrix);
    await press(page, 'Use the table (rows: 3');
    await press(page, 'Take its other inputs');
    // 5% × 108.643 + 93% × 107.531 + 2% × 51.13
    await expectTile(page, 'Expected value', '106.46');
    expect(await valueOf(page, `${ROWS}[0][1]`)).toBe('4.5%');

    await paste(page, `${ROWS}[0][0]`, cells('1 0 0', '0 0.9 0.1', '0 0 1'));
    await press(page, 'Use the table (rows: 3');
    await press(page, 'Take its other inputs');
    await expectTile(page, 'Expected value', '101.89');
    await paste(page, `${METRICS}.forward_rates.A[0]`, cells('Rating 1 2 3 4', 'BBB 6 6 6 6'));
    await press(page, 'Use the table (rows: 1');
    await press(page, 'Take its other inputs');
    // At a rate equal to its coupon the bond is at par: 90% × 106 + 10% × 51.13.
    await expectTile(page, 'Expected value', '100.51');
    expect(await valueOf(page, `${METRICS}.forward_rates.A[0]`)).toBe('3.72%');
  });

  test('the cycle follows the forecast, and its matrix goes to CreditMetrics in one click', async () => {
    const page = await start('credit_cycle');
    const [index, recessionVar] = [await tileValue(page, 'Cycle index'), await tileValue(page, 'VaR 99%, forecast')];
    expect(index).toBeLessThan(-1);
    expect(recessionVar).toBeGreaterThan(await tileValue(page, 'VaR 99%, history'));
    expect(await accessibilityFaults(page)).toEqual([]);
    await press(page, 'The cycle');
    expect(await textOf(page, '[role="tabpanel"]')).toMatch(/gdp_growth.*Jarque.*Breusch.*Ljung.*Durbin/);

    await press(page, 'Take this matrix to CreditMetrics');
    await page.waitForSelector(control(`${ROWS}[0][0]`));
    await expect.poll(async () => (await tileValue(page, 'VaR 99%')) / recessionVar).toBeCloseTo(1, 2);

    await page.evaluate(() => void (location.hash = 'credit_cycle'));
    await page.waitForSelector(control(`${CYCLE}.forecast.gdp_growth`));
    await type(page, `${CYCLE}.forecast.gdp_growth`, '4');
    await expect.poll(() => tileValue(page, 'Cycle index')).toBeGreaterThan(0);
  });

  test('an imported history that is collinear or too short gets a plain message', async () => {
    const page = await start('credit_cycle');
    const years = Array.from({ length: 20 }, (_, i) => `${2006 + i} 900 ${90 - 4 * (i % 7)} ${i % 7} ${2 * (i % 7)}`);
    await press(page, 'This model');
    await press(page, 'Duplicate');
    await type(page, `${CYCLE}.migrations[0].count`, '262');
    await press(page, 'I have replaced them all');
    const load = async (lines: string[]) => {
      await paste(page, `${CYCLE}.history[0].year`, cells('Year Issuers Defaults growth twice', ...lines));
      await press(page, `Use the table (rows: ${lines.length}`);
      await press(page, 'Take its other inputs');
      await settled(page, 'stale');
    };
    await load(years);
    await expect.poll(() => noteOf(page, `${CYCLE}.factors`)).toContain('“twice” is constant, or collinear');
    await tick(page, `${CYCLE}.factors`, 'twice');
    await settled(page);
    expect(await valueOf(page, `${CYCLE}.forecast.growth`)).toBe('5');

    await load(years.slice(0, 3));
    await expect.poll(() => textOf(page, `[data-table="${CYCLE}.history"]`)).toContain('too few years');
  });
});
