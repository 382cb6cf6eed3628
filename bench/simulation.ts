import type { Page } from 'puppeteer-core';
import { browserNames } from '../scripts/browsers.ts';
import { browserLabel, inTurns, mainPlace, otherPlaces, places, timeRun, withPage, type Place } from './measure.ts';
import { robberies } from './models.ts';
import { besidePeers } from './peers.ts';
import { bestOf, milliseconds, printLead, printTable, times, whole } from './print.ts';
import { timeRandomWords } from './random-floor.ts';

const YEARS = 1_000_000;
const ROUNDS = { warmUps: 1, turns: 5 };

export async function simulation(): Promise<void> {
  const model = robberies({ simulation: { years: YEARS, seed: 1 } });
  const on = (page: Page, place: Place, threads: number) => () => timeRun(page, place, model, { threads });
  const [one, two, numba, ...others] = await besidePeers((page, peer) =>
    inTurns(ROUNDS, [
      on(page, mainPlace, 1),
      on(page, mainPlace, 2),
      () => peer('numba', YEARS),
      () => peer('numpy', YEARS),
      () => peer('gemact-simulation', YEARS),
    ]),
  );
  const ours = [[one, two] as const];
  for (const place of otherPlaces)
    ours.push(await withPage(place, (page) => inTurns(ROUNDS, [on(page, place, 1), on(page, place, 2)])));
  const floors = [];
  for (const browser of browserNames)
    floors.push({ browser, seconds: await timeRandomWords(browser, 250 * YEARS, ROUNDS) });

  printTable(
    `Simulation: ${whole(YEARS)} years of the robbery model, 2.5·10⁸ losses, ${bestOf(ROUNDS)}`,
    ['Tool', '1 thread (ms)', '2 threads (ms)', 'VaR 99.9%'],
    [
      ...ours.map(([one, two]) => [one.name, milliseconds(one.seconds), milliseconds(two.seconds), whole(one.var)]),
      ...floors.map(({ browser, seconds }) => [
        `The random numbers alone, ${browserLabel(browser)}`,
        milliseconds(seconds),
        '',
        '',
      ]),
      ...[numba, ...others].map((peer) => [peer.name, milliseconds(peer.seconds), '', whole(peer.var)]),
    ],
  );
  printLead('One thread in Chromium against Numba', 10, one, numba);
  console.log(
    `- One thread in Chromium takes ${times(one.seconds / floors[0]!.seconds)} as long as its random numbers.`,
  );
  for (const [index, [one, two]] of ours.slice(0, 2).entries())
    printLead(`Two threads against one, \`${places[index]!.mode}\``, 1.7, two, one);
}
