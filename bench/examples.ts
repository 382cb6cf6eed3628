// Every example's whole report. The engine remembers outcomes, so each timed run has an engine of its own.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Frame, Page } from 'puppeteer-core';
import { launch } from '../scripts/browsers.ts';
import { root } from '../scripts/paths.ts';
import { serve } from '../scripts/static-server.ts';
import { SERVICE_WORKER } from '../www/hosting/layout.ts';
import { inTurns, mainPlace, timeText, type Timing } from './measure.ts';
import { withPeers } from './peers.ts';
import { bestOf, milliseconds, printTable, printTarget, times, whole } from './print.ts';

const ROUNDS = { warmUps: 1, turns: 3 };
const [NUMBA_YEARS, SHARE_OF_NUMBA] = [400_000, 1 / 8];
const SHOWN = 10;

const folder = join(root, 'examples');

/** The outer page keeps one compiled module for all its frames, and with it the code that the browser has optimised. */
const shareModule = `if (window !== top) WebAssembly.compile = (bytes) => (top.compiled ??= top.WebAssembly.compile(bytes));`;

/** Replaces the calculator in the page by another, with new workers and an empty memory. */
async function newCalculator(page: Page): Promise<Frame> {
  const element = await page.evaluateHandle(async () => {
    const frame = Object.assign(document.createElement('iframe'), { src: './' });
    document.body.replaceChildren(frame);
    await new Promise((resolve) => (frame.onload = resolve));
    return frame;
  });
  const frame = await element.contentFrame();
  await element.dispose();
  // Its own first run is of a single cell, which the engine does not remember.
  await frame.waitForFunction(() => document.querySelector('#results[data-state="done"]') !== null);
  await frame.evaluate(() => new Promise((resolve) => requestIdleCallback(resolve, { timeout: 500 })));
  return frame;
}

async function timeAll(names: string[]): Promise<Timing[]> {
  const pages = { 'outer.html': '<!doctype html><body>', [SERVICE_WORKER]: '' };
  const [server, browser] = [await serve({ isolated: true, pages }), await launch(mainPlace.browser)];
  try {
    const page = await browser.newPage();
    await page.evaluateOnNewDocument(shareModule);
    await page.goto(`${server.url}outer.html`);
    let calculator = await newCalculator(page);
    const ours = names.map((name) => async (isWarmUp: boolean) => {
      if (!isWarmUp) calculator = await newCalculator(page);
      return { ...(await timeText(calculator, mainPlace, readFileSync(join(folder, name), 'utf8'))), name };
    });
    return await withPeers((peer) => inTurns<Timing[]>(ROUNDS, [() => peer('numba', NUMBA_YEARS), ...ours]));
  } finally {
    await browser.close();
    await server.close();
  }
}

export async function examples(): Promise<void> {
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.json'));
  const [numba, ...ours] = await timeAll(names.sort());
  const limit = SHARE_OF_NUMBA * numba!.seconds;
  ours.sort((a, b) => b.seconds - a.seconds);
  printTable(
    `The slowest of ${ours.length} examples: the whole report in Chromium, on every core, ${bestOf(ROUNDS)}`,
    ['Example', 'Time (ms)', 'Of the limit'],
    ours.slice(0, SHOWN).map(({ name, seconds }) => [`\`${name}\``, milliseconds(seconds), times(seconds / limit)]),
  );
  const over = ours.filter(({ seconds }) => seconds > limit).length;
  printTarget(
    `None over ${milliseconds(limit)} ms, an eighth of Numba’s time for ${whole(NUMBA_YEARS)} robbery years`,
    `${over} of ${ours.length}`,
    over === 0,
  );
}
