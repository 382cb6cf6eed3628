import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { deflateSync, inflateSync } from 'node:zlib';
import type { Frame, Page } from 'puppeteer-core';
import { expect, onTestFinished } from 'vitest';
import type { Tab } from './harness.ts';
import { languageArrived } from './page.ts';

export const fixture = (name: string) =>
  readFileSync(new URL(`../fixtures/format-1/${name}`, import.meta.url), 'utf8').trim();

export const linkTo = (content: unknown, kind = 'model') =>
  `#${kind}=1.${deflateSync(JSON.stringify(content)).toString('base64url')}`;

/** The JSON that an embed's snippet carries. */
export const embeddedIn = (snippet: string) =>
  inflateSync(Buffer.from(/#embed=1\.([\w-]+)/.exec(snippet)![1]!, 'base64url')).toString();

export const hostileNames = ['<img src=x onerror="injected=1">', '</script><script>injected=1</script>', '=1+1'];

export const hostileModel = {
  format: 1,
  title: `</title></text>"'><img src=x onerror="injected=1">\u0001`,
  currency: '<b>',
  analysis: {
    lda: {
      cells: hostileNames.map((name) => ({
        name,
        frequency: { poisson: { mean: 2.5 } },
        severity: { constant: { amount: 1001 } },
      })),
    },
  },
};

/** About 400 kB even when compressed. */
export function largeModel() {
  let state = 1;
  const losses = Array.from({ length: 100_000 }, () => 1000 + ((state = (state * 48_271) % 2_147_483_647) % 1e6) / 100);
  const cells = [{ frequency: { poisson: { mean: 5 } }, severity: { empirical: { losses } } }];
  return { format: 1, title: 'Many losses', analysis: { lda: { cells } } };
}

/** Presses buttons in turn, each by the start of its name, in the topmost dialog if one is open. */
export async function choose(page: Page | Frame, ...names: string[]): Promise<void> {
  for (const name of names) {
    await page.waitForFunction(
      (name) => {
        const scope = [...document.querySelectorAll('dialog[open]')].at(-1) ?? document;
        const button = [...scope.querySelectorAll('button')].find((button) =>
          (button.ariaLabel ?? button.textContent).startsWith(name),
        );
        button?.click();
        return button !== undefined;
      },
      { polling: 50 },
      name,
    );
    await languageArrived(page, name);
  }
}

export async function boxText(page: Page | Frame): Promise<string> {
  const box = await page.waitForSelector('dialog:last-of-type .copy-box textarea');
  return box!.evaluate(({ value }) => value);
}

export const titleOf = (page: Page) => page.$eval('textarea[name="title"]', ({ value }) => value);

export const modelNames = (page: Page) =>
  page.$$eval('.project-models button', (all) => all.map(({ textContent }) => textContent));

export const noticeOf = (page: Page, subject = 'opening') =>
  page.evaluate((subject) => document.querySelector(`[data-subject="${subject}"]`)?.textContent ?? '', subject);

export async function drop(page: Page, name: string, content: string | Buffer): Promise<void> {
  await page.evaluate(
    (name, base64) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))], name));
      const event = new Event('drop', { bubbles: true, cancelable: true });
      document.body.dispatchEvent(Object.assign(event, { dataTransfer }));
    },
    name,
    Buffer.from(content).toString('base64'),
  );
}

/** The file that pressing these buttons hands to the browser. */
export async function saved(page: Page, ...names: string[]): Promise<{ name: string; bytes: Buffer; text: string }> {
  const handed = await page.evaluateHandle(() => {
    const handed: { name?: string; blob?: Blob } = {};
    const create = URL.createObjectURL.bind(URL);
    URL.createObjectURL = (blob) => create((handed.blob = blob as Blob));
    HTMLAnchorElement.prototype.click = function () {
      handed.name = this.download;
    };
    return handed;
  });
  await choose(page, ...names);
  await page.waitForFunction((handed) => handed.name, {}, handed);
  const [name, data] = await handed.evaluate(async ({ name, blob }) => {
    const reader = new FileReader();
    await new Promise((resolve) => Object.assign(reader, { onload: resolve }).readAsDataURL(blob!));
    return [name!, reader.result as string] as const;
  });
  const bytes = Buffer.from(data.split(',')[1]!, 'base64');
  return { name, bytes, text: bytes.toString() };
}

export function temporaryFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'tailcap-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

export function onDisk(name: string, content: string): string {
  const path = join(temporaryFolder(), name);
  writeFileSync(path, content);
  return pathToFileURL(path).href;
}

/** Nothing went wrong, and nothing was asked of any address but these. */
export function expectQuiet({ errors, requests }: Tab, ...addresses: string[]): void {
  const allowed = ['data:', 'blob:', ...addresses];
  expect(requests.filter((url) => !allowed.some((start) => url.startsWith(start)))).toEqual([]);
  expect(errors).toEqual([]);
}
