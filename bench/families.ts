import { browserLabel, inTurns, threaded, timeRun, withPage } from './measure.ts';
import { oneCell } from './models.ts';
import { bestOf, milliseconds, printTable, printTarget, times } from './print.ts';

const ROUNDS = { warmUps: 1, turns: 3 };

const lognormal = { mu: 9.706, sigma: 1.074 };
const severities = {
  lognormal,
  exponential: { mean: 29_000 },
  gamma: { shape: 0.8, scale: 36_000 },
  weibull: { shape: 0.7, scale: 23_000 },
  pareto: { shape: 2.5, scale: 44_000 },
  gpd: { shape: 0.6, scale: 10_000, location: 4000 },
  constant: { amount: 29_000 },
  empirical: { losses: Array.from({ length: 2000 }, (_, rank) => 3e6 / (rank + 1) ** 0.7) },
  truncated: { severity: { lognormal }, minimum: 10_000 },
  spliced: { body: { lognormal }, threshold: 100_000, tail_probability: 0.05, shape: 0.5, scale: 60_000 },
};

export async function families(): Promise<void> {
  const columns: number[][] = [];
  for (const place of threaded) {
    await withPage(place, async (page) => {
      const runs = Object.entries(severities).map(([family, parameters]) => {
        const model = oneCell(250, { [family]: parameters }, { simulation: { years: 400_000 } });
        return () => timeRun(page, place, model, { threads: 1 });
      });
      columns.push((await inTurns(ROUNDS, runs)).map(({ seconds }) => seconds));
    });
  }
  printTable(
    `Severity families: 10⁸ losses on one thread, ${bestOf(ROUNDS)} (ms)`,
    ['Family', ...threaded.map(({ browser }) => browserLabel(browser))],
    Object.keys(severities).map((family, row) => [family, ...columns.map((column) => milliseconds(column[row]!))]),
  );
  const slowest = Math.max(...columns[0]!) / columns[0]![0]!;
  printTarget('Every family within 1.5× of the lognormal in Chromium', times(slowest), slowest <= 1.5);
}
