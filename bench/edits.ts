// From a keystroke to new key figures, and to the full result, for every example in the real page.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'puppeteer-core';
import { root } from '../scripts/paths.ts';
import { choose } from '../tests/browser/sharing.ts';
import { withPage } from './measure.ts';
import { milliseconds, printTable, printTarget } from './print.ts';

const EDITS = 5;
const LIMIT = 0.1;
const SHOWN = 10;
/** Inputs that say how to compute, or which figure to show. They are the last resort. */
const SETTINGS = /\b(seed|levels?|years?|method|bootstrap|focus|window|neurons)\b/;

const median = (values: number[]) => values.toSorted((a, b) => a - b)[values.length >> 1]!;

/** Opens a model as a dropped file. */
async function open(page: Page, name: string, model: object): Promise<void> {
  const file = JSON.stringify({ ...model, title: name });
  await page.evaluate((file) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([file], 'model.json'));
    dispatchEvent(new DragEvent('drop', { dataTransfer }));
  }, file);
  await page.waitForFunction(
    (name) => document.title.includes(name) && document.querySelector('#results[data-state="done"]'),
    {},
    name,
  );
}

/** Edits the first number that moves the results. Times are in seconds, to the frame after the change. */
function timeEdits(page: Page) {
  return page.evaluate(
    async (edits, settings) => {
      const pause = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));
      const figures = () => document.querySelector('#results .figures')?.textContent;
      const has = (selector: string) => document.querySelector(selector) !== null;
      const frameAfter = (selector: string) =>
        new Promise<number>((resolve) => {
          const observer = new MutationObserver(() => {
            if (!has(selector)) return;
            observer.disconnect();
            requestAnimationFrame(() => setTimeout(() => resolve(performance.now())));
          });
          observer.observe(document.body, { attributeFilter: ['class', 'data-state'], subtree: true });
        });

      async function edit(input: HTMLInputElement, text: string) {
        const start = performance.now();
        input.value = text;
        input.dispatchEvent(new Event('input', { bubbles: true }));
        // The page marks its results as running in a microtask.
        await Promise.resolve();
        const ended = '#results:not([data-state="running"])';
        if (has(ended)) return undefined;
        const [first, full] = await Promise.all([frameAfter(`.headline.first, ${ended}`), frameAfter(ended)]);
        // Edits closer together count as a slider's, and hold a slow model's full run back.
        await pause(full - start > 70 ? Math.max(20, start + 270 - performance.now()) : 20);
        const times = { first: (first - start) / 1000, full: (full - start) / 1000 };
        return has('#results[data-state="done"]') ? times : undefined;
      }

      // A list of scenarios shows no numbers until one is open.
      document.querySelector<HTMLElement>('.scenario-list [aria-expanded="false"]')?.click();
      await pause(0);
      const inputs = [...document.querySelectorAll<HTMLInputElement>('.inputs input[inputmode="decimal"]')];
      // A change to the losses themselves leaves the engine nothing to reuse.
      const rank = ({ name }: HTMLInputElement) =>
        new RegExp(settings).test(name) ? 2 : /frequency|severity/.test(name) ? 0 : 1;
      const tries = new Map<string, number>();
      for (const input of inputs.sort((a, b) => rank(a) - rank(b))) {
        const [text, before] = [input.value, figures()];
        const value = parseFloat(text.replaceAll(',', '').replace('−', '-'));
        const part = input.name.split(/[.[]/)[2] ?? '';
        // Every cell of a matrix would be refused alike.
        if (!value || (tries.get(part) ?? 0) >= 2) continue;
        tries.set(part, (tries.get(part) ?? 0) + 1);
        const isCount = Number.isInteger(value) && !text.endsWith('%') && (value > 10 || rank(input) === 2);
        const step = isCount ? -Math.ceil(value / 100) : value / 100;
        const moved = (steps: number) => `${(value - steps * step).toPrecision(12)}${text.endsWith('%') ? '%' : ''}`;
        // The farthest value is the warm-up.
        if (!(await edit(input, moved(edits + 1))) || figures() === before) {
          await edit(input, text);
          // A refusal stays on show until the next model is accepted.
          while (!has('#results[data-state="done"]')) await pause(5);
          continue;
        }
        const times = [];
        for (let steps = edits; steps > 0; steps--) times.push(await edit(input, moved(steps)));
        return { path: input.name, times: times.filter((time) => time !== undefined) };
      }
      return undefined;
    },
    EDITS,
    SETTINGS.source,
  );
}

export async function edits(): Promise<void> {
  const folder = join(root, 'examples');
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.json'))
    .sort();
  const untouched: string[] = [];
  const rows = await withPage({ browser: 'chromium', mode: 'threads' }, async (page) => {
    await page.setViewport({ width: 1280, height: 900 });
    const measured = [];
    for (const name of names) {
      await open(page, name, JSON.parse(readFileSync(join(folder, name), 'utf8')) as object);
      const { path = '', times = [] } = (await timeEdits(page)) ?? {};
      if (times.length < EDITS) untouched.push(name);
      else {
        const [first, full] = [median(times.map(({ first }) => first)), median(times.map(({ full }) => full))];
        measured.push({ name, path: path.split('.').slice(2).join('.'), first, full });
      }
      await choose(page, 'This model', 'Delete');
    }
    return measured.sort((a, b) => b.first - a.first);
  });
  printTable(
    `After an edit: the slowest ${SHOWN} of ${rows.length} examples`,
    ['Example', 'Input', 'Key figures (ms)', 'Full result (ms)'],
    rows
      .slice(0, SHOWN)
      .map(({ name, path, first, full }) => [`\`${name}\``, `\`${path}\``, milliseconds(first), milliseconds(full)]),
  );
  const late = rows.filter(({ first }) => first > LIMIT).length;
  printTarget('Key figures within 100 ms of an edit', `${late} of ${rows.length} examples take longer`, late === 0);
  if (untouched.length > 0) console.log(`- No number on show moves the results of ${untouched.join(', ')}.`);
}
