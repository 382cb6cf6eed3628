import type { Page } from 'puppeteer-core';
import {
  inTurns,
  keepSharedMemory,
  mainPlace,
  sharedBytes,
  threaded,
  timeRun,
  withPage,
  type Place,
} from './measure.ts';
import { bondBook } from './models.ts';
import { besidePeers } from './peers.ts';
import { bestOf, megabytes, milliseconds, printLead, printTable, printTarget, whole } from './print.ts';

const [BONDS, SCENARIOS, WARM_UP_SCENARIOS] = [10_000, 100_000, 10_000];
const ROUNDS = { warmUps: 1, turns: 3 };

const book = (isWarmUp: boolean) => bondBook(BONDS, isWarmUp ? WARM_UP_SCENARIOS : SCENARIOS);

const on = (page: Page, place: Place) => async (isWarmUp: boolean) => ({
  ...(await timeRun(page, place, book(isWarmUp), { threads: 1 })),
  bytes: (await sharedBytes(page))!,
});

export async function credit(): Promise<void> {
  const [ours, numba] = await besidePeers(
    (page, peer) => inTurns(ROUNDS, [on(page, mainPlace), (isWarmUp: boolean) => peer('numba-credit', book(isWarmUp))]),
    keepSharedMemory,
  );
  const rows = [ours];
  for (const place of threaded.slice(1))
    rows.push(...(await withPage(place, (page) => inTurns(ROUNDS, [on(page, place)]), keepSharedMemory)));
  printTable(
    `CreditMetrics: ${whole(BONDS)} bonds × ${whole(SCENARIOS)} scenarios, on one thread, ${bestOf(ROUNDS)}`,
    ['Tool', 'Time (ms)', 'WebAssembly (MB)', 'VaR 99.9%'],
    [...rows, { ...numba, bytes: 0 }].map((row) => [
      row.name,
      milliseconds(row.seconds),
      row.bytes ? megabytes(row.bytes) : '',
      whole(row.var),
    ]),
  );
  printLead('Chromium against Numba', 8, ours, numba);
  printTarget('Under 256 MB', `${megabytes(ours.bytes)} MB`, ours.bytes < 256e6);
}
