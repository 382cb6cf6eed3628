import { inTurns, mainPlace, timeRun, withPage } from './measure.ts';
import { oneCell } from './models.ts';
import { bestOf, milliseconds, percent, printLead, printTable, whole } from './print.ts';

const ROUNDS = { warmUps: 20, turns: 5 };
const [PRECISION, WARM_UP_PRECISION] = [0.005, 0.05];

const heavy = (method: unknown) => oneCell(100, { lognormal: { mu: 0, sigma: 2 } }, method);

export async function precision(): Promise<void> {
  const [plain, importance, exact] = await withPage(mainPlace, async (page) => {
    const by = (sampling: string) => async (isWarmUp: boolean) => {
      const simulation = { precision: isWarmUp ? WARM_UP_PRECISION : PRECISION, sampling };
      return { ...(await timeRun(page, mainPlace, heavy({ simulation }), { threads: 1 })), name: sampling };
    };
    const simulated = await inTurns(ROUNDS, [by('plain'), by('importance')]);
    return [...simulated, await timeRun(page, mainPlace, heavy('exact'))] as const;
  });
  printTable(
    `Simulating until ±0.5%: VaR 99.9% of Poisson(100) × lognormal(0, 2), on one thread in Chromium, ${bestOf(ROUNDS)}`,
    ['Sampling', 'Time (ms)', 'Years', 'VaR', `Error against the exact ${whole(exact.var)}`],
    [plain, importance].map((row) => [
      row.name,
      milliseconds(row.seconds),
      whole(row.years),
      whole(row.var),
      percent(row.var / exact.var - 1),
    ]),
  );
  printLead('Importance sampling against plain', 500, importance, plain);
}
