import { inTurns, keepSharedMemory, mainPlace, sharedBytes, timeRun, withPage } from './measure.ts';
import { bondBook, loanBook, lossRegister, manyCells, priceHistory, robberies } from './models.ts';
import { megabytes, milliseconds, printTable, printTarget, times, whole } from './print.ts';

/** Each size pushes the other out of what the engine remembers. */
const ROUNDS = { warmUps: 0, turns: 2 };

interface Job {
  size: number;
  model: (size: number) => unknown;
  /** The promise for ten times `size`. */
  mostSeconds?: number;
}

const jobs: Record<string, Job> = {
  'simulated years of the robberies': { size: 1e6, model: (years) => robberies({ simulation: { years } }) },
  'comonotonic cells, exact': { size: 20, model: (count) => manyCells(count, 'comonotonic') },
  'independent cells, exact': { size: 20, model: (count) => manyCells(count, 'independent') },
  'rows of a loss register': { size: 1e5, model: lossRegister },
  'bonds × 100,000 scenarios': { size: 1000, model: (count) => bondBook(count, 100_000) },
  'obligors in CreditRisk+': { size: 1e4, model: loanBook, mostSeconds: 1 },
  'years of prices of 100 assets': { size: 2, model: (years) => priceHistory(years, 100), mostSeconds: 2 },
};

export async function scaling(): Promise<void> {
  const [rows, promises] = [[] as string[][], [] as [string, number, number][]];
  for (const [name, { size, model, mostSeconds }] of Object.entries(jobs)) {
    const [usual, large] = await withPage(
      mainPlace,
      (page) => {
        const memory = new Map<number, string>();
        const at = (size: number) => async () => {
          const timing = await timeRun(page, mainPlace, model(size));
          // It never shrinks, so only a size's first run tells what that size needs.
          if (!memory.has(size)) memory.set(size, megabytes((await sharedBytes(page))!));
          return { ...timing, memory: memory.get(size)! };
        };
        return inTurns(ROUNDS, [at(size), at(10 * size)]);
      },
      keepSharedMemory,
    );
    const timings = [milliseconds(usual.seconds), milliseconds(large.seconds), times(large.seconds / usual.seconds)];
    rows.push([`${whole(size)} ${name}`, ...timings, usual.memory, large.memory]);
    if (mostSeconds) promises.push([`${whole(10 * size)} ${name} within ${mostSeconds} s`, large.seconds, mostSeconds]);
  }
  printTable(
    'Ten times the size, in Chromium on every core',
    ['Job', 'Time (ms)', 'At 10× (ms)', 'Growth', 'Memory (MB)', 'At 10× (MB)'],
    rows,
  );
  for (const [promise, seconds, most] of promises) printTarget(promise, `${milliseconds(seconds)} ms`, seconds <= most);
}
