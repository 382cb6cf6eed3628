// Links and storage as the first release wrote them. The figures are those that it gave.
import { inflateSync } from 'node:zlib';
import type { Page } from 'puppeteer-core';
import { describe, expect, test } from 'vitest';
import { serveSite, useBrowser } from './harness.ts';
import { settled, textOf } from './page.ts';
import { boxText, choose, expectQuiet, fixture, modelNames, saved } from './sharing.ts';

const releasedVar: Record<string, number> = {
  'many-losses': 94_786_902.2,
  'Perdite più vecchie': 590_755.91,
  'Bank robberies': 5_911_979.29,
};
/** The exact method's promise. The pins of the Rust tests are tighter. */
const TOLERANCE = 1e-4;

type Titled = { title: string };
type Levels = { levels: { var: number }[] };

const unpack = (packed: string) => inflateSync(Buffer.from(packed, 'base64url')).toString();
const linked = (address: string) => JSON.parse(unpack(address.split('.').at(-1)!)) as Titled;

const storage = JSON.parse(fixture('storage.json')) as Record<string, string>;
const keptModels = Object.entries(storage)
  .filter(([key]) => key.includes('.work.'))
  .map(([, text]) => JSON.parse(text) as { json?: string; packed: string })
  .map(({ json, packed }) => JSON.parse(json ?? unpack(packed)) as Titled);
const kept = (title: string) => keptModels.find((model) => model.title === title)!;

/** The page's model has all that the released one had, and gives its figure. */
async function expectWhole(page: Page, model: unknown, released: Titled): Promise<void> {
  expect(model).toMatchObject(released);
  const found = await page.evaluate(async (model) => {
    const { capital, total } = (await window.tailcap.run(model)).result as { capital?: Levels; total: Levels };
    return (capital ?? total).levels[0]!.var;
  }, model);
  expect(Math.abs(found / releasedVar[released.title]! - 1), released.title).toBeLessThan(TOLERANCE);
}

async function expectOpen(page: Page, released: Titled): Promise<void> {
  await expect.poll(() => page.title()).toContain(released.title);
  await settled(page);
  await expectWhole(page, JSON.parse((await saved(page, 'Share', 'Save the model file')).text), released);
}

describe('what the first release wrote', () => {
  const open = useBrowser();

  test('a link with a table as text opens whole', async () => {
    const site = await serveSite({ isolated: true });
    const tab = await open(site.url + fixture('text-table.link'));
    await expectOpen(tab.page, linked(fixture('text-table.link')));
    expect(await textOf(tab.page, '[data-table]')).toContain('3,120');
    expectQuiet(tab, site.url);
  });

  test('an embed with a table as text opens whole, with its one input', async () => {
    const site = await serveSite();
    const tab = await open(site.url + fixture('text-table.embed'));
    await settled(tab.page);
    const inputs = await tab.page.$$eval('main [name]', (all) => all.map((one) => one.getAttribute('name')));
    expect(inputs).toEqual(['analysis.loss_fit.levels[0]']);
    await choose(tab.page, 'Link to the full calculator');
    await expectWhole(tab.page, linked(await boxText(tab.page)), linked(fixture('text-table.link')));
    expectQuiet(tab, site.url);
  });

  test('its storage brings back the language, the theme, the open work and the earlier work', async () => {
    const site = await serveSite({ isolated: true });
    const tab = await open(site.url, (page) =>
      page.evaluateOnNewDocument((storage) => {
        // Firefox also runs this in the blank tab, which has no storage.
        if (location.protocol === 'http:') Object.assign(localStorage, storage);
      }, storage),
    );
    const { page } = tab;
    await settled(page);
    const look = await page.$eval('html', ({ lang, dataset }) => [lang, dataset['theme']]);
    expect(look).toEqual(['it', 'dark']);
    await choose(page, 'EN');
    await expectOpen(page, kept('Perdite più vecchie'));

    await page.evaluate(() => void (location.hash = 'lda'));
    await expectOpen(page, kept('Bank robberies'));

    expect(await textOf(page, '.project-menu button')).toBe('Lavori precedenti');
    await page.reload();
    await settled(page);
    expect(await modelNames(page)).toEqual(['Rapine in banca', 'many-losses', 'Perdite più vecchie']);
    await choose(page, 'EN', 'many-losses');
    await expectOpen(page, kept('many-losses'));
    expectQuiet(tab, site.url);
  });
});
