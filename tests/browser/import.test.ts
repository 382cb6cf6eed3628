import { gzipSync } from 'node:zlib';
import type { Page } from 'puppeteer-core';
import { describe, expect, test } from 'vitest';
import oneBond from '../../examples/credit_metrics/one-bond.json' with { type: 'json' };
import { partId } from '../../www/hosting/layout.ts';
import { inertJson } from '../../www/hosting/single-file.ts';
import type { Model } from '../../www/state/model';
import { csv, xlsx, zip } from './files.ts';
import { useAnalyses } from './harness.ts';
import { accessibilityFaults, control, paste, press, settled, textOf, tileValue, valueOf } from './page.ts';
import { drop, linkTo, saved } from './sharing.ts';

const DIALOG = '.table-import';
const LOSSES = 'analysis.loss_fit.losses';
const EXPOSURES = 'analysis.credit_capital.exposures';

const previewed = (page: Page) => page.waitForSelector(`${DIALOG}[aria-busy="false"]`);

/** Gives a file to the import, and waits for the dialog that has its name. */
async function offer(page: Page, name: string, content: string | Buffer): Promise<void> {
  const old = await page.$(DIALOG);
  await drop(page, name, content);
  if (old) await page.waitForFunction((old) => !old.isConnected, {}, old);
  await previewed(page);
}

async function click(page: Page, selector: string): Promise<void> {
  await page.$eval(`${DIALOG} ${selector}`, (element) => (element as HTMLElement).click());
  await previewed(page);
}

async function select(page: Page, name: string, value: string): Promise<void> {
  await page.select(`${DIALOG} select[name="${name}"]`, value);
  await previewed(page);
}

async function fill(page: Page, name: string, text: string): Promise<void> {
  await page.type(`${DIALOG} input[name="${name}"]`, text);
  await previewed(page);
}

const textsOf = (page: Page, selector: string) => page.$$eval(selector, (all) => all.map((one) => one.textContent));
const openQuestions = (page: Page) => textsOf(page, '.table-question[data-state="open"] legend');

async function accept(page: Page, rows: number): Promise<void> {
  expect(await textOf(page, '.table-verdict .primary')).toBe(`Use the table (rows: ${rows.toLocaleString('en')})`);
  await press(page, 'Use the table');
  await page.waitForSelector(DIALOG, { hidden: true });
}

/** For a file that needs no question and one click. */
async function take(page: Page, name: string, content: string | Buffer, rows: number): Promise<void> {
  await offer(page, name, content);
  expect(await textsOf(page, '.table-question')).toEqual([]);
  await accept(page, rows);
}

async function show(page: Page, analysis: string): Promise<void> {
  await page.evaluate((name) => void (location.hash = name), analysis);
  await page.waitForSelector(`[data-table^="analysis.${analysis}."]`);
  await settled(page);
}

const modelOf = async (page: Page) => JSON.parse((await saved(page, 'Share', 'Save the model file')).text) as Model;

const resultOf = <Result>(page: Page, model: unknown) =>
  page.evaluate(async (model) => (await window.tailcap.run(model)).result as Result, model);

const losses = Array.from({ length: 24 }, (_, row) => ({
  date: `${2019 + (row % 4)}-0${1 + (row % 9)}-${13 + (row % 15)}`,
  amount: 1100 + ((row * 7919) % 9000),
}));
const register = [['Date', 'Amount'], ...losses.map(({ date, amount }) => [date, amount])];
const lossesOf = async (page: Page) => ((await modelOf(page)).analysis['loss_fit'] as { losses: unknown }).losses;

describe('the import', () => {
  const start = useAnalyses();

  test('reads awkward registers as their clean twin, or asks', async () => {
    const page = await start('loss_fit');
    const expectTwin = async () => expect(await lossesOf(page)).toEqual(losses);

    // Which column, units and layout.
    const wide = losses.map(({ date, amount }, row) => [1000 + row, '2025-01-15', date, amount / 1000, 0]);
    const header = ['Loss #', 'Extraction date', 'Event date', 'Gross loss (EUR 000)', 'Provision'];
    await take(page, 'wide.csv', csv([['Losses'], [], header, ...wide, ['Total', '', '', 999]]), 24);
    await expectTwin();
    expect(await textOf(page, '.table-record')).toMatch(/Amount ← Gross loss \(EUR 000\), in thousands.*line 28\./);

    // A row that only looks like a total.
    await press(page, 'Change how it is read');
    await previewed(page);
    await click(page, '[name="keep"][value="28"]');
    expect(await textsOf(page, '.table-faults tbody th')).toEqual(['28']);

    // Wrong kinds of file.
    const html = `<html><table>${register.map((cells) => `<tr><td>${cells.join('</td><td>')}</td></tr>`).join('')}</table>`;
    const packed = {
      'a.xls': html,
      'b.html': html,
      'c.zip': zip({ 'c.csv': csv(register) }),
      'd.gz': gzipSync(csv(register)),
    };
    for (const [name, content] of Object.entries(packed)) {
      await take(page, name, content, 24);
      await expectTwin();
    }
    await offer(page, 'scan.csv', '%PDF-1.7');
    expect(await textOf(page, `${DIALOG} [role="alert"]`)).toContain('This file is PDF');

    // Workbooks.
    const draft = { name: 'Draft', rows: register.slice(0, 9), isHidden: true };
    await take(page, 'book.xlsx', xlsx(draft, { name: 'Final', rows: register, hiddenRows: [4] }), 24);
    await expectTwin();
    await expect.poll(() => textOf(page, '.warnings')).toContain('hidden or filtered');

    // No header.
    await offer(page, 'bare.csv', csv(register.slice(1)));
    await select(page, 'header_line', 'none');
    await accept(page, 24);
    await expectTwin();

    // Dates.
    await offer(page, 'short.csv', 'Date,Amount\n14-Jan,1200\n27-Feb,3400\n3-Jun,560\n19-Oct,7800');
    expect(await openQuestions(page)).toEqual([expect.stringContaining('Which year')]);
    await fill(page, 'year', '2021');
    await accept(page, 4);
    expect(await valueOf(page, `${LOSSES}[1].date`)).toBe('2021-02-27');

    // Registers: recoveries, two labels for the cell, and a threshold.
    const piled = Array.from({ length: 120 }, (_, row) => [
      `${2015 + (row % 8)}-03-15`,
      ['Retail', 'Trading'][row % 2]!,
      ['Fraud', 'Error'][Number(row % 3 === 0)]!,
      100 + Math.round(10_000 / ((row + 0.5) / 120) ** 0.7),
      100,
    ]);
    await offer(page, 'piled.csv', csv([['Date', 'Category', 'Event type', 'Gross loss', 'Recovery'], ...piled]));
    await click(page, '[name="offer.recovery"]');
    await click(page, '[name="offer.subcell"]');
    await accept(page, 120);
    const [first] = (await lossesOf(page)) as { amount: number; cell: string }[];
    expect(first?.amount).toBe(Number(piled[0]![3]) - 100);
    expect(first?.cell).toMatch(/Retail.*Error/);
    await expect.poll(() => textOf(page, '.cautions')).toContain('pile up just above 10,000');
    await press(page, 'Set the threshold to 10,000');
    await expect.poll(() => valueOf(page, 'analysis.loss_fit.threshold')).toBe('10,000');

    // A long table keeps the file's line numbers.
    const many = Array.from({ length: 2100 }, (_, row) => [losses[row % 24]!.date, 1000 + ((row * 7919) % 9001)]);
    await offer(
      page,
      'many.csv',
      csv([['Losses'], [], ['Date', 'Amount'], many[0]!, ['Subtotal', 5], ...many.slice(1)]),
    );
    await accept(page, 2100);
    expect((await textsOf(page, '.table-field .table-sample tbody th')).slice(0, 3)).toEqual(['4', '6', '7']);

    // A saved calculator is a web page too, but opens as a model.
    const model = inertJson(await modelOf(page));
    const calculator = `<!doctype html><script type="application/json" id="${partId('model')}">${model}</script>`;
    await press(page, 'piled');
    await page.waitForSelector(control(`${LOSSES}[0].amount`));
    await drop(page, 'calculator.html', calculator);
    expect(await textOf(page, '.table-size')).toBe('Rows: 2,100');
    expect(await page.$(DIALOG)).toBeNull();
  });

  test('lists all that is wrong with a loan book at once, and keeps the choices and their record', async () => {
    const page = await start('credit_capital');
    const book = (pd: string) =>
      csv([
        ['Loan book'],
        ['Borrower', 'Class', 'Outstanding', 'Currency', 'PD', 'LGD %', 'Maturity (months)'],
        ['Alfa', 'Corporate', 1000, 'EUR', 2, 45, 30],
        ['Beta', 'SME', 2000, 'EUR', 3, 45, 30],
        ['Gamma', 'sme', 4000, 'USD', 4, 45, 30],
        ['Delta', 'Corporate', 8000, 'EUR', pd, 45, 30],
        ['Epsilon', 'Corporate', 'tbc', 'EUR', 5, 45, 30],
        ['Total', '', 15_000],
      ]);
    await offer(page, 'book.csv', book('n/a'));
    expect(await openQuestions(page)).toEqual(
      ['“PD”', '“Class”', 'USD (1)', 'cannot be read'].map((part): unknown => expect.stringContaining(part)),
    );
    expect(await textsOf(page, '.table-faults tbody th')).toEqual(['6', '7']);
    expect(await accessibilityFaults(page)).toEqual([]);
    await click(page, '[name="units.pd"][value="percent"]');
    await select(page, 'labels.class.SME', 'corporate');
    await fill(page, 'rates.USD', '0.5');
    await click(page, '[name="bad_rows"]');
    expect(await textsOf(page, '.table-question[data-state="settled"]')).toHaveLength(4);

    // A look at another header line loses nothing, nor does mending the file.
    await select(page, 'header_line', '1');
    await select(page, 'header_line', '2');
    await offer(page, 'book.csv', book('6'));
    expect(await textOf(page, '.table-recalled')).toContain('your choices');
    expect(await textsOf(page, '.table-question[data-state="settled"]')).toHaveLength(4);
    await accept(page, 4);
    const totalOf = async () => (await resultOf<{ total: { ead: number } }>(page, await modelOf(page))).total.ead;
    expect(await totalOf()).toBe(13_000);
    expect(await valueOf(page, `${EXPOSURES}[2].pd`)).toBe('4%');
    expect(await valueOf(page, `${EXPOSURES}[2].maturity`)).toBe('2.5');

    await press(page, 'Change how it is read');
    await previewed(page);
    await select(page, 'units.ead', 'thousands');
    await accept(page, 4);
    expect(await totalOf()).toBe(13_000_000);

    const record = /Outstanding, in thousands, in EUR.*1 USD counts as 0\.5.*bad cell: line 7/;
    const model = await modelOf(page);
    await page.reload();
    await settled(page);
    expect(await textOf(page, '.table-record')).toMatch(record);
    expect(await textOf(page, '.warnings')).toMatch(/left out as you asked \(1\).*Lines: 7/);
    await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
    expect(await textOf(page, '.paper .report-sources')).toMatch(record);
    await page.evaluate(() => dispatchEvent(new Event('afterprint')));

    // Other headers get none of the old choices; cells formatted as per cent are fractions already.
    const rows = [
      ['Class', 'EAD', 'PD %', 'LGD %'],
      ['corporate', 700, { percent: 0.02 }, { percent: 0.45 }],
    ];
    await take(page, 'book.csv', xlsx({ name: 'Book', rows }), 1);
    expect(await totalOf()).toBe(700);
    expect(await valueOf(page, `${EXPOSURES}[0].pd`)).toBe('2%');
    await page.click('.project-models button');
    expect(await textOf(page, '.table-record')).toMatch(record);

    await page.goto(page.url().split('#')[0] + linkTo({ model, editable: [] }, 'embed'));
    await press(page, 'More detail');
    expect(await textOf(page, '.compact .input-notes')).toMatch(record);
  });

  test('reads gross exposures, prices as vendors give them, and matrices as agencies print them', async () => {
    const page = await start('credit_risk_plus');
    const obligors = [
      ['Name', 'EAD', 'LGD', 'PD'],
      ['A', 1e6, '40%', '1%'],
      ['B', 2e6, '50%', '2%'],
    ];
    await take(page, 'gross.csv', csv(obligors), 2);
    await expect.poll(() => tileValue(page, 'Expected loss')).toBe(24_000);

    await show(page, 'market_var');
    const days = Array.from({ length: 40 }, (_, day) =>
      new Date(Date.UTC(2024, 0, 1 + day)).toISOString().slice(0, 10),
    );
    const quotes = days.flatMap((date, day) =>
      ['ENI', 'ISP'].map((ticker, at) => [date, ticker, 10 + at + (day % 3) / 10]),
    );
    await take(page, 'long.csv', csv([['Date', 'Ticker', 'Close'], ...quotes]), 40);
    expect(await valueOf(page, 'analysis.market_var.prices[1].ISP')).toBe('11.1');
    expect(await textOf(page, '.needs ol')).toContain('Give the amount held');
    expect(await valueOf(page, 'analysis.market_var.positions.ENI')).toBe('');

    await offer(
      page,
      'returns.csv',
      csv([['Date', 'Fund', 'Index'], ...days.map((date, day) => [date, day % 2 ? 1.2 : -1.5, 0.4 - (day % 2)])]),
    );
    expect(await openQuestions(page)).toEqual([expect.stringContaining('may be in per cent')]);
    await click(page, '[name="units.*"][value="percent"]');
    await click(page, '[name="read"][value="Index"]');
    await accept(page, 40);
    expect(await valueOf(page, 'analysis.market_var.returns[0].Fund')).toBe('−1.5%');
    expect(await page.$(control('analysis.market_var.positions.Index'))).toBeNull();
    expect(Object.keys((await modelOf(page)).imports ?? {})).toEqual(['analysis.market_var.returns']);

    const text = 'From,A,BBB,NR,D\nA,76,3.6,20,0.4\nBBB,4,74.4,20,1.6';
    const forward_rates = { text: 'Rating,1,2,3,4\nA,6,6,6,6\nBBB,6,6,6,6' };
    const credit_metrics = { ...oneBond.analysis.credit_metrics, transitions: { text }, forward_rates };
    await drop(page, 'model.json', JSON.stringify({ format: 1, analysis: { credit_metrics } }));
    // At a rate equal to its coupon the bond is at par: 98% × 106 + 2% × 51.13.
    await expect.poll(() => tileValue(page, 'Expected value')).toBeCloseTo(104.9, 1);
    await press(page, 'Edit as a grid');
    await previewed(page);
    expect(await textOf(page, DIALOG)).toContain('“NR”, a withdrawn rating, was shared out');
    await accept(page, 2);
    const cell = 'analysis.credit_metrics.transitions.rows[1][2]';
    expect(await valueOf(page, cell)).toBe('2%');
    await paste(page, cell, 'From\tA\tBBB\tD\nA\t95\t4\t1\nBBB\t5\t85\t10');
    await previewed(page);
    await accept(page, 2);
    await expect.poll(() => tileValue(page, 'Expected value')).toBeCloseTo(100.51, 1);
  });
});
