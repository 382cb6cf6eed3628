import { readFile } from 'node:fs/promises';
import type { Page } from 'puppeteer-core';
import { describe, expect, test } from 'vitest';
import heavyTail from '../../examples/loss_fit/heavy-tail.json' with { type: 'json' };
import register from '../../examples/loss_fit/register.json' with { type: 'json' };
import type { LossFitResult } from '../../www/generated/types';
import { useAnalyses } from './harness.ts';
import {
  accessibilityFaults,
  control,
  headline,
  noteOf,
  openExample,
  press,
  settled,
  textOf,
  tile,
  tileValue,
  type,
  valueOf,
} from './page.ts';
import { drop as dropFile } from './sharing.ts';

const FIT = 'analysis.loss_fit';
const TABLE = `[data-table="${FIT}.losses"]`;
const fixture = (name: string) => readFile(new URL(`../fixtures/tables/${name}`, import.meta.url));

async function drop(page: Page, name: string, content: string | Buffer): Promise<void> {
  await dropFile(page, name, content);
  await previewed(page);
}

const previewed = (page: Page) => page.waitForSelector('.table-import[aria-busy="false"]');

async function useTable(page: Page, rows: number, state?: 'stale'): Promise<void> {
  await press(page, `Use the table (rows: ${rows.toLocaleString('en')})`);
  await page.waitForSelector('.table-import', { hidden: true });
  await settled(page, state);
}

/** What the engine gives for a clean model, with no page in between. */
const fitOf = (page: Page, inputs: object) =>
  page.evaluate(
    async (loss_fit) => (await window.tailcap.run({ format: 1, analysis: { loss_fit } })).result as LossFitResult,
    inputs,
  );

const varOf = (fit: LossFitResult) => fit.capital!.levels.find(({ level }) => level === 0.999)!.var;
const inUnits = (amount: number, unit: number) => Number((amount / unit).toPrecision(3));

/** A register as an Italian Excel saves it: titles, semicolons, decimal commas, a total, and Windows-1252. */
function italianCsv(losses: readonly { date: string; cell: string; amount: number }[]): Buffer {
  const euros = (amount: number) => `\x80 ${amount.toLocaleString('de', { minimumFractionDigits: 2 })}`;
  const rows = losses.map(({ date, cell, amount }) => [date.split('-').reverse().join('/'), cell, euros(amount)]);
  const total = ['Totale', '', euros(losses.reduce((sum, { amount }) => sum + amount, 0))];
  const lines = [['Perdite operative della società'], [], ['Data', 'Categoria', 'Importo'], ...rows, total];
  return Buffer.from(lines.map((cells) => cells.join(';')).join('\r\n'), 'latin1');
}

describe('the page that fits a loss register', () => {
  const start = useAnalyses();

  test('takes a dropped Italian CSV to a capital figure, and on to the loss distribution', async () => {
    const page = await start('loss_fit');
    const losses = register.analysis.loss_fit.losses.map(({ date, cell, amount }) => ({
      date,
      cell: cell === 'Client claims' ? 'Responsabilità' : 'Frodi',
      amount: amount + 0.25,
    }));
    await drop(page, 'perdite.csv', italianCsv(losses));
    expect(await textOf(page, '.table-import')).toContain('Responsabilità');
    expect(await accessibilityFaults(page)).toEqual([]);
    await useTable(page, losses.length);
    const smallest = Math.min(...losses.map(({ amount }) => amount));
    expect(await noteOf(page, `${FIT}.threshold`)).toContain(`€${Math.round(smallest).toLocaleString('en')}`);

    await type(page, `${FIT}.threshold`, '2000');
    await page.select(control(`${FIT}.period`), 'month');
    const clean = varOf(await fitOf(page, { losses, threshold: 2000, period: 'month' }));
    await settled(page);
    expect(await headline(page, 'VaR 99.9%')).toBe(`€${inUnits(clean, 1e6)}m`);
    expect(await accessibilityFaults(page)).toEqual([]);

    // Counted by month, the fitted model is still one of a year.
    await press(page, 'Open as a loss distribution');
    await page.waitForSelector(control('analysis.lda.period'));
    await settled(page);
    expect((await tileValue(page, 'VaR 99.9%')) / clean).toBeCloseTo(1, 2);
    expect(await textOf(page, '.standfirst')).toContain('One year in 1,000');
    await page.select(control('analysis.lda.period'), 'month');
    await expect.poll(() => textOf(page, '.standfirst')).toContain('One month in 1,000');
  });

  test('asks what 1.234 and 03/04/2020 mean, and reads the table as answered', async () => {
    const page = await start('loss_fit');
    await drop(
      page,
      'doubt.csv',
      'date;amount\n03/04/2020;1.234\n05/06/2021;2.500\n07/08/2022;9.750\n01/02/2023;4.125',
    );
    const answers = { decimal: ['1.234', 'comma'], dates: ['03/04/2020', 'month_first'] };
    for (let asked = 1; asked <= 2; asked++) {
      const box = await page.waitForSelector('.table-question:not(:has(:checked)) input');
      const setting = (await box!.evaluate((input) => input.name)) as keyof typeof answers;
      expect(await textOf(page, '.table-question:not(:has(:checked)) legend')).toContain(answers[setting][0]);
      expect(await page.$('.table-verdict button:disabled')).not.toBeNull();
      await page.click(`[name="${setting}"][value="${answers[setting][1]}"]`);
      await previewed(page);
    }
    await useTable(page, 4);
    expect(await valueOf(page, `${FIT}.losses[0].amount`)).toBe('1,234');
    expect(await valueOf(page, `${FIT}.losses[0].date`)).toBe('2020-03-04');
  });

  test('lets the user pick a workbook’s sheet and map its columns', async () => {
    const page = await start('loss_fit');
    await drop(page, 'register.xlsx', await fixture('register.xlsx'));
    const sheet = '.table-import [name="sheet"]';
    expect(await page.$eval(sheet, (select) => (select as HTMLSelectElement).value)).toBe('Perdite');
    await page.select(sheet, 'Note');
    await page.waitForSelector('.table-import[aria-busy="false"] .table-verdict .primary:disabled');
    await page.waitForSelector('.table-import :is([role="alert"] .problem, [data-state="open"])');
    await page.select(sheet, 'Perdite');
    await page.waitForSelector('.table-verdict .primary:enabled');
    await page.select('[name="columns.cell"]', '');
    await expect.poll(() => textOf(page, '.table-import')).toContain('Columns not used: Cella.');
    await useTable(page, 39);

    const text = String(await fixture('register.csv'));
    const clean = await fitOf(page, { losses: { text, columns: { cell: '' } } });
    expect(clean.cells).toEqual([]);
    expect(await headline(page, 'VaR 99.9%')).toBe(`€${inUnits(varOf(clean), 1e3)}k`);
  });

  test('shows a refusal at its row of a grid, and at its line of a long table', async () => {
    const page = await start('loss_fit');
    await type(page, `${FIT}.losses[2].amount`, '-5');
    await settled(page, 'stale');
    expect(await textOf(page, `${TABLE} .problem`)).toMatch(/^row 3, Amount: .*−5/);

    const rows = Array.from({ length: 3000 }, (_, row) => `2020-01-15,${row === 2500 ? -77 : 1000 + row}`);
    const text = ['date,amount', ...rows].join('\n');
    await drop(page, 'long.csv', text);
    expect(await textOf(page, '.table-faults tbody tr')).toMatch(/^2502amount-77/);
    await page.keyboard.press('Escape');

    // The text came from a file that had ten more lines at its start.
    const losses = { text: text.replace(',3900', ',n/a'), lines: [[2, 12]] };
    await dropFile(page, 'long.json', JSON.stringify({ format: 1, analysis: { loss_fit: { losses } } }));
    await expect.poll(() => textOf(page, `${TABLE} .problem`)).toMatch(/^Line 2512, .*-77/);
    expect(await textOf(page, `${TABLE} .stressed`)).toMatch(/^2512.*−77/);
    expect(await textOf(page, `${TABLE} .other-faults`)).toMatch(/Line 2912, .*n\/a/);
    expect(await accessibilityFaults(page)).toEqual([]);
  });

  test('moves the tail and the capital with a threshold dragged on the mean-excess plot', async () => {
    const page = await start('loss_fit');
    await openExample(page, 'Losses with a heavy tail');
    const before = await tile(page, 'VaR 99.9%');
    await press(page, 'Tail');
    await page.$eval('.fit-drag', (chart) => chart.scrollIntoView({ block: 'center' }));
    const handle = (await (await page.$('.fit-drag .fit-handle circle'))!.boundingBox())!;
    await page.mouse.move(handle.x + 9, handle.y + 9);
    await page.mouse.down();
    await page.mouse.move(handle.x + 80, handle.y + 9, { steps: 4 });
    await page.mouse.up();
    await settled(page);

    const threshold = await valueOf(page, `${FIT}.tail_threshold`);
    const amount = Number(threshold.replaceAll(',', ''));
    const above = heavyTail.analysis.loss_fit.losses.filter((loss) => loss.amount > amount).length;
    expect(amount).toBeGreaterThan(60_000);
    expect(await textOf(page, '[role="tabpanel"]')).toContain(`${above} exceed €${threshold}`);
    expect(await tile(page, 'VaR 99.9%')).not.toBe(before);
    await press(page, 'Undo');
    await expect.poll(() => valueOf(page, `${FIT}.tail_threshold`)).toBe('60,000');
  });

  test('loads and fits a million rows', async () => {
    const page = await start('loss_fit');
    await page.evaluate(() => {
      // The quantiles of an exponential of mean 5,000, over twenty years.
      const row = (_: unknown, i: number) =>
        `${2001 + (i % 20)}-06-15,${(0.01 - 5000 * Math.log((i + 0.5) / 1e6)).toFixed(2)}`;
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([`date,amount\n${Array.from({ length: 1e6 }, row).join('\n')}`], 'million.csv'));
      document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
    });
    await useTable(page, 1e6);
    expect(await textOf(page, `${TABLE} .table-size`)).toBe('Rows: 1,000,000');
    expect(await headline(page, 'Expected loss')).toBe('250m');
  });
});
