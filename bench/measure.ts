import type { Frame, Page } from 'puppeteer-core';
import { launch, type BrowserName } from '../scripts/browsers.ts';
import { serve } from '../scripts/static-server.ts';

export interface Timing {
  name: string;
  seconds: number;
  var: number;
}

export interface Place {
  browser: BrowserName;
  mode: 'threads' | 'workers';
}

/** Where Tailcap meets its peers. */
export const mainPlace: Place = { browser: 'chromium', mode: 'threads' };
export const otherPlaces: Place[] = [
  { browser: 'chromium', mode: 'workers' },
  { browser: 'firefox', mode: 'threads' },
];
export const places = [mainPlace, ...otherPlaces];

/** Each browser in its best mode. */
export const threaded = places.filter(({ mode }) => mode === 'threads');

export const browserLabel = (browser: BrowserName) => (browser === 'chromium' ? 'Chromium' : 'Firefox');
export const placeName = ({ browser, mode }: Place) => `Tailcap, ${browserLabel(browser)}, \`${mode}\``;

/** WebAssembly memory never shrinks, so its size after a run is its peak. */
export const keepSharedMemory = `WebAssembly.Memory = new Proxy(WebAssembly.Memory, {
  construct: (Native, args) => (window.sharedMemory = new Native(...args)),
});`;
export const sharedBytes = async (page: Page) =>
  (await page.evaluate('window.sharedMemory?.buffer.byteLength')) as number | undefined;

/** Opens the site in a fresh browser, served so that it runs in the given mode. */
export async function withPage<Value>(
  { browser: name, mode }: Place,
  use: (page: Page) => Promise<Value>,
  prelude = '',
): Promise<Value> {
  const server = await serve({ isolated: mode === 'threads' });
  const browser = await launch(name);
  try {
    const page = await browser.newPage();
    await page.evaluateOnNewDocument(prelude);
    await page.goto(server.url);
    // The page's own first run and its offline copy must not be timed along with ours.
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    await new Promise((resolve) => setTimeout(resolve, 2000));
    return await use(page);
  } finally {
    await browser.close();
    await server.close();
  }
}

let runsSoFar = 0;

/** The engine remembers the cells of its last run. Moving their parameters in the twelfth digit makes it work anew. */
function nudged(model: unknown): string {
  const factor = 1 + ++runsSoFar * 1e-12;
  return JSON.stringify(model, (key, value: unknown) =>
    ['mean', 'mu', 'scale'].includes(key) && typeof value === 'number' ? value * factor : value,
  );
}

interface Options {
  threads?: number;
  firstLook?: number;
}

interface Measured {
  levels?: { var: number }[];
}

interface Report {
  run: { mode: string; seconds: number };
  result: Measured & { total?: Measured; name_risk?: Measured | null; simulation?: { years: number } };
}

/** One `window.tailcap.run` of this very text, from call to report, with the total's VaR if the model has one. */
export async function timeText(page: Page | Frame, place: Place, json: string, options: Options = {}) {
  const { mode, figure, ...timing } = await page.evaluate(
    async (json, options) => {
      const model: unknown = JSON.parse(json);
      const start = performance.now();
      const { run, result } = (await window.tailcap.run(model, options)) as unknown as Report;
      const seconds = (performance.now() - start) / 1000;
      const figure = (result.name_risk ?? result.total ?? result).levels?.[0]?.var;
      return { seconds, computing: run.seconds, mode: run.mode, figure, years: result.simulation?.years ?? 0 };
    },
    json,
    options,
  );
  if (mode !== place.mode) throw new Error(`Expected ${place.mode} mode, but the page ran in ${mode}.`);
  return { name: placeName(place), var: figure ?? NaN, ...timing };
}

/** The same, of a model that this page may have run before. */
export const timeRun = (page: Page, place: Place, model: unknown, options?: Options) =>
  timeText(page, place, nudged(model), options);

export interface Rounds {
  warmUps: number;
  turns: number;
}

/**
 * The best timing of each contender. All have the same untimed rounds and then the same timed ones, a run each in a
 * round, so that a slow spell of the machine hits all alike.
 */
export async function inTurns<Timings extends Timing[] | []>(
  { warmUps, turns }: Rounds,
  contenders: { [Index in keyof Timings]: (isWarmUp: boolean) => Promise<Timings[Index]> },
): Promise<Timings> {
  const best: Timing[] = [];
  for (let round = -warmUps; round < turns; round++) {
    for (const [index, run] of contenders.entries()) {
      const timing = await run(round < 0);
      if (round >= 0 && timing.seconds < (best[index]?.seconds ?? Infinity)) best[index] = timing;
    }
  }
  return best as Timings;
}
