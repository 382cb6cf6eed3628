import { readFileSync } from 'node:fs';
import type { Page } from 'puppeteer-core';
import { describe, expect, test } from 'vitest';
import { useAnalyses } from './harness.ts';
import { accessibilityFaults, control, headline, press, settled, textOf, tile, type, valueOf } from './page.ts';
import { drop } from './sharing.ts';

/** Forty of the bank's own losses over five years, the quantiles of a Pareto, in no order of size. */
const own = Array.from({ length: 40 }, (_, row) => ({
  date: `${2019 + (row % 5)}-${String(1 + (row % 12)).padStart(2, '0')}-15`,
  amount: Math.round(30_000 / ((((row * 17) % 40) + 0.5) / 40) ** 0.6),
  source: 'internal',
}));

async function open(page: Page, title: string, analysis: object, state?: 'stale'): Promise<void> {
  await drop(page, 'model.json', JSON.stringify({ format: 1, title, currency: 'EUR', analysis }));
  await page.waitForSelector(`.title[data-text="${title}"]`);
  await settled(page, state);
}

async function goOn(page: Page, button: string, analysis: string): Promise<void> {
  await press(page, button);
  await page.waitForSelector(`[name^="analysis.${analysis}."]`);
}

describe('ranges and warnings', () => {
  const start = useAnalyses();

  test('a fit’s range travels until a parameter is edited, and its notes fold away', async () => {
    const page = await start();
    const others = [0, 90_000].map((amount) => ({ date: '2021-06-15', amount, source: 'ORX' }));
    const loss_fit = { losses: [...own, ...others], threshold: 30_000, levels: [0.999], bootstrap: { replicates: 79 } };
    await open(page, 'Frauds', { loss_fit });
    const [value, range] = [await headline(page, 'VaR 99.9%'), await headline(page, 'The data allow')];
    const ends = range.replace('–', ' to ');
    expect(range).toMatch(/^€[\d.]+\w+–€[\d.]+\w+$/);

    const warnings = () => page.$eval('.warnings', (list) => (list as HTMLElement).innerText);
    expect(await warnings()).toMatch(/^Caution[^]*The data allow a VaR anywhere.*\n3 notes on .*$/);
    await page.click('.warning-notes summary');
    expect(await warnings()).toContain('Other banks’ losses inform the severity');

    await goOn(page, 'Open as a loss distribution', 'lda');
    await expect.poll(() => textOf(page, '.standfirst')).toContain(`from ${ends}. Fitted to 41 losses of “Frauds”`);
    expect(await headline(page, 'VaR 99.9%')).toBe(value);
    expect(await textOf(page, '.tile.lead .tile-note b')).toContain(range);
    expect(await textOf(page, '.figures')).not.toContain('Computed exactly');
    expect(await page.$$eval('.chart text', (all) => all.map((one) => one.textContent))).toContain(
      `VaR 99.9% ${value}`,
    );
    const boxes = await page.$$eval('.inputs input[title]', (all) => all.map(({ value, title }) => [value, title]));
    expect(boxes).not.toEqual([]);
    for (const [shown, whole] of boxes) expect(shown!.length).toBeLessThan(whole!.length);
    expect(await accessibilityFaults(page)).toEqual([]);

    await goOn(page, 'Compare insurance', 'insurance');
    await expect.poll(() => textOf(page, '.standfirst')).toContain(`(before insurance) is ${value}`);
    expect(await textOf(page, '.figures')).not.toContain('± €');
    await goOn(page, 'Net of', 'lda');
    await expect.poll(() => textOf(page, '.standfirst')).toMatch(/^At most one year/);
    expect(await textOf(page, '.standfirst')).toContain(`is ${value} and may be anything from ${ends}`);
    await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
    expect(await textOf(page, '.paper.ready article header')).toContain(`may be anything from ${ends}. Fitted to 41`);
    expect(await textOf(page, '.paper .key-figures')).not.toMatch(/±|€\d+,\d{3},\d{3}/);
    expect(await page.$eval('.paper .lead .tile-full', (figure) => figure.checkVisibility())).toBe(false);
    expect(await textOf(page, '.paper .input-list')).toContain('Smallest loss€30,000');
    expect(await textOf(page, '.paper .report-sources')).toContain('The model as a wholeFrom the model');
    await page.evaluate(() => dispatchEvent(new Event('afterprint')));

    await type(page, 'analysis.lda.cells[0].frequency.poisson.mean', '9');
    await expect.poll(() => textOf(page, '.figures')).toContain('Computed exactly');
    expect(await textOf(page, '.figures')).not.toMatch(/Fitted to|anything from/);

    await open(page, 'Again', { loss_fit });
    await goOn(page, 'Compare with the rules', 'operational_capital');
    await type(page, 'analysis.operational_capital.business_indicator', '2bn');
    await settled(page);
    expect(await textOf(page, '.standfirst')).toContain(
      `is ${value}. The losses behind the model allow anything from ${ends}`,
    );
    expect(await textOf(page, '.warning-notes')).toContain('Other banks’ losses were left out: 2');

    await page.$eval(control('analysis.operational_capital.loss_period'), (box) => (box as HTMLElement).click());
    await press(page, 'Dates');
    await page.waitForSelector(control('analysis.operational_capital.loss_period.to'));
    expect(await valueOf(page, 'analysis.operational_capital.loss_period.to')).toBe('2023-12-31');
  });

  test('rising counts give the VaR at the latest rate, and say why it is the lower', async () => {
    const page = await start();
    const losses = [3, 6, 12, 25, 50, 100].flatMap((count, year) =>
      Array.from({ length: count }, (_, row) => ({ date: `${2018 + year}-06-15`, amount: 1000 + ((row * 379) % 900) })),
    );
    await open(page, 'Rising', { loss_fit: { losses, bootstrap: { replicates: 0 } } });
    expect(await textOf(page, '.tile.lead')).toContain('At the latest rate of losses: €');
    expect(await textOf(page, '.standfirst')).toContain('yet the VaR at the latest rate is lower');
    expect(await textOf(page, '.tiles')).toContain('The data allow–Not measured');
  });

  test('simulated contributions have their errors, and add up to the shortfall as it is shown', async () => {
    const page = await start();
    const { analysis } = JSON.parse(readFileSync('examples/credit_metrics/book.json', 'utf8')) as { analysis: object };
    await open(page, 'Bonds', analysis);
    expect(await textOf(page, 'table[aria-label^="Each bond"] tbody tr')).toContain('± €');
    expect(await textOf(page, 'table[aria-label^="By today"] tfoot')).toContain(await tile(page, 'Expected shortfall'));
  });

  test('a price under 0 is refused, and differences are one click away', async () => {
    const page = await start();
    const prices = [3, 1, -2, 2, 3, 1].map((Oil) => ({ Oil }));
    const market_var = { prices, positions: { Oil: 100 }, window: 5, level: 0.9, methods: ['historical'] };
    await open(page, 'Oil', { market_var }, 'stale');
    await expect.poll(() => textOf(page, '.inputs .field-note.problem')).toContain('A price of −2 has no return');
    await press(page, 'Use differences');
    await settled(page);
    expect(await headline(page, 'One-day VaR')).toBe('€300');
  });
});
