import type { Page } from 'puppeteer-core';
import readWorkbook from 'read-excel-file/node';
import { describe, expect, test } from 'vitest';
import { browsers, serveSite, useBrowser } from './harness.ts';
import { settled, textOf, type } from './page.ts';
import {
  boxText,
  choose,
  drop,
  expectQuiet,
  fixture,
  hostileModel,
  hostileNames,
  largeModel,
  linkTo,
  saved,
} from './sharing.ts';

const WHOLE_PROJECT = 'dialog label:nth-of-type(2) [name="scope"]';

/** Presses the report dialog's button, and gives the text of what the browser is asked to print. */
async function printed(page: Page): Promise<string> {
  const paper = await page.evaluateHandle(() => {
    const paper = { text: '' };
    window.print = () => (paper.text = document.querySelector('.paper.ready')!.textContent.replaceAll('\u00a0', ' '));
    return paper;
  });
  await page.locator('dialog .primary').click();
  await page.waitForFunction((paper) => paper.text, {}, paper);
  return (await paper.jsonValue()).text;
}

describe.each(browsers)('%s', (name) => {
  const open = useBrowser(name);

  test('tables leave in the reader’s number format, and no name becomes a formula', async () => {
    const site = await serveSite();
    const tab = await open(site.url + linkTo(hostileModel));
    const { page } = tab;
    await settled(page);
    await choose(page, 'Export', 'Tables and charts');
    expect((await saved(page, 'CSV: Key figures')).text).toContain('Expected loss,7507.5,');
    const tables = await page.$$eval('[aria-label^="CSV"]', (buttons) => buttons.map(({ ariaLabel }) => ariaLabel!));
    let all = '';
    for (const table of tables) all += (await saved(page, table)).text;
    expect(all).toContain("\r\n'=1+1,");
    expect(all).not.toMatch(/(^|[,"])=/m);

    await choose(page, 'Close', 'IT', 'Esporta', 'Tabelle e grafici');
    expect((await saved(page, 'CSV: Cifre principali')).text).toContain(';7507,5;');
    await page.evaluate(() => {
      navigator.clipboard.writeText = () => Promise.reject(new Error('Forbidden'));
    });
    await choose(page, 'Copia per Excel: Cifre principali');
    await page.waitForSelector('.copy-box');
    expect(await boxText(page)).toContain('\t7507,5\t');
    expectQuiet(tab, site.url);
  });

  test('every chart stands alone on white, even from the dark theme, and names stay text', async () => {
    const site = await serveSite();
    const tab = await open(site.url + linkTo(hostileModel));
    const { page } = tab;
    await settled(page);
    await choose(page, 'Dark theme', 'Export', 'Tables and charts');
    await page.waitForSelector('[aria-label^="SVG"]');
    const charts = await page.$$eval('[aria-label^="SVG"]', (all) => all.map(({ ariaLabel }) => ariaLabel!.slice(5)));
    expect(charts, 'a chart of a closed tab').toContain('How rarely each loss is exceeded');

    let words = '';
    for (const chart of charts) {
      const { text } = await saved(page, `SVG: ${chart}`);
      expect(text).not.toMatch(/var\(|currentcolor|rgb\(236, 232, 225\)/i);
      const parsed = await page.evaluate((svg) => {
        const picture = new DOMParser().parseFromString(svg, 'image/svg+xml');
        const foreign = picture.querySelectorAll('parsererror, script, img, b, foreignObject, [onerror]').length;
        return { foreign, words: [...picture.querySelectorAll('text')].map((text) => text.textContent) };
      }, text);
      expect(parsed.foreign).toBe(0);
      expect(parsed.words[0]).toBe(chart);
      words += parsed.words.join(' ');
    }
    expect(words).toContain(hostileNames[0]!.slice(0, 10));

    const { bytes } = await saved(page, `PNG: ${charts[0]}`);
    const pixels = await page.evaluate(async (base64) => {
      const image = Object.assign(new Image(), { src: `data:image/png;base64,${base64}` });
      await image.decode();
      const context = new OffscreenCanvas(image.width, image.height).getContext('2d')!;
      context.drawImage(image, 0, 0);
      const { data } = context.getImageData(0, 0, image.width, image.height);
      const white = new Uint32Array(data.buffer).filter((pixel) => pixel === 0xffffffff).length;
      return { width: image.width, white: white / (data.length / 4) };
    }, bytes.toString('base64'));
    expect(pixels.width).toBe(1616);
    expect(pixels.white).toBeGreaterThan(0.4);
    expect(pixels.white).toBeLessThan(0.98);
    expect(await page.evaluate('window.injected ?? document.documentElement.dataset.theme')).toBe('dark');
    expectQuiet(tab, site.url);
  });

  test('a long input table is exported whole, and printed as a sample that says so', async () => {
    const site = await serveSite();
    const { page } = await open(site.url);
    await settled(page);
    await drop(page, 'large.json', JSON.stringify(largeModel()));
    await page.waitForSelector('.sheet');
    await settled(page);
    await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
    expect(await textOf(page, '.paper [data-section="data"]')).toContain('The first 25 of 100,000 rows');
    const { text } = await saved(page, 'Export', 'Tables and charts', 'CSV: How large');
    const [, ...losses] = text.trim().split('\r\n');
    expect(losses.map(Number)).toEqual(largeModel().analysis.lda.cells[0]!.severity.empirical.losses);
  });

  test('the printed report has the inputs that gave its figures, every tab, the method and the seed', async () => {
    const site = await serveSite();
    const tab = await open(site.url + fixture('two-cells.link'));
    const { page } = tab;
    await settled(page);
    await type(page, 'analysis.lda.cells[0].frequency.poisson.mean', '-');
    await settled(page, 'stale');
    await choose(page, 'Export', 'Report');
    const text = await printed(page);
    for (const part of [
      /MethodSimulationScenarios100,000Seed4711/,
      /Computed withTailcap \d+\.\d+/,
      /changes that were not computed/,
      /€106,000/,
      /± €\d/,
      /How rarely each loss is exceeded/,
      /What it assumes/,
      /Losses a year, λ20/,
      /1,000; 2,000; 6,000/,
    ]) {
      expect(text).toMatch(part);
    }
    await choose(page, 'Close');
    await expect.poll(() => page.$('.paper')).toBeNull();
    expect(await page.$$('[role="tabpanel"]')).toHaveLength(1);
    expectQuiet(tab, site.url);
  });

  test('a project’s workbook and report give each model its own currency, and an unsound one no figures', async () => {
    const site = await serveSite();
    const tab = await open(site.url);
    const { page } = tab;
    const model = (title: string, currency: string, mean: number | string) => {
      const cells = [{ name: '001', frequency: { poisson: { mean } }, severity: { constant: { amount: 1000.25 } } }];
      return { format: 1, title, currency, analysis: { lda: { cells } } };
    };
    const sources = { 'analysis.lda.cells[0].frequency.poisson.mean': 'Audit' };
    const models = [
      { ...model('=1+1', 'EUR', 4), sources },
      model('Dollars', 'USD', 8),
      model('Wrong', 'EUR', -1),
      model('Blank', 'EUR', ''),
    ];
    await settled(page);
    await drop(page, 'alfa.json', JSON.stringify({ format: 1, title: 'Alfa', notes: 'For the board', models }));
    await expect.poll(() => page.title()).toContain('=1+1');
    await settled(page);
    await page.locator('.model-notes summary').click();
    await page.locator('textarea[name="notes"]').fill('Written after the run');

    await choose(page, 'Export', 'Excel workbook');
    await page.locator(WHOLE_PROJECT).click();
    const sheets = await readWorkbook((await saved(page, 'Save the workbook')).bytes);
    const rowsOf = (name: string) => sheets.find(({ sheet }) => sheet === name)!.data;
    const summary = rowsOf('Summary');
    expect(summary.filter(([label]) => label === 'Expected loss').map(([, value]) => value)).toEqual([4001, 8002]);
    expect(summary.flat().join()).toMatch(/=1\+1.*Wrong.*How often › Losses a year, λ: .*−1.*Blank.*not filled in/);
    expect(rowsOf('2 Inputs')).toContainEqual(['How large', 'Amount', 1000.25]);
    expect(rowsOf('Notes and sources').slice(4)).toEqual([
      [null, 'Notes on the project', 'For the board'],
      ['=1+1', 'Notes', 'Written after the run'],
      ['=1+1', 'Source: How often › Losses a year, λ', 'Audit'],
    ]);

    await choose(page, 'Close', 'Export', 'Report');
    for (const choice of [WHOLE_PROJECT, 'dialog [value="working"]']) await page.locator(choice).click();
    const [front, euros, dollars, wrong] = (await printed(page)).split(/\d\. (?==1|Dollars|Wrong|Blank)/);
    expect(front).toMatch(/Alfa.*For the board.*Contents/);
    expect(euros).toMatch(/€4,001.*Written after the run.*Audit/);
    expect(dollars).toContain('$8,002');
    expect(dollars).not.toMatch(/€|How it is computed/);
    expect(wrong).not.toContain('Expected loss');
    expect(await page.$('.paper :is(button, input, select)')).toBeNull();
    expectQuiet(tab, site.url);
  });

  test.runIf(name === 'chromium')('the browser’s own Print gives the report, with no controls', async () => {
    const site = await serveSite();
    const { page } = await open(site.url);
    await settled(page);
    await page.emulateMediaType('print');
    await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
    const text = await page.evaluate(() => document.body.innerText);
    expect(text).toMatch(/Bank robberies.*Exact.*€10,373,323.*Inputs.*9\.706.*How it is computed/s);
    expect(await page.$$eval('button, input', (all) => all.filter((one) => one.checkVisibility()).length)).toBe(0);
  });
});
