import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Page } from 'puppeteer-core';
import { expect, test } from 'vitest';
import merton from '../../examples/merton/textbook.json' with { type: 'json' };
import { root, siteFolder } from '../../scripts/paths.ts';
import { CHUNK_FOLDER, SERVICE_WORKER } from '../../www/hosting/layout.ts';
import { serveSite, useBrowser } from './harness.ts';
import { accessibilityFaults, noteOf, settled, textOf, type, valueOf } from './page.ts';
import { choose, linkTo, modelNames, noticeOf, titleOf } from './sharing.ts';

const open = useBrowser();

const MEAN = 'analysis.lda.cells[0].frequency.poisson.mean';
const NOT_LOADED = 'could not be downloaded';

const folders = readdirSync(join(root, 'examples')).map((name) => name.replaceAll('_', '-'));
const chunkName = (path: string) => basename(path).replace(/-\w+\.js$/, '');
const chunks = readdirSync(join(siteFolder, CHUNK_FOLDER)).map((name) => `${CHUNK_FOLDER}/${name}`);
const shows = (page: Page, analysis: string) => page.waitForSelector(`[name^="analysis.${analysis}"]`);

/** A site with no offline copy, whose chunks can be cut off and brought back. */
async function unreliableSite() {
  const pages: Record<string, string> = { [SERVICE_WORKER]: '' };
  const site = await serveSite({ pages });
  const cutOff = (name: string) => (pages[chunks.find((path) => chunkName(path) === name)!] = '');
  const mend = () => chunks.forEach((path) => delete pages[path]);
  return { ...site, cutOff, mend };
}

test('the first result fetches the code of no other analysis', async () => {
  expect(chunks.map(chunkName)).toEqual(expect.arrayContaining(folders));
  for (const [fragment, own] of [
    ['', 'lda'],
    ['#merton', 'merton'],
  ]) {
    const site = await unreliableSite();
    await settled((await open(site.url + fragment)).page);
    expect(site.requests.map(chunkName).filter((name) => folders.includes(name))).toEqual([own]);
  }
});

test('the engine’s Italian is fetched when it is chosen, and its English stands in if that fails', async () => {
  const site = await unreliableSite();
  const { page } = await open(site.url);
  await settled(page);
  await type(page, MEAN, '-1');
  await settled(page, 'stale');
  const english = await noteOf(page, MEAN);
  expect(site.requests.map(chunkName)).not.toContain('italian');

  site.cutOff('italian');
  await choose(page, 'IT');
  expect(await noteOf(page, MEAN)).toBe(english);
  site.mend();
  await choose(page, 'EN', 'IT');
  await expect.poll(() => noteOf(page, MEAN)).toMatch(/deve/i);
});

test('an analysis or a dialog that cannot be fetched says so, leaves the work on show, and comes at the next try', async () => {
  const site = await unreliableSite();
  site.cutOff('lda');
  const { page } = await open(site.url);
  expect(await textOf(page, '[role="alert"]')).toContain(NOT_LOADED);
  site.mend();
  await choose(page, 'Try again');
  await settled(page);
  await type(page, MEAN, '77');

  site.cutOff('export-dialog');
  await choose(page, 'Export', 'Tables');
  await expect.poll(() => noticeOf(page, 'loading')).toContain(NOT_LOADED);
  site.mend();
  await choose(page, 'Try again');
  await page.waitForSelector('dialog[open]');
  await choose(page, 'Close');

  site.cutOff('merton');
  await choose(page, 'Credit', 'Merton');
  await expect.poll(() => noticeOf(page, 'loading')).toContain(NOT_LOADED);
  expect(await valueOf(page, MEAN)).toBe('77');
  site.mend();
  await choose(page, 'Try again');
  await shows(page, 'merton');
  expect(await noticeOf(page, 'loading')).toBe('');
  expect(await modelNames(page)).toHaveLength(1);
});

test('a link and a stored model wait for an analysis that cannot be fetched', async () => {
  const site = await unreliableSite();
  site.cutOff('merton');
  const { page, errors } = await open(site.url + linkTo({ ...merton, title: 'Linked' }));
  await expect.poll(() => noticeOf(page)).toContain(NOT_LOADED);
  site.mend();
  await choose(page, 'Try again');
  await shows(page, 'merton');
  await choose(page, 'This model', 'Duplicate');
  await expect.poll(() => modelNames(page)).toHaveLength(1);
  const title = await titleOf(page);

  site.cutOff('merton');
  await page.goto(site.url);
  expect(await textOf(page, 'main [role="alert"]')).toContain(NOT_LOADED);
  expect(await modelNames(page)).toEqual([title]);
  expect(await accessibilityFaults(page)).toEqual([]);
  site.mend();
  await choose(page, 'Try again');
  await settled(page);
  expect(await titleOf(page)).toBe(title);
  expect(errors).toEqual([]);
});
