import { readFile } from 'node:fs/promises';
import type axe from 'axe-core';
import type { Frame, Page } from 'puppeteer-core';
import { expect } from 'vitest';

/** The control for a full model path, such as `analysis.lda.levels[0]`. */
export const control = (path: string) => `:is(input, select)[name="${path}"]`;

/** Waits until the results match the inputs, or are marked stale. */
export async function settled(page: Page, state: 'done' | 'stale' | 'unfinished' = 'done'): Promise<void> {
  await page.waitForSelector(`#results[data-state="${state}"]`);
}

/** Replaces a field's text, key by key. */
export async function type(page: Page, path: string, text: string): Promise<void> {
  await page.$eval(control(path), (input) => {
    (input as HTMLInputElement).focus();
    (input as HTMLInputElement).select();
  });
  await (text ? page.keyboard.type(text) : page.keyboard.press('Backspace'));
}

export async function paste(page: Page, path: string, text: string): Promise<void> {
  await page.$eval(
    control(path),
    (input, text) => {
      const event = new Event('paste', { bubbles: true, cancelable: true });
      input.dispatchEvent(Object.assign(event, { clipboardData: { getData: () => text } }));
    },
    text,
  );
}

/** After a click on the button `name`. A language is fetched before the page changes to it. */
export async function languageArrived(page: Page | Frame, name: string): Promise<void> {
  if (name !== 'EN' && name !== 'IT') return;
  await page.waitForFunction((code) => document.documentElement.lang === code, { polling: 20 }, name.toLowerCase());
}

/** Clicks the first button whose name starts with `name`. */
export async function press(page: Page, name: string): Promise<void> {
  const button = await page.waitForFunction(
    (name) =>
      [...document.querySelectorAll('button')].find((button) =>
        (button.ariaLabel ?? button.textContent).replace(/^\+ /, '').startsWith(name),
      ),
    {},
    name,
  );
  await page.evaluate((element) => element?.click(), button);
  await languageArrived(page, name);
}

/** Ticks or unticks one name of a check list. */
export const tick = (page: Page, path: string, name: string) =>
  page.$eval(`${control(path)}[value="${name}"]`, (box) => (box as HTMLElement).click());

export async function openExample(page: Page, title: string): Promise<void> {
  await press(page, 'Examples');
  await press(page, title);
  await settled(page);
}

export async function textOf(page: Page, selector: string): Promise<string> {
  await page.waitForSelector(selector);
  return page.$eval(selector, (element) => element.textContent.replaceAll('\u00a0', ' '));
}

export const valueOf = (page: Page, path: string) =>
  page.$eval(control(path), (input) => (input as HTMLInputElement).value);

/** The hint, echo or refusal beside a field. */
export const noteOf = (page: Page, path: string) =>
  page.$eval(control(path), (input) => document.getElementById(input.getAttribute('aria-describedby')!)!.textContent);

/** The text of the first of `parts` found in the first tile whose label starts with `label`. */
function tilePart(page: Page, label: string, ...parts: string[]): Promise<string> {
  return page.$$eval(
    '.tile',
    (tiles, label, parts) => {
      const found = tiles.find((tile) => tile.textContent.startsWith(label));
      const part = parts.map((part) => found?.querySelector(part)).find(Boolean);
      return part?.textContent.replaceAll('\u00a0', ' ') ?? `no tile "${label}"`;
    },
    label,
    parts,
  );
}

/** A tile's figure in full. */
export const tile = (page: Page, label: string) => tilePart(page, label, '.tile-full b', '.tile-value');

/** A tile's figure as its headline rounds it. */
export const headline = (page: Page, label: string) => tilePart(page, label, '.tile-value');

/** A tile's figure as a number, on the English page. */
export const tileValue = async (page: Page, label: string) =>
  Number((await tile(page, label)).replace('−', '-').replace(/[^\d.-]/g, '') || NaN);

/** Waits until a tile's figure is within a relative `tolerance` of `value`. */
export async function expectNear(page: Page, label: string, value: number, tolerance = 1e-4): Promise<void> {
  await expect.poll(async () => Math.abs((await tileValue(page, label)) / value - 1)).toBeLessThan(tolerance);
  await settled(page);
}

/** What axe-core finds wrong, and whether the page scrolls sideways. */
export async function accessibilityFaults(page: Page, onlyRules?: string[]): Promise<string[]> {
  if (!(await page.evaluate(() => 'axe' in window))) {
    await page.evaluate(await readFile(new URL('../../node_modules/axe-core/axe.min.js', import.meta.url), 'utf8'));
  }
  const options: axe.RunOptions = { resultTypes: ['violations'], ...(onlyRules && { runOnly: onlyRules }) };
  return page.evaluate(async (options) => {
    const { violations } = await (window as unknown as { axe: typeof axe }).axe.run(options);
    const faults = violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html.slice(0, 160)}`));
    const { scrollWidth, clientWidth } = document.documentElement;
    return scrollWidth > clientWidth ? [...faults, `${scrollWidth} px wide in ${clientWidth} px`] : faults;
  }, options);
}
