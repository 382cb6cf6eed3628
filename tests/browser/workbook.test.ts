import { readFileSync } from 'node:fs';
import type { Page } from 'puppeteer-core';
import { describe, expect, test } from 'vitest';
import { forbidWorkers, modeOf } from './harness-engine.ts';
import { browsers, serveSite, singleFileUrl, useBrowser } from './harness.ts';
import { press, settled, textOf, tile } from './page.ts';
import { drop, expectQuiet, onDisk, saved } from './sharing.ts';

const register = (extension: string) =>
  readFileSync(new URL(`../fixtures/tables/register.${extension}`, import.meta.url));

/** Drops a copy of the register on the page, and returns the VaR fitted to it. */
async function fit(page: Page, extension: string): Promise<string> {
  await drop(page, `register.${extension}`, register(extension));
  await press(page, 'Use the table (rows: 39)');
  await page.waitForSelector('.table-import', { hidden: true });
  await settled(page);
  expect(await textOf(page, '.standfirst')).toContain('39 losses');
  return tile(page, 'VaR 99.9%');
}

/** The CSV's VaR, in the currency that only the workbooks' heading names. */
const plainFit = async (page: Page) => `€${await fit(page, 'csv')}`;

describe.each(browsers)('a workbook in %s', (browser) => {
  const open = useBrowser(browser);

  test('opens from the single file, and from a calculator saved from the site', async () => {
    const site = await open(`${(await serveSite()).url}#loss_fit`);
    await site.page.waitForSelector('[data-table]');
    const expected = await plainFit(site.page);
    const calculator = await saved(site.page, 'Share', 'Save as calculator');

    for (const url of [`${singleFileUrl}#loss_fit`, onDisk(calculator.name, calculator.text)]) {
      const tab = await open(url);
      await tab.page.waitForSelector('[data-table]');
      expect(await fit(tab.page, 'xlsx')).toBe(expected);
      expectQuiet(tab, url.split('#')[0]!);
    }
  });

  test.for(['threads', 'single'])('is refused when damaged, and the next one opens, in %s mode', async (mode) => {
    const { url } = await serveSite({ isolated: true });
    const { page } = await open(`${url}#loss_fit`, mode === 'single' ? forbidWorkers : undefined);
    await page.waitForSelector('[data-table]');
    const expected = await plainFit(page);
    for (const extension of ['xlsx', 'xls', 'ods']) {
      await drop(page, `cut.${extension}`, register(extension).subarray(0, 1500));
      expect(await textOf(page, '.table-import [role="alert"] .problem')).toContain('This workbook is damaged');
      await page.keyboard.press('Escape');
      await page.waitForSelector('.table-import', { hidden: true });
      expect(await fit(page, extension), extension).toBe(expected);
    }
    expect(await modeOf(page)).toBe(mode);
  });
});
