import { readdirSync } from 'node:fs';
import type { Page } from 'puppeteer-core';
import { describe, expect, test } from 'vitest';
import { serveSite, useBrowser } from './harness.ts';
import { accessibilityFaults, settled } from './page.ts';
import { boxText, choose, drop, expectQuiet, fixture, saved } from './sharing.ts';

const analyses = readdirSync(new URL('../../examples', import.meta.url), { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => name);

const firstTile = (page: Page) => page.$eval('#results .tile-figure', ({ textContent }) => textContent);

/** Runs axe-core in both themes. Only colours differ between them. */
async function expectAccessible(page: Page, place: string): Promise<void> {
  const setTheme = (theme: string) =>
    page.evaluate((theme) => (document.documentElement.dataset['theme'] = theme), theme);
  await setTheme('dark');
  expect.soft(await accessibilityFaults(page, ['color-contrast']), `${place}, dark`).toEqual([]);
  await setTheme('light');
  expect.soft(await accessibilityFaults(page), place).toEqual([]);
}

async function openDialog(page: Page, ready: string, ...names: string[]): Promise<void> {
  await choose(page, ...names);
  await page.waitForSelector(`dialog ${ready}`);
  await expectAccessible(page, names.join(' › '));
}

describe('every analysis', { timeout: 300_000 }, () => {
  const open = useBrowser();

  test.each(analyses)('%s is accessible, exports, embeds, and opens again from its file', async (name) => {
    const site = await serveSite({ isolated: true });
    const tab = await open(`${site.url}#${name}`);
    const { page } = tab;
    await settled(page);
    const figure = await firstTile(page);
    const model = JSON.parse((await saved(page, 'Share', 'Save the model file')).text) as { analysis: object };
    expect(Object.keys(model.analysis)).toEqual([name]);

    await expectAccessible(page, 'The page');
    for (const other of await page.$$('[role="tab"][aria-selected="false"]')) {
      await other.click();
      await expectAccessible(page, await other.evaluate(({ textContent }) => textContent));
    }

    await openDialog(page, '.items', 'Export', 'Tables and charts');
    const files = '[aria-label^="CSV"], [aria-label^="SVG"]';
    for (const file of await page.$$eval(files, (all) => all.map(({ ariaLabel }) => ariaLabel!))) {
      expect.soft((await saved(page, file)).text, file).not.toMatch(/^$|var\(--|undefined|NaN|\[object/);
    }

    await openDialog(page, '.preview [data-state="done"]', 'Close', 'Share', 'Embed');
    await boxText(page);
    const embed = await open(await page.$eval('details textarea', ({ value }) => value));
    await settled(embed.page);
    expect(await firstTile(embed.page)).toBe(figure);
    await choose(embed.page, 'More detail');
    await embed.page.waitForSelector('.input-sections dd');
    await expectAccessible(embed.page, 'The embed');
    const buttons = await embed.page.$$eval('#results button', (all) => all.map(({ textContent }) => textContent));
    expect.soft(buttons.filter((text) => text.endsWith('→'))).toEqual([]);

    const other = await open(site.url);
    await settled(other.page);
    await drop(other.page, 'model.json', JSON.stringify({ ...model, title: 'My model' }));
    await expect.poll(() => other.page.title()).toContain('My model');
    await settled(other.page);
    expect(await firstTile(other.page)).toBe(figure);
    for (const each of [tab, embed, other]) expectQuiet(each, site.url);
  });

  test('shares accessible notices and dialogs', async () => {
    const { page } = await open((await serveSite()).url);
    await settled(page);
    for (const file of ['smallest.json', 'two-cells.json']) await drop(page, file, fixture(file));
    await page.waitForSelector('.project-models li + li');
    await choose(page, 'This model', 'Delete', 'This model', 'Notes and sources');
    await page.waitForSelector('.sources option + option');
    await page.waitForSelector('.notices .notice');
    await expectAccessible(page, 'A notice');
    await openDialog(page, '.copy-box', 'Share', 'Link');
    await openDialog(page, '.kept', 'Close', 'Open', 'Projects');
    await openDialog(page, '.blank-models', 'Close', '+ New model');
  });
});
