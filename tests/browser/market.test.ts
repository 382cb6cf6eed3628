import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { ElementHandle, Page } from 'puppeteer-core';
import { describe, expect, onTestFinished, test } from 'vitest';
import { browsers, useAnalyses } from './harness.ts';
import {
  accessibilityFaults,
  control,
  headline,
  noteOf,
  openExample,
  paste,
  press,
  settled,
  textOf,
  tile,
  tileValue,
  type,
  valueOf,
} from './page.ts';

const VAR = 'analysis.market_var';

async function importFile(page: Page, content: string, state: 'done' | 'unfinished' = 'done'): Promise<void> {
  const folder = await mkdtemp(join(tmpdir(), 'tailcap-'));
  onTestFinished(() => rm(folder, { recursive: true }));
  await writeFile(join(folder, 'vendor.csv'), content);
  const chooser = (await page.$('.table-field input[type="file"]')) as ElementHandle<HTMLInputElement>;
  await chooser.uploadFile(join(folder, 'vendor.csv'));
  await page.locator('.table-verdict .primary:enabled').click();
  await page.waitForSelector('.table-import', { hidden: true });
  await settled(page, state);
}

const column = (page: Page, table: string, place: number) =>
  page.$$eval(`table[aria-label^="${table}"] tbody tr > :nth-child(${place})`, (cells) =>
    cells.map((cell) => cell.textContent),
  );

describe.each(browsers)('the market risk pages in %s', (browser) => {
  const start = useAnalyses(browser);

  test('shows the paradox, and sends a method on to the backtest and the multiplier', async () => {
    const page = await start('market_var');
    expect(await column(page, 'How each method', 2)).toEqual(['15', '16', '13', '15', '8']);
    expect(await textOf(page, '.paradox')).toMatch(/EVT has the least quadratic loss.* than EWMA/);
    expect(await accessibilityFaults(page)).toEqual([]);

    await press(page, 'GARCH');
    await expect.poll(() => textOf(page, '.tile.lead')).toMatch(/95%: €[\d.]+k–€[\d.]+k GARCH/);
    await press(page, 'Equal weights');
    const normal = await tileValue(page, 'One-day VaR');
    await press(page, 'EVT');
    const shortfall = await tileValue(page, 'Expected shortfall');
    await press(page, 'Break-even multiplier of its shortfall');
    await expect.poll(() => tileValue(page, 'Multiplier')).toBeCloseTo((3 * normal) / shortfall, 1);
    expect(await textOf(page, '.chart')).toContain('Days: 799');

    await page.evaluate(() => (location.hash = 'market_var'));
    await press(page, 'Historical');
    await press(page, 'Backtest Historical');
    await expect.poll(() => tile(page, 'Basel zone')).toBe('Yellow');
    expect(await tile(page, 'Exceptions')).toBe('13');
  });

  test('runs on a vendor’s file, newest first and with a holiday, and reports the gap', async () => {
    const page = await start('market_var');
    // Up and down by 1% in turn, so every day's profit is 1% of the position in size.
    let price = 100;
    const rows = Array.from({ length: 301 }, (_, day) => {
      price *= day % 2 ? 1.01 : 0.99;
      return `${new Date(Date.UTC(2024, 0, 1 + day)).toISOString().slice(0, 10)};${price};${day === 5 ? '' : 50}`;
    });
    await importFile(page, ['Date;ENI.MI;Cash', ...rows.reverse()].join('\n'), 'unfinished');
    expect(await valueOf(page, `${VAR}.positions.ENI.MI`)).toBe('');
    await paste(page, `${VAR}.positions.ENI.MI`, '625000\n625000');
    expect(await textOf(page, '.warnings')).toMatch(/gap in Cash .*2024-01-06/);
    await press(page, 'Equal weights');
    await expect.poll(async () => (await tileValue(page, 'One-day VaR')) / (2.3263 * 6250)).toBeCloseTo(1, 1);

    await paste(page, `${VAR}.positions.Cash`, 'Asset\tAmount\neni.mi\t-2m');
    await expect.poll(async () => (await tileValue(page, 'One-day VaR')) / (2.3263 * 20_000)).toBeCloseTo(1, 1);
    await type(page, `${VAR}.window`, '900');
    await settled(page, 'stale');
    await expect.poll(() => noteOf(page, `${VAR}.window`)).toContain('only 299 returns');
  });

  test('takes a long file of returns for what it is', async () => {
    const page = await start('market_var');
    const { analysis } = JSON.parse(await readFile('examples/backtest/slow-model.json', 'utf8')) as {
      analysis: { backtest: { days: { pnl: number }[] } };
    };
    const year = analysis.backtest.days.map(({ pnl }) => pnl / 1e6);
    await importFile(page, ['Fund', ...Array.from({ length: 5 }, () => year).flat()].join('\n'), 'unfinished');
    await page.waitForSelector(control(`${VAR}.positions.Fund`));
    await type(page, `${VAR}.positions.Fund`, '1.25m');
    await type(page, `${VAR}.window`, String(year.length));
    await settled(page);
    expect(await valueOf(page, `${VAR}.series`)).toBe('returns');
    await press(page, 'Historical');
    const sixthWorst = -year.toSorted((a, b) => a - b)[5]! * 1_250_000;
    await expect.poll(async () => (await tileValue(page, 'One-day VaR')) / sixthWorst).toBeCloseTo(1, 1);
    await press(page, 'Backtest Historical');
    await expect.poll(() => textOf(page, '.tile.lead')).toContain('In 2,000 days');
  });

  test('treats a year without exceptions as an ordinary result', async () => {
    const page = await start('backtest');
    expect(await tile(page, 'Exceptions')).toBe('13');
    await press(page, 'Traffic light');
    expect(await textOf(page, '.panel .highlight')).toMatch(/^9Yellow3\.85/);
    expect(await accessibilityFaults(page)).toEqual([]);
    await importFile(page, `P&L,VaR\n${'20,100\n'.repeat(250)}`);
    expect([await headline(page, 'Kupiec'), await tile(page, 'Kupiec')]).toEqual(['0.025', '0.024982']);
    expect(await tile(page, 'Basel zone')).toBe('Green');
  });

  test('gives the paper’s multipliers, warnings and two tails', async () => {
    const page = await start('break_even');
    expect(await tile(page, 'Multiplier')).toBe('2.40');
    await type(page, 'analysis.break_even.internal_measure', '0.08');
    await expect.poll(() => tile(page, 'Multiplier')).toBe('1.50');
    expect(await tile(page, 'Disclosure')).toBe('Warning');
    await type(page, 'analysis.break_even.exponent', '2');
    await expect.poll(() => tile(page, 'Disclosure')).toBe('Alarm');
    await openExample(page, 'Two tails');
    await expect.poll(() => column(page, 'What each tail', 4)).toEqual(['0.29', '0.0983']);
    expect(await accessibilityFaults(page)).toEqual([]);
  });

  test('finds the planted strays, fewer when less sensitive, and none in a uniform cloud', async () => {
    const page = await start('anomalies');
    expect(await column(page, 'The strays', 1)).toEqual(['91', '48', '12']);
    expect(await accessibilityFaults(page)).toEqual([]);
    await type(page, 'analysis.anomalies.sensitivity', '0.4');
    await expect.poll(() => column(page, 'The strays', 1)).toEqual(['91', '48']);
    await page.click('.check-list input[value="price"]');
    await expect.poll(() => column(page, 'The strays', 1)).toEqual(['91']);
    await openExample(page, 'A uniform cloud');
    await expect.poll(() => tile(page, 'Strays')).toBe('0');
  });
});
