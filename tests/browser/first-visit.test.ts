// A student's journey, by finger. With TAILCAP_SCREENSHOTS=<folder>, each step leaves a picture there.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { ElementHandle, Page } from 'puppeteer-core';
import { describe, expect, test } from 'vitest';
import { root } from '../../scripts/paths.ts';
import { ITALIAN_NAMES } from '../../www/analyses/example-names';
import { type Model, type Report, sameData } from '../../www/state/model';
import { withNames } from '../../www/ui/example-language';
import { browsers, serveSite, singleFileUrl, useAnalyses, useBrowser } from './harness.ts';
import { languageArrived, accessibilityFaults, control, headline, press, settled, textOf, valueOf } from './page.ts';
import { expectQuiet } from './sharing.ts';

const PHONE = { width: 360, height: 720, isMobile: true, hasTouch: true };
const exposure = (row: number, column: string) => `analysis.credit_capital.exposures[${row}].${column}`;

/** Taps buttons, links and terms in turn, each by the start of its text, in the open menu or dialog if there is one. */
async function tap(page: Page, ...names: string[]): Promise<void> {
  for (const name of names) {
    const found = await page.waitForFunction(
      (name) => {
        const scope = document.querySelector('dialog[open], .menu > ul, .number-keys') ?? document;
        return [...scope.querySelectorAll('button, a, .term')].find(({ textContent }) => textContent.startsWith(name));
      },
      {},
      name,
    );
    await (await inMiddle(found as ElementHandle)).tap();
    await languageArrived(page, name);
  }
}

async function inMiddle(element: ElementHandle | null): Promise<ElementHandle> {
  await element!.evaluate(async (element) => {
    element.scrollIntoView({ block: 'center', inline: 'nearest' });
    await new Promise(requestAnimationFrame);
  });
  return element!;
}

let steps = 0;

async function step(page: Page, name: string): Promise<void> {
  const folder = process.env.TAILCAP_SCREENSHOTS;
  if (folder) await page.screenshot({ path: join(folder, `visit-${String(++steps).padStart(2, '0')}-${name}.png`) });
}

const focused = (page: Page) => page.evaluate(() => document.activeElement?.getAttribute('name'));

/** The key figure's text, if it is on the screen with nothing over it. */
const keyFigure = (page: Page) =>
  page.evaluate(() => {
    const figure = document.querySelector('.key-figure b');
    const { x = 0, y = 0 } = figure?.getBoundingClientRect() ?? {};
    return document.elementFromPoint(x + 4, y + 4) === figure && figure?.textContent;
  });

const ticks = (page: Page) =>
  page.$eval('#results .chart [aria-label="x-axis tick label"]', ({ innerHTML }) => innerHTML);

describe.runIf(browsers.includes('chromium'))('a first visit on a phone', () => {
  const open = useBrowser('chromium');

  test('leads from the live example to a question, its working and its manual, offline too', async () => {
    const site = await serveSite({ isolated: true });
    const tab = await open(site.url, (page) => page.setViewport(PHONE));
    const { page } = tab;
    await settled(page);
    expect(await headline(page, 'VaR')).toBe('€10.37m');
    expect(await textOf(page, '.welcome')).toContain('how much capital');
    await step(page, 'arrival');

    await tap(page, 'VaR');
    expect(await textOf(page, '.term-meaning')).toContain('one period in 1,000 loses more');
    await step(page, 'term');

    // The figure follows a finger on a slider. The axis waits until the finger is lifted.
    const slider = await inMiddle(await page.$('[aria-label^="Mean of the log"][type="range"]'));
    const [x, y] = await (slider as ElementHandle<HTMLInputElement>).evaluate((input) => {
      const { x, y, width, height } = input.getBoundingClientRect();
      const share = (input.valueAsNumber - Number(input.min)) / (Number(input.max) - Number(input.min));
      return [x + 8 + (width - 16) * share, y + height / 2] as const;
    });
    await expect.poll(() => keyFigure(page)).toBe('€10.37m');
    await page.touchscreen.touchStart(x, y);
    await page.touchscreen.touchMove(x + 20, y);
    await expect.poll(() => keyFigure(page)).toMatch(/^€[2-9]\d\.\d+m$/);
    await settled(page);
    const held = await ticks(page);
    await page.touchscreen.touchMove(x + 2, y);
    await expect.poll(() => keyFigure(page)).toMatch(/^€1[1-3]\.\d+m$/);
    await settled(page);
    expect(await page.$('.term-meaning')).toBeNull();
    await step(page, 'sliding');
    expect(await ticks(page)).toBe(held);
    await page.touchscreen.touchEnd();
    await page.waitForSelector('#results svg.held', { hidden: true });
    expect(await ticks(page)).not.toBe(held);

    await tap(page, 'Start here');
    // A sensitivity is asked of a model, so no question starts one.
    const analyses = readdirSync(join(root, 'examples')).filter((name) => name !== 'sensitivity');
    expect(await page.$$('.questions button')).toHaveLength(analyses.length);
    expect(await accessibilityFaults(page)).toEqual([]);
    await step(page, 'start');
    await tap(page, 'What do the rules ask for a loan book?');
    await expect.poll(() => valueOf(page, exposure(1, 'name'))).toBe('Manufacturer');
    await settled(page);
    expect(await page.$('.welcome')).toBeNull();

    // An untouched example follows the language.
    await tap(page, 'IT');
    await expect.poll(() => valueOf(page, exposure(1, 'name'))).toBe('Manifattura');
    await settled(page);
    await (await inMiddle(await page.$(control(exposure(1, 'ead'))))).tap();
    expect(await page.evaluate(() => (document.activeElement as HTMLElement).inputMode)).toBe('decimal');
    await page.evaluate(() => (document.activeElement as HTMLInputElement).select());
    await page.keyboard.type('50');
    await tap(page, 'mln');
    expect(await focused(page)).toBe(exposure(1, 'ead'));
    // The book needed 13.07m, of which this loan, at half the size, 1.254m.
    await expect.poll(() => keyFigure(page)).toMatch(/^14,3[23]\smln\s€$/);
    await step(page, 'typing');

    // A changed one is the reader's own.
    await page.evaluate(() => (document.activeElement as HTMLElement).blur());
    await tap(page, 'EN', 'How it is computed');
    expect(await valueOf(page, exposure(1, 'name'))).toBe('Manifattura');
    const working = await textOf(page, '.working');
    const [w, b] = [Math.expm1(-50 * 0.004) / Math.expm1(-50), (0.11852 - 0.05478 * Math.log(0.004)) ** 2];
    for (const value of [w, b]) expect(working).toContain(`= ${value.toFixed(5)}`);
    await inMiddle(await page.$('.working li:nth-child(3)'));
    await step(page, 'working');

    await expect.poll(() => page.evaluate(() => navigator.serviceWorker.controller !== null)).toBe(true);
    await site.close();
    await page.reload();
    await settled(page);
    await tap(page, 'In the manual');
    await expect.poll(() => textOf(page, '.manual :focus')).toBe('Regulatory capital: credit_capital');
    // axe takes a link to a fragment for a skip link once it is scrolled off the screen.
    expect((await accessibilityFaults(page)).filter((fault) => !fault.startsWith('skip-link'))).toEqual([]);
    await step(page, 'manual');
    await tap(page, 'Glossary');
    await page.type('.glossary input', 'evt');
    expect(await textOf(page, '.glossary dl')).toMatch(/^EVT, extreme value theory/);
    await step(page, 'glossary');
    await tap(page, 'Start', 'What can a portfolio lose tomorrow?');
    await page.waitForSelector(control('analysis.market_var.window'));
    await settled(page);
    await tap(page, 'How it is computed');
    expect(await textOf(page, '.working')).toContain('= 2.326348 × €');
    await inMiddle(await page.$('.working li:nth-child(2)'));
    await step(page, 'normal');
    expectQuiet(tab, site.url);
  });

  test('finds the manual in the single file', async () => {
    const tab = await open(`${singleFileUrl}#manual/market/backtest`);
    expect(await textOf(tab.page, '.manual article h3')).toBe('Market risk');
    expectQuiet(tab, singleFileUrl);
  });
});

describe('at a desk', () => {
  const start = useAnalyses();

  test('a grid is one Tab stop, with the arrow keys inside', async () => {
    const page = await start('credit_capital');
    await page.focus(control(exposure(0, 'name')));
    for (const key of ['Enter', 'ArrowRight', 'ArrowDown', 'ArrowRight'] as const) await page.keyboard.press(key);
    expect(await focused(page)).toBe(exposure(2, 'ead'));
    await page.keyboard.press('Tab');
    expect(await page.evaluate(() => document.activeElement?.closest('table'))).toBeNull();
    await page.keyboard.down('Shift');
    await page.keyboard.press('Tab');
    await page.keyboard.up('Shift');
    expect(await focused(page)).toBe(exposure(2, 'ead'));
  });

  test('every example has the same figures and warnings under its Italian names', async () => {
    const page = await start('insurance');
    await press(page, 'IT');
    await expect.poll(() => valueOf(page, 'analysis.insurance.cell.name')).toBe('Rapine');
    await settled(page);
    expect(await textOf(page, '.printed')).toContain('Premio · Per evento');

    const run = async (model: Model) => {
      const { summary, warnings } = await page.evaluate(
        (model) => (window as unknown as { tailcap: { run: (model: unknown) => Promise<Report> } }).tailcap.run(model),
        model,
      );
      return [summary.figures.map(({ value }) => value?.toPrecision(9)), warnings.map(({ code }) => code)];
    };
    for (const [name, names] of Object.entries(ITALIAN_NAMES)) {
      for (const file of readdirSync(join(root, 'examples', name))) {
        const english = JSON.parse(readFileSync(join(root, 'examples', name, file), 'utf8')) as Model;
        const italian = { ...english, analysis: withNames(english.analysis, names) };
        if (!sameData(italian, english)) expect.soft(await run(italian), file).toEqual(await run(english));
      }
    }
  });
});
