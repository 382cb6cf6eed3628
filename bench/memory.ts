import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import type { Page } from 'puppeteer-core';
import { keepSharedMemory, placeName, places, sharedBytes, timeRun, withPage, type Place } from './measure.ts';
import { example, loanFile } from './models.ts';
import { withPeers } from './peers.ts';
import { megabytes, milliseconds, printTable, printTarget, whole } from './print.ts';

const LIMIT = 256e6;
const [LOANS, COMMAND_LIMIT] = [200_000, 300e6];

const execute = promisify(execFile);

const bank = (dependence: unknown) =>
  example('lda', 'eight-cells', { dependence, method: { simulation: { years: 10_000_000, seed: 1 } } });

/** The resident bytes of the largest renderer, which holds the tab and all its workers. */
async function tabMemory(page: Page): Promise<() => Promise<number>> {
  const session = await page.browser().target().createCDPSession();
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  const ids = processInfo.filter(({ type }) => type === 'renderer').map(({ id }) => id);
  const resident = async (id: number) => {
    const { stdout } = await execute('ps', ['-o', 'rss=', '-p', String(id)]).catch(() => ({ stdout: '0' }));
    return Number(stdout) * 1024;
  };
  const sizes = await Promise.all(ids.map(resident));
  const tab = ids[sizes.indexOf(Math.max(...sizes))]!;
  return () => resident(tab);
}

async function measure(page: Page, place: Place, model: unknown) {
  const resident = await tabMemory(page);
  const idle = await resident();
  const samples: Promise<number>[] = [];
  const sampler = setInterval(() => samples.push(resident()), 50);
  const { seconds } = await timeRun(page, place, model).finally(() => clearInterval(sampler));
  const peak = Math.max(idle, await resident(), ...(await Promise.all(samples)));
  const shared = await sharedBytes(page);
  return { seconds, idle, peak, shared };
}

async function ofTab(): Promise<void> {
  const rows: string[][] = [];
  let most = 0;
  const dependences = { independent: 'independent', 'Gaussian copula': { gaussian: { correlation: 0.3 } } };
  for (const place of places.filter(({ browser }) => browser === 'chromium')) {
    for (const [name, dependence] of Object.entries(dependences)) {
      const { seconds, idle, peak, shared } = await withPage(
        place,
        (page) => measure(page, place, bank(dependence)),
        keepSharedMemory,
      );
      most = Math.max(most, peak - idle, shared ?? 0);
      const sizes = [shared ? megabytes(shared) : '', megabytes(idle), megabytes(peak)];
      rows.push([`${placeName(place)}, ${name}`, milliseconds(seconds), ...sizes]);
    }
  }
  printTable(
    'Memory: ten million years of the eight-cell bank',
    ['Run', 'Time (ms)', 'WebAssembly (MB)', 'Tab before (MB)', 'Tab at peak (MB)'],
    rows,
  );
  printTarget('Under 256 MB, as WebAssembly memory and as growth of the tab', `${megabytes(most)} MB`, most < LIMIT);
}

async function ofCommand(): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'tailcap-'));
  const model = example('credit_capital', 'book', { exposures: { file: 'loans.csv' }, focus: undefined });
  writeFileSync(join(folder, 'loans.csv'), loanFile(LOANS));
  writeFileSync(join(folder, 'model.json'), JSON.stringify(model));
  const command = [process.env.TAILCAP_COMMAND ?? 'tailcap', 'run', '--json', join(folder, 'model.json')];
  const { seconds, peak, printed } = await withPeers((peer) =>
    peer<Record<'seconds' | 'peak' | 'printed', number>>('command', ...command),
  ).finally(() => rmSync(folder, { recursive: true }));
  printTable(
    `Memory: the command on a file of ${whole(LOANS)} loans`,
    ['Run', 'Time (ms)', 'Resident at peak (MB)', 'Report (MB)'],
    [['`tailcap run --json`', milliseconds(seconds), megabytes(peak), megabytes(printed)]],
  );
  printTarget('Under 300 MB', `${megabytes(peak)} MB`, peak < COMMAND_LIMIT);
}

export async function memory(): Promise<void> {
  await ofTab();
  await ofCommand();
}
