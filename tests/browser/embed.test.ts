import type { Frame, Page } from 'puppeteer-core';
import { describe, expect, test } from 'vitest';
import { browsers, serveSite, serveWiki, useBrowser, wikiPage } from './harness.ts';
import { settled, textOf, valueOf } from './page.ts';
import {
  boxText,
  choose,
  drop,
  embeddedIn,
  expectQuiet,
  fixture,
  hostileModel,
  largeModel,
  linkTo,
  saved,
} from './sharing.ts';

const MEAN = 'analysis.lda.cells[0].frequency.poisson.mean';

/** A mock wiki, on an origin of its own. */
async function wikiWith(html: string, site: string): Promise<string> {
  return (await serveSite({ pages: { 'index.html': wikiPage(html, site) } })).url.replace('127.0.0.1', 'localhost');
}

async function frameOf(page: Page, ready = '#results[data-state="done"]'): Promise<Frame> {
  await expect
    .poll(() =>
      page
        .frames()[1]
        ?.$(ready)
        .catch(() => null),
    )
    .toBeTruthy();
  return page.frames()[1]!;
}

const controls = (frame: Frame) => frame.$$eval('main [name]', (all) => all.map((one) => one.getAttribute('name')));
const expectedLoss = (frame: Frame) => frame.$eval('.tile-full b', ({ textContent }) => textContent);

async function enter(within: Page | Frame, selector: string, value: string) {
  await within.waitForSelector(selector);
  await within.$eval(
    selector,
    (input, value) => Object.assign(input, { value }).dispatchEvent(new Event('input', { bubbles: true })),
    value,
  );
}

describe.each(browsers)('%s', (name) => {
  const open = useBrowser(name);

  test('the snippet runs in a sandboxed frame, with only the chosen inputs, and the frame fits it', async () => {
    // The wiki and the calculator are behind one login.
    const pages: Record<string, string> = {};
    const site = await serveSite({ pages, cookie: 'session=1' });
    const signIn = (page: Page) =>
      page.browserContext().setCookie({ name: 'session', value: '1', domain: '127.0.0.1', sameSite: 'Lax' });
    const { page } = await open(site.url + fixture('smallest.link'), signIn);
    await settled(page);
    await choose(page, 'Share', 'Embed');
    const before = await boxText(page);
    await page.click('.chooser input[value$="amount"]');
    await expect.poll(async () => (await boxText(page)).split('src')[1]).not.toBe(before.split('src')[1]);
    await enter(page, `.preview [name="${MEAN}"]`, '30');
    await expect.poll(() => textOf(page, '.preview .tile-full b')).toBe('30,000');
    expect(await valueOf(page, MEAN)).toBe('10');
    const [snippet, , listener] = await page.$$eval('.copy-box textarea', (all) => all.map(({ value }) => value));
    expect(snippet).toContain('sandbox="allow-scripts"');

    pages['wiki.html'] = wikiPage(snippet! + listener!, site.url);
    const tab = await open(`${site.url}wiki.html`, signIn);
    const frame = await frameOf(tab.page);
    expect(await controls(frame)).toEqual([MEAN]);
    await expect.poll(() => frame.$eval('.assumptions', ({ textContent }) => textContent)).toContain('Amount1,000');
    await enter(frame, `[name="${MEAN}"]`, '25');
    await expect.poll(() => expectedLoss(frame)).toBe('25,000');
    await choose(frame, 'Reset');
    await expect.poll(() => expectedLoss(frame)).toBe('10,000');

    const spare = () => frame.evaluate(() => Math.abs(innerHeight - document.body.offsetHeight));
    await expect.poll(spare).toBeLessThanOrEqual(1);
    const brief = await frame.evaluate(() => innerHeight);
    await choose(frame, 'More detail');
    await expect.poll(() => frame.evaluate(() => innerHeight)).toBeGreaterThan(brief + 300);
    await expect.poll(() => frame.$eval('.compact-inputs', ({ textContent }) => textContent)).toContain('1,000');
    await choose(frame, 'Less detail');
    await expect.poll(() => frame.evaluate(() => innerHeight)).toBe(brief);
    expectQuiet(tab, site.url);
  });

  test('a format-1 embed offers text and pictures to copy in place of downloads', async () => {
    const site = await serveSite();
    const wiki = await serveWiki(site.url + fixture('two-cells.embed'));
    const tab = await open(wiki.url);
    const frame = await frameOf(tab.page);
    expect(await controls(frame)).toEqual(['analysis.lda.cells[1].frequency.poisson.mean']);
    await choose(frame, 'Export', 'CSV: Key figures');
    expect(await boxText(frame)).toContain('Expected loss,106000,');
    await frame.evaluate(() => void (document.execCommand = () => false));
    await choose(frame, 'Copy');
    await expect.poll(() => frame.$eval('.copy-box .note', ({ textContent }) => textContent)).toContain('Ctrl+C');
    await choose(frame, 'Close', 'PNG');
    await frame.waitForFunction(() => document.querySelector<HTMLImageElement>('.picture')?.naturalWidth);
    await choose(frame, 'Close', 'Close', 'Link to the full calculator');
    expect(await boxText(frame)).toContain(`${site.url}#model=1.`);
    expectQuiet(tab, wiki.url, site.url);
  });

  test('the full page in a sandboxed frame says that it cannot keep work, and offers the model as text', async () => {
    const site = await serveSite();
    const wiki = await serveWiki(site.url);
    const tab = await open(wiki.url);
    const frame = await frameOf(tab.page);
    await enter(frame, `[name="${MEAN}"]`, '123');
    const notice = await frame.waitForSelector('[data-subject="storage"]');
    expect(await notice!.evaluate(({ textContent }) => textContent)).toContain('allows no storage');
    await choose(frame, 'Save the project file');
    expect(await boxText(frame)).toContain('"mean": 123');
    expectQuiet(tab, wiki.url, site.url);
  });

  test('a model too large for an address is embedded from its saved calculator', async () => {
    const pages: Record<string, string> = {};
    const site = await serveSite({ pages });
    const { page } = await open(site.url);
    await settled(page);
    await drop(page, 'large.json', JSON.stringify(largeModel()));
    await page.waitForSelector('.sheet');
    await choose(page, 'Share', 'Embed');
    expect(await textOf(page, 'dialog .stack > .notice')).toContain('too large for an address');
    pages['large.html'] = (await saved(page, 'Save as calculator')).text;
    await enter(page, '.address input', `${site.url}large.html`);
    const wiki = await wikiWith(await boxText(page), site.url);
    const tab = await open(wiki);
    const frame = await frameOf(tab.page);
    expect(await frame.$eval('h1', ({ textContent }) => textContent)).toBe('Many losses');
    expectQuiet(tab, wiki, site.url);
  });

  test('a title stays text in the snippet, notes stay out of it, and a damaged embed shows no figures', async () => {
    const site = await serveSite();
    const { page } = await open(
      site.url + linkTo({ ...hostileModel, notes: 'Private', sources: { [MEAN]: 'Private' } }),
    );
    await choose(page, 'Share', 'Embed');
    const snippet = await boxText(page);
    expect(embeddedIn(snippet)).not.toContain('Private');
    const wiki = await open(await wikiWith(snippet, site.url));
    await frameOf(wiki.page);
    expect(await wiki.page.$eval('iframe', ({ title }) => title)).toBe(hostileModel.title);
    expect(await wiki.page.evaluate('window.injected ?? document.images.length')).toBe(0);

    const damaged = await open(site.url + fixture('two-cells.embed').slice(0, -5));
    expect(await textOf(damaged.page, '[role="alert"]')).toContain('damaged');
    expect(await damaged.page.$('.tile')).toBeNull();
  });
});
