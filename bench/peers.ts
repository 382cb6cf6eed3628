import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import type { Page } from 'puppeteer-core';
import { mainPlace, withPage, type Timing } from './measure.ts';

/** Asks peers.py for one run of one of its entries. */
export type Peer = <Answer = Timing>(name: string, ...args: unknown[]) => Promise<Answer>;

/** Keeps one process of peers.py alive, on one thread, so that what it has compiled and imported stays warm. */
export async function withPeers<Value>(use: (peer: Peer) => Promise<Value>): Promise<Value> {
  const env = { ...process.env, OMP_NUM_THREADS: '1', OPENBLAS_NUM_THREADS: '1', MPLBACKEND: 'agg' };
  const script = join(import.meta.dirname, 'peers.py');
  const python = spawn(process.env.PYTHON ?? 'python3', [script], { env, stdio: ['pipe', 'pipe', 'inherit'] });
  await once(python, 'spawn');
  const answers: AsyncIterator<string, undefined> = createInterface(python.stdout)[Symbol.asyncIterator]();
  try {
    return await use(async <Answer>(name: string, ...args: unknown[]) => {
      python.stdin.write(`${JSON.stringify([name, ...args])}\n`);
      const { value } = await answers.next();
      if (value === undefined) throw new Error(`peers.py stopped at ${name}.`);
      return JSON.parse(value) as Answer;
    });
  } finally {
    python.stdin.end();
  }
}

/** The page in its main place, and the peers beside it. */
export const besidePeers = <Value>(use: (page: Page, peer: Peer) => Promise<Value>, prelude?: string) =>
  withPeers((peer) => withPage(mainPlace, (page) => use(page, peer), prelude));
