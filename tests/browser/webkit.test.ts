// A lecturer's journey in WebKit, by mouse and keyboard. With TAILCAP_SCREENSHOTS=<folder>, each step leaves a picture there.
import { expect, test } from 'vitest';
import { serveSite, serveWiki, wikiPage } from './harness.ts';
import { control } from './page.ts';
import { embeddedIn, fixture } from './sharing.ts';
import { openWebKit, testsInWebKit } from './webkit.ts';

const CELL = 'analysis.lda.cells[0]';
const [TYPICAL, RARE] = [control(`${CELL}.severity.typical`), control(`${CELL}.severity.rare`)];
const DONE = '#results[data-state="done"]';
const CAPTION = 'Halve the typical loss, and watch <b>the tail</b>.';

/** Of 250 lognormal losses, one in 100 of which exceeds `rare`. */
const expectedLoss = (typical: number, rare: number) =>
  250 * typical * Math.exp((Math.log(rare / typical) / 2.326347874) ** 2 / 2);

test.runIf(testsInWebKit)('an embed is made in WebKit, and works in a wiki behind a login', async () => {
  const pages: Record<string, string> = {};
  const site = await serveSite({ pages, cookie: 'session=1' });
  const webkit = await openWebKit();
  const expectLoss = async (value: number) => {
    const shown = async () => Number((await webkit.textOf(`${DONE} .tile-full b`)).replace(/\D/g, ''));
    await expect.poll(async () => Math.abs((await shown()) / value - 1)).toBeLessThan(1e-5);
  };
  await webkit.goto(site.url);
  await webkit.setCookie('session', '1');
  await webkit.goto(`${site.url}#lda`);
  await expectLoss(250 * Math.exp(9.706 + 1.074 ** 2 / 2));
  await webkit.press('Typical and rare');
  await webkit.type(TYPICAL, '20k');
  await webkit.type(RARE, '200k');
  await expectLoss(expectedLoss(20_000, 200_000));
  await webkit.screenshot('webkit-1-model');

  await webkit.press('Share');
  await webkit.press('Embed');
  for (const locked of ['rare', 'levels[0]']) await webkit.click(`.chooser input[value$="${locked}"]:checked`);
  await expect.poll(() => webkit.textOf('.preview .assumptions')).toMatch(/Rare loss.*Level/);
  await webkit.type('.caption textarea', CAPTION);
  await expect.poll(async () => embeddedIn(await webkit.valueOf('.copy-box textarea'))).toContain(CAPTION);
  await expect.poll(() => webkit.textOf('.preview .compact-caption')).toBe(CAPTION);
  await webkit.screenshot('webkit-2-dialog');
  const snippet = await webkit.valueOf('.copy-box textarea');
  pages['wiki.html'] = wikiPage(snippet + (await webkit.valueOf('details:last-of-type textarea')), site.url);

  await webkit.goto(`${site.url}wiki.html`);
  await webkit.enterFrame();
  await expectLoss(expectedLoss(20_000, 200_000));
  expect(await webkit.textOf('.compact-caption')).toBe(CAPTION);
  expect(await webkit.textOf('.assumptions')).toMatch(/Lognormal.*Rare loss€200,000/);
  expect(await webkit.evaluate(() => [...document.querySelectorAll('main [name]')].length)).toBe(2);
  await webkit.screenshot('webkit-3-wiki');
  await webkit.type(TYPICAL, '10k');
  await expectLoss(expectedLoss(10_000, 200_000));
  await webkit.screenshot('webkit-4-changed');
  await webkit.type(TYPICAL, '300k');
  expect(await webkit.valueOf(`${RARE}[readonly][aria-invalid="true"]`)).toBe('200,000');
  await webkit.screenshot('webkit-5-refused');
  await webkit.press('Reset');
  await expectLoss(expectedLoss(20_000, 200_000));
  expect(await webkit.evaluate(() => Math.abs(innerHeight - document.body.offsetHeight))).toBeLessThanOrEqual(1);

  // A snippet of the first release points at the site's own page.
  const released = await serveWiki((await serveSite()).url + fixture('two-cells.embed'));
  await webkit.goto(released.url);
  await webkit.enterFrame();
  await expectLoss(106_000);
  await webkit.screenshot('webkit-6-released');
});
