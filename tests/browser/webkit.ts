// Drives WebKitGTK, which stands in for Safari. It speaks only classic WebDriver, and Puppeteer does not.
import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { join } from 'node:path';
import { onTestFinished, vi } from 'vitest';
import { temporaryFolder } from './sharing.ts';

export const testsInWebKit = process.platform === 'linux' && !process.env.TAILCAP_BROWSER;

const ELEMENT = 'element-6066-11e4-a52e-4f735466cecf';
const CONTROL = '\uE009';

const patiently = <T>(attempt: () => Promise<T>) => vi.waitFor(attempt, { timeout: 30_000, interval: 100 });

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** Ends, with all that it started, when the test does. */
async function start(program: string, args: string[], env?: NodeJS.ProcessEnv): Promise<ChildProcess> {
  const child = spawn(program, args, { env, detached: true, stdio: ['ignore', 'pipe', 'ignore'] });
  await once(child, 'spawn');
  onTestFinished(async () => {
    if (child.exitCode !== null || child.signalCode !== null) return;
    process.kill(-child.pid!);
    await once(child, 'exit');
  });
  return child;
}

async function startDriver(): Promise<string> {
  const home = temporaryFolder();
  const screen = await start('Xvfb', ['-displayfd', '1', '-nolisten', 'tcp', '-screen', '0', '1400x1200x24']);
  const [display] = (await once(screen.stdout!, 'data')) as [Buffer];
  const port = await freePort();
  const driver = await start('WebKitWebDriver', ['--host=127.0.0.1', `--port=${port}`], {
    PATH: process.env.PATH,
    HOME: home,
    LANG: 'C.UTF-8',
    DISPLAY: `:${String(display).trim()}`,
    NO_AT_BRIDGE: '1',
  });
  driver.stdout!.resume();
  const address = `http://127.0.0.1:${port}`;
  await patiently(() => fetch(`${address}/status`));
  return address;
}

async function send<T>(address: string, body?: object, method = body ? 'POST' : 'GET'): Promise<T> {
  const response = await fetch(address, { method, ...(body && { body: JSON.stringify(body) }) });
  const { value } = (await response.json()) as { value: T };
  if (!response.ok) throw new Error(`WebKit: ${JSON.stringify(value)} for ${JSON.stringify(body)}`);
  return value;
}

/** A window with a fresh profile, until the test ends. A selector that starts with a slash is an XPath. */
export async function openWebKit() {
  const driver = await startDriver();
  const { sessionId } = await send<{ sessionId: string }>(`${driver}/session`, { capabilities: {} });
  const session = `${driver}/session/${sessionId}`;
  onTestFinished(() => send(session, undefined, 'DELETE'));
  await send(`${session}/window/rect`, { x: 0, y: 0, width: 1280, height: 1100 });

  const find = (value: string) =>
    send<Record<string, string>>(`${session}/element`, {
      using: value.startsWith('/') ? 'xpath' : 'css selector',
      value,
    });
  const at = <T>(selector: string, command: string, body?: object) =>
    patiently(async () => send<T>(`${session}/element/${(await find(selector))[ELEMENT]}/${command}`, body));

  let isInFrame = false;
  async function enterFrame() {
    await send(`${session}/frame`, { id: await patiently(() => find('iframe')) });
    isInFrame = true;
  }

  return {
    async goto(url: string) {
      // A change of the fragment alone would load nothing.
      for (const step of ['about:blank', url]) await send(`${session}/url`, { url: step });
      isInFrame = false;
    },
    setCookie: (name: string, value: string) =>
      send(`${session}/cookie`, { cookie: { name, value, path: '/', sameSite: 'Lax' } }),
    enterFrame,
    click: (selector: string) => at(selector, 'click', {}),
    /** Clicks the button whose text starts with `name`. */
    press: (name: string) => at(`//button[starts-with(normalize-space(), "${name}")]`, 'click', {}),
    /** Replaces a field's text, key by key. */
    async type(selector: string, text: string) {
      // In a foreign frame only a click can give the focus.
      await at(selector, 'click', {});
      const strokes = [[CONTROL, 'a'], ...[...text].map((key) => [key])];
      const actions = strokes.flatMap((keys) => [
        ...keys.map((value) => ({ type: 'keyDown', value })),
        ...keys.toReversed().map((value) => ({ type: 'keyUp', value })),
      ]);
      await send(`${session}/actions`, { actions: [{ type: 'key', id: 'keyboard', actions }] });
    },
    textOf: async (selector: string) => (await at<string>(selector, 'property/textContent')).replaceAll('\u00a0', ' '),
    valueOf: (selector: string) => at<string>(selector, 'property/value'),
    evaluate: <T, Argument>(work: (argument: Argument) => T, argument?: Argument) =>
      send<Awaited<T>>(`${session}/execute/sync`, {
        script: `return (${String(work)})(...arguments)`,
        args: [argument],
      }),
    /** Into the folder that TAILCAP_SCREENSHOTS names, if it does. */
    async screenshot(name: string) {
      const folder = process.env.TAILCAP_SCREENSHOTS;
      if (!folder) return;
      // The driver hangs on a screenshot from within a frame.
      await send(`${session}/frame`, { id: null });
      mkdirSync(folder, { recursive: true });
      writeFileSync(join(folder, `${name}.png`), await send<string>(`${session}/screenshot`), 'base64');
      if (isInFrame) await enterFrame();
    },
  };
}
