import { join } from 'node:path';
import { launch, type BrowserName } from '../scripts/browsers.ts';
import { root } from '../scripts/paths.ts';
import { serve } from '../scripts/static-server.ts';
import type { Rounds } from './measure.ts';

const folder = join(root, 'www/generated/plain');

/** The best time in seconds for the engine's generator to make `count` words and do nothing with them. */
export async function timeRandomWords(name: BrowserName, count: number, { warmUps, turns }: Rounds): Promise<number> {
  const page = `<script type="module">
    import { initSync, random_words } from './tailcap.js';
    initSync({ module: await WebAssembly.compileStreaming(fetch('tailcap_bg.wasm')) });
    const times = Array.from({ length: ${warmUps + turns} }, () => {
      const start = performance.now();
      random_words(${count});
      return performance.now() - start;
    });
    window.seconds = Math.min(...times.slice(${warmUps})) / 1000;
  </script>`;
  const server = await serve({ folder, isolated: true, pages: { 'index.html': page } });
  const browser = await launch(name);
  try {
    const tab = await browser.newPage();
    await tab.goto(server.url);
    return Number(await (await tab.waitForFunction('window.seconds')).jsonValue());
  } finally {
    await browser.close();
    await server.close();
  }
}
