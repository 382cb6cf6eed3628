import { inTurns, mainPlace, timeRun } from './measure.ts';
import { namedLoans } from './models.ts';
import { besidePeers } from './peers.ts';
import { bestOf, milliseconds, printLead, printTable, whole } from './print.ts';

const [OBLIGORS, YEARS] = [100_000, 200_000];
const ROUNDS = { warmUps: 1, turns: 2 };

const book = (isWarmUp: boolean) => (isWarmUp ? namedLoans(OBLIGORS / 10, YEARS / 10) : namedLoans(OBLIGORS, YEARS));

export async function nameRisk(): Promise<void> {
  const [ours, numba] = await besidePeers((page, peer) =>
    inTurns(ROUNDS, [
      (isWarmUp: boolean) => timeRun(page, mainPlace, book(isWarmUp), { threads: 1 }),
      (isWarmUp: boolean) => peer('numba-names', book(isWarmUp)),
    ]),
  );
  printTable(
    `Name risk: ${whole(OBLIGORS)} obligors × ${whole(YEARS)} years, on one thread, ${bestOf(ROUNDS)}`,
    ['Tool', 'Time (ms)', 'VaR 99.9%'],
    [ours, numba].map((row) => [row.name, milliseconds(row.seconds), whole(row.var)]),
  );
  printLead('Chromium against Numba', 10, ours, numba);
}
