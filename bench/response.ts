// What a reader waits for: the page's first result, and the redraw after an edit.
import { readFileSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Page } from 'puppeteer-core';
import { launch } from '../scripts/browsers.ts';
import { singleFile, siteFolder } from '../scripts/paths.ts';
import { serve } from '../scripts/static-server.ts';
import { control, openExample, settled } from '../tests/browser/page.ts';
import { SERVICE_WORKER } from '../www/hosting/layout.ts';
import { placeName, places, withPage, type Place } from './measure.ts';
import { milliseconds, printTable, printTarget } from './print.ts';

const EDITS = 11;

const median = (values: number[]) => values.toSorted((a, b) => a - b)[values.length >> 1]!;

const noteFirstResult = `new MutationObserver(() => {
  if (document.querySelector('#results[data-state="done"] .tile-value')) window.firstResult ??= performance.now();
}).observe(document, { childList: true, attributes: true, subtree: true });`;

/** A first visit: nothing is cached. */
async function firstVisit({ browser: name, mode }: Place) {
  const [server, browser] = [await serve({ isolated: mode === 'threads' }), await launch(name)];
  try {
    const page = await browser.newPage();
    await page.evaluateOnNewDocument(noteFirstResult);
    // The browser itself is still starting.
    await new Promise((resolve) => setTimeout(resolve, 2500));
    await page.goto(server.url);
    return Number(await (await page.waitForFunction('window.firstResult')).jsonValue()) / 1000;
  } finally {
    await browser.close();
    await server.close();
  }
}

/** From a keystroke to the frame after the new figures, in seconds. */
async function editOneCell(page: Page, dependence: string): Promise<number> {
  await page.select(control('analysis.lda.dependence'), dependence);
  await settled(page);
  const seconds = [];
  for (let edit = 1; edit <= EDITS; edit++) {
    await new Promise((resolve) => setTimeout(resolve, 300));
    const elapsed = await page.$eval(
      control('analysis.lda.cells[0].frequency.poisson.mean'),
      (input, edit) =>
        new Promise<number>((resolve, reject) => {
          setTimeout(() => reject(new Error('An edit changed no figure within 10 s.')), 10_000);
          // The whole tile, since a small edit may leave its rounded headline as it was.
          const shown = () => document.querySelector('.tile')?.textContent;
          const [before, start] = [shown(), performance.now()];
          const observer = new MutationObserver(() => {
            if (shown() === before) return;
            observer.disconnect();
            requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - start)));
          });
          observer.observe(document.body, { childList: true, characterData: true, subtree: true });
          (input as HTMLInputElement).value = String(10 + edit);
          input.dispatchEvent(new Event('input', { bubbles: true }));
        }),
      edit,
    );
    seconds.push(elapsed / 1000);
  }
  return median(seconds);
}

/** The gzipped size of each file that a first visit fetches, largest first. The offline copy comes later. */
async function firstDownload(mode: Place['mode']) {
  const server = await serve({ isolated: mode === 'threads', pages: { [SERVICE_WORKER]: '' } });
  const browser = await launch('chromium');
  try {
    const page = await browser.newPage();
    await page.goto(server.url);
    await settled(page);
  } finally {
    await browser.close();
    await server.close();
  }
  const names = new Set(server.requests.map((path) => (path === '/' ? 'index.html' : path.slice(1))));
  names.delete(SERVICE_WORKER);
  const files = [...names].map((name) => ({ name, bytes: gzipSync(readFileSync(join(siteFolder, name))).length }));
  return files.sort((a, b) => b.bytes - a.bytes);
}

const total = (files: { bytes: number }[]) => files.reduce((sum, { bytes }) => sum + bytes, 0);

async function download(): Promise<void> {
  const [threads, workers] = [await firstDownload('threads'), await firstDownload('workers')];
  const files = total(threads) > total(workers) ? threads : workers;
  const small = files.filter(({ bytes }) => bytes < 5000);
  const rows = [
    ...files.slice(0, files.length - small.length),
    { name: `${small.length} others`, bytes: total(small) },
  ];
  printTable(
    'The first download, in the mode that needs most',
    ['File', 'With gzip (kB)'],
    rows.map(({ name, bytes }) => [basename(name).replace(/-[\da-f]{12}/, ''), (bytes / 1000).toFixed(1)]),
  );
  const [site, file] = [total(files) / 1e6, statSync(singleFile).size / 1e6];
  printTarget('Under 1.2 MB before the first result', `${site.toFixed(3)} MB`, site < 1.2);
  printTarget('The single file under 4.5 MB', `${file.toFixed(2)} MB`, file < 4.5);
}

export async function response(): Promise<void> {
  const rows = [];
  for (const place of places) {
    const first = median([await firstVisit(place), await firstVisit(place), await firstVisit(place)]);
    const [edit, independent] = await withPage(place, async (page) => {
      await settled(page);
      await openExample(page, 'Basel');
      return [await editOneCell(page, 'comonotonic'), await editOneCell(page, 'independent')] as const;
    });
    rows.push({ name: placeName(place), first, edit, independent });
  }
  printTable(
    'The page',
    ['Where', 'First result (ms)', 'Edit to one cell of 56 (ms)', 'If independent (ms)'],
    rows.map(({ name, first, edit, independent }) => [name, ...[first, edit, independent].map(milliseconds)]),
  );
  const { first, edit } = rows[0]!;
  printTarget('The first result within 1.5 s in Chromium', `${milliseconds(first)} ms`, first <= 1.5);
  printTarget('An edit redrawn within 100 ms in Chromium', `${milliseconds(edit)} ms`, edit <= 0.1);
  await download();
}
