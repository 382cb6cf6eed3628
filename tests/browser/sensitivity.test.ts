import type { Page } from 'puppeteer-core';
import { describe, expect, test } from 'vitest';
import { useAnalyses } from './harness.ts';
import { layoutFaults } from './layout-faults.ts';
import { control, expectNear, headline, noteOf, press, settled, textOf, type, valueOf } from './page.ts';
import { choose, drop } from './sharing.ts';

const EVENTS = 'cells[0].frequency.poisson.mean';

const answered = (page: Page) => page.waitForSelector('.sensitivity[data-state="done"]');
const shows = (page: Page, selector: string, text: string) => expect.poll(() => textOf(page, selector)).toContain(text);
const inputNames = (page: Page) => page.$$eval('.input-name', (all) => all.map(({ textContent }) => textContent));

async function openTab(page: Page): Promise<void> {
  await page.click('[role="tab"]::-p-text(What drives it?)');
  await answered(page);
}

async function openModel(page: Page, title: string, analysis: object): Promise<void> {
  await drop(page, 'model.json', JSON.stringify({ format: 1, title, analysis }));
  await expect.poll(() => page.title()).toContain(title);
  await settled(page);
}

describe('what drives a figure', () => {
  const start = useAnalyses();

  test('ranks the inputs, seeks a target, follows edits and is kept as a model', async () => {
    const page = await start('lda');
    const exported = async () => {
      await choose(page, 'Export', 'Tables and charts');
      const items = await textOf(page, 'dialog .items');
      await choose(page, 'Close');
      return items;
    };
    expect(await exported()).not.toContain('Every input varied');
    await openTab(page);
    expect(await exported()).toContain('Every input varied');
    expect((await inputNames(page)).map((name) => name.split(' › ')[0])).toEqual([
      'How large',
      'How large',
      'How often',
    ]);

    await page.click('.input-name::-p-text(How often)');
    await type(page, 'sensitivity.target', '15m');
    await shows(page, '.goal', 'from 200 to 300 gives €15,000,000');
    await page.click('.goal button');
    await shows(page, '.goal', 'VaR 99.9% is €15,000,000 when');
    await answered(page);
    await page.setViewport({ width: 360, height: 800 });
    await page.evaluate(() => scrollTo(0, 0));
    await page.waitForSelector('.key-figure:empty');
    expect(await layoutFaults(page)).toEqual([]);
    await page.setViewport({ width: 1280, height: 900 });
    await page.click('.goal button');
    await expectNear(page, 'VaR', 15e6);

    await type(page, 'sensitivity.low', '-5');
    await expect.poll(() => noteOf(page, 'sensitivity.low')).toMatch(/−5/);
    await type(page, 'sensitivity.low', '100');
    await answered(page);
    await press(page, 'Keep this as a model');
    await page.waitForSelector(control('analysis.sensitivity.target'));
    await settled(page);
    expect(await headline(page, 'VaR')).toBe('€15m');
    expect(await valueOf(page, 'analysis.sensitivity.inputs[0].low')).toBe('100');
    await press(page, 'Open it as a model');
    await page.waitForSelector(control(`analysis.lda.${EVENTS}`));
  });

  test('names cells and columns, and says when the figure jumps or nothing can be varied', async () => {
    const page = await start('credit_capital');
    await openTab(page);
    expect(await inputNames(page)).toContain('Exposures › PD (all)');

    const cell = { frequency: { poisson: { mean: 2 } }, severity: { constant: { amount: 1000 } } };
    await openModel(page, 'Fixed amounts', { lda: { cells: [cell] } });
    await openTab(page);
    await page.select(control('sensitivity.input'), EVENTS);
    await type(page, 'sensitivity.target', '7500');
    await shows(page, '.goal', 'jumps over it, to 7,000');

    await openModel(page, 'Only a file', { backtest: { days: { text: `pnl,var\n${'1,2\n-3,2\n'.repeat(20)}` } } });
    await openTab(page);
    await shows(page, '.sensitivity', 'no input that can be varied');
  });

  test('can be cancelled and started again', async () => {
    const page = await start('lda');
    const cell = { frequency: { poisson: { mean: 250 } }, severity: { lognormal: { mu: 9, sigma: 1 } } };
    const method = { simulation: { years: 50_000, seed: 1 } };
    await openModel(page, 'Simulated', { lda: { cells: new Array(12).fill(cell), dependence: 'independent', method } });
    await page.click('[role="tab"]::-p-text(What drives it?)');
    await page.locator('.sensitivity .progress button').click();
    await shows(page, '.sensitivity .problem', 'cancelled');
    await page.click('.sensitivity .problem button');
    await page.waitForSelector('.sensitivity[data-state="running"]');
  });
});
