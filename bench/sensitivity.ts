import type { Page } from 'puppeteer-core';
import { inTurns, places, timeRun, withPage } from './measure.ts';
import { robberies } from './models.ts';
import { bestOf, milliseconds, printTable, printTarget } from './print.ts';

const ROUNDS = { warmUps: 5, turns: 30 };

const PARAMETERS = [
  ['cells[0].frequency.poisson.mean', 250],
  ['cells[0].severity.lognormal.mu', 9.706],
  ['cells[0].severity.lognormal.sigma', 1.074],
] as const;

/** The model has three inputs, so they take turns. No two ranges share an end: all twenty are computed. */
function tornado(count: number): unknown {
  const inputs = Array.from({ length: count }, (_, index) => {
    const [path, value] = PARAMETERS[index % PARAMETERS.length]!;
    const change = 0.02 * (index + 1);
    return { path, low: value * (1 - change), high: value * (1 + change) };
  });
  const { analysis: model } = robberies('exact') as { analysis: object };
  return { format: 1, analysis: { sensitivity: { model, inputs } } };
}

export async function sensitivity(): Promise<void> {
  const rows = [];
  for (const place of places) {
    const time = (page: Page) =>
      inTurns(ROUNDS, [
        () => timeRun(page, place, tornado(10), { threads: 1 }),
        () => timeRun(page, place, tornado(10)),
      ]);
    rows.push(await withPage(place, time));
  }
  printTable(
    `Sensitivity: a tornado of ten inputs on the robbery model, ${bestOf(ROUNDS)}`,
    ['Tool', '1 thread (ms)', 'All threads (ms)'],
    rows.map(([one, all]) => [all.name, milliseconds(one.seconds), milliseconds(all.seconds)]),
  );
  const slowest = Math.max(...rows.map(([, all]) => all.seconds));
  printTarget('Under 100 ms on all threads, wherever it was run', `${milliseconds(slowest)} ms`, slowest < 0.1);
}
