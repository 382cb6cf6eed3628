import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'puppeteer-core';
import { describe, expect, test } from 'vitest';
import { browsers, serveSite, useBrowser } from './harness.ts';
import { openExample, settled, textOf, tileValue, type, valueOf } from './page.ts';
import {
  boxText,
  choose,
  drop,
  expectQuiet,
  fixture,
  hostileModel,
  largeModel,
  linkTo,
  modelNames,
  noticeOf,
  onDisk,
  saved,
  temporaryFolder,
  titleOf,
} from './sharing.ts';

const MEAN = 'analysis.lda.cells[0].frequency.poisson.mean';
const smallest = JSON.parse(fixture('smallest.json')) as object;

async function edit(page: Page, mean: string) {
  await settled(page);
  await type(page, MEAN, mean);
}

async function reload(page: Page) {
  await page.reload();
  await page.waitForSelector('#results');
}

const follow = (page: Page, fragment: string) => page.evaluate((hash) => void (location.hash = hash), fragment);

describe.each(browsers)('%s', (name) => {
  const open = useBrowser(name);

  test('format-1 links and files open, with or without their optional fields', async () => {
    const site = await serveSite({ base: '/risk/' });
    const tab = await open(site.url + fixture('smallest.link'));
    await settled(tab.page);
    expect(await tileValue(tab.page, 'Expected loss')).toBe(10_000);
    await drop(tab.page, 'two.json', `\uFEFF${fixture('two-cells.json')}`);
    await expect.poll(() => tileValue(tab.page, 'Expected loss')).toBe(106_000);
    const file = await saved(tab.page, 'Share', 'Save the model file');
    expect(file.name).toBe('frodi-e-guasti-più-o-meno.json');
    expect(JSON.parse(file.text)).toEqual(JSON.parse(fixture('two-cells.json')));
    expectQuiet(tab, site.url);
  });

  test('a shared link gives another reader the same model, and a reload keeps that reader’s edits', async () => {
    const site = await serveSite();
    const { page } = await open(site.url);
    await edit(page, '123');
    await choose(page, 'Share', 'Link');
    const reader = await open(await boxText(page));
    await settled(reader.page);
    expect(await valueOf(reader.page, MEAN)).toBe('123');
    await edit(reader.page, '77');
    await reload(reader.page);
    expect(await valueOf(reader.page, MEAN)).toBe('77');
    expect(site.requests.join()).not.toContain('model');
    expectQuiet(reader, site.url);
  });

  test('a link, a file or an example replaces no work, and only the file joins the project', async () => {
    const site = await serveSite();
    const tab = await open(site.url);
    const { page } = tab;
    await edit(page, '123');
    for (const other of [
      () => follow(page, fixture('smallest.link')),
      () => drop(page, 'two.json', fixture('two-cells.json')),
      () => openExample(page, 'Bank robberies'),
    ]) {
      await other();
      await expect.poll(() => valueOf(page, MEAN)).not.toBe('123');
      await choose(page, 'Bank robberies');
      await expect.poll(() => valueOf(page, MEAN)).toBe('123');
    }
    await reload(page);
    expect(await modelNames(page)).toEqual(['Bank robberies', expect.stringContaining('Frodi')]);
    expect(await valueOf(page, MEAN)).toBe('123');
    expectQuiet(tab, site.url);
  });

  test('what cannot be opened says why, and loses nothing', async () => {
    const site = await serveSite();
    const tab = await open(site.url);
    const { page } = tab;
    await edit(page, '123');
    const file = (content: unknown) => () => drop(page, 'model.json', JSON.stringify(content));
    const cases: [() => Promise<void>, string][] = [
      [() => follow(page, fixture('two-cells.link').slice(0, -9)), 'damaged or was cut short'],
      [() => follow(page, '#model=2.abc'), 'a newer Tailcap'],
      [() => follow(page, linkTo(' '.repeat(1e8))), 'more than 8 MB'],
      [file({ format: 2, anything: [] }), 'has format 2'],
      [file({ format: 1, analysis: { lda: { cells: 'many' } } }), 'analysis.lda.cells: Must be a list'],
      [file({ format: 1, analysis: { tarot: {} } }), '“tarot” is not a known choice'],
      [file({ ...smallest, title: {} }), 'title: Must be text'],
      [() => drop(page, 'cut.json', fixture('smallest.json').slice(0, 40)), 'cannot be read at line'],
      [() => drop(page, 'losses.csv', 'a,b\n1,2'), 'neither a Tailcap model or project file'],
      [file({ format: 1, models: [smallest, { ...smallest, titel: '' }] }), 'models[1].titel'],
      [file({ format: 1, client: '', models: [smallest] }), 'client'],
    ];
    for (const [attempt, reason] of cases) {
      await attempt();
      await expect.poll(() => noticeOf(page)).toContain(reason);
      expect(await valueOf(page, MEAN)).toBe('123');
    }
    await choose(page, 'IT');
    await expect.poll(() => noticeOf(page)).toContain('Impossibile aprire «model.json»');
    await reload(page);
    expect(await valueOf(page, MEAN)).toBe('123');
    expectQuiet(tab, site.url);
  });

  test('half-typed text survives a reload and a saved file', async () => {
    const site = await serveSite();
    const { page } = await open(site.url);
    await edit(page, 'about 9');
    await reload(page);
    const file = await saved(page, 'Share', 'Save the model file');
    const other = await open(site.url);
    await settled(other.page);
    await drop(other.page, file.name, file.text);
    await settled(other.page, 'stale');
    expect(await valueOf(other.page, MEAN)).toBe('about 9');
    expect(await other.page.$('.tile'), 'the figures of the model before').toBeNull();
  });

  test('a model too large for a link says so, is offered as a file, and is kept', async () => {
    const site = await serveSite();
    const { page } = await open(site.url);
    await settled(page);
    await drop(page, 'large.json', JSON.stringify(largeModel()));
    await expect.poll(() => titleOf(page)).toBe('Many losses');
    await reload(page);
    await choose(page, 'Share', 'Link');
    expect(await textOf(page, 'dialog .notice')).toContain('too large for a link');
    expect((await saved(page, 'Save the model file')).text.trim() === JSON.stringify(largeModel())).toBe(true);
  });

  test('where storage is denied the page says so, and keeps its projects while it is open', async () => {
    const site = await serveSite();
    const tab = await open(site.url, (page) =>
      page.evaluateOnNewDocument(() => {
        const deny = () => {
          throw new DOMException('Denied', 'SecurityError');
        };
        for (const name of ['indexedDB', 'localStorage', 'sessionStorage'])
          Object.defineProperty(window, name, { get: deny });
      }),
    );
    const { page } = tab;
    await edit(page, '123');
    await expect.poll(() => noticeOf(page, 'storage')).toContain('allows no storage');
    await choose(page, 'Untitled project', 'New project');
    await page.waitForSelector('dialog input');
    await page.keyboard.type('Second\n');
    await expect.poll(() => valueOf(page, MEAN)).toBe('250');
    await choose(page, 'Second', 'Untitled project');
    await expect.poll(() => valueOf(page, MEAN)).toBe('123');
    expectQuiet(tab, site.url);
  });

  test('a saved calculator opens on its model as text, saves another, and keeps its work apart', async () => {
    const site = await serveSite();
    const { page } = await open(site.url + linkTo(hostileModel));
    await settled(page);
    const first = onDisk('first.html', (await saved(page, 'Share', 'Save as calculator')).text);
    await site.close();

    const tab = await open(first);
    await settled(tab.page);
    expect(await titleOf(tab.page)).toBe(hostileModel.title);
    await edit(tab.page, '7');
    const second = onDisk('second.html', (await saved(tab.page, 'Share', 'Save as calculator')).text);
    await edit(tab.page, '8');
    await tab.page.goto(second);
    await settled(tab.page);
    expect(await valueOf(tab.page, MEAN)).toBe('7');
    await edit(tab.page, '9');
    await tab.page.goto(first);
    await settled(tab.page);
    expect(await valueOf(tab.page, MEAN)).toBe('8');
    await choose(tab.page, 'Show the original');
    await expect.poll(() => valueOf(tab.page, MEAN)).toBe('2.5');
    expect(await tab.page.evaluate('window.injected ?? document.querySelector("#app img")')).toBeNull();
    expectQuiet(tab, first, second);
  });

  test.runIf(name === 'chromium')('a file goes to the disk, and comes back through the file chooser', async () => {
    const site = await serveSite();
    const { page } = await open(site.url);
    const downloadPath = temporaryFolder();
    const browserContextId = page.browserContext().id;
    const session = await page.browser().target().createCDPSession();
    await session.send('Browser.setDownloadBehavior', { behavior: 'allow', downloadPath, browserContextId });
    await edit(page, '123');
    await choose(page, 'Share', 'Save as calculator');
    await expect.poll(() => readdirSync(downloadPath)).toEqual(['bank-robberies.html']);
    const path = join(downloadPath, 'bank-robberies.html');
    expect(readFileSync(path, 'utf8')).toContain('<title>Bank robberies</title>');
    await edit(page, '5');
    await choose(page, 'Open');
    const [chooser] = await Promise.all([page.waitForFileChooser(), page.click('.menu li button')]);
    await chooser.accept([path]);
    await expect.poll(() => valueOf(page, MEAN)).toBe('123');
  });
});
