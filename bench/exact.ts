import type { Page } from 'puppeteer-core';
import { inTurns, mainPlace, otherPlaces, placeName, timeRun, withPage, type Place, type Timing } from './measure.ts';
import { robberies } from './models.ts';
import { besidePeers } from './peers.ts';
import { bestOf, milliseconds, percent, printLead, printTable, printTarget, times } from './print.ts';

const ROUNDS = { warmUps: 100, turns: 200 };
const TOLERANCE = 1e-4;

/** The peers compute the VaR alone, so the figures without charts are the like of their work. */
const PARTS = { figures: { firstLook: 1 }, 'whole report': {} };

const on = (page: Page, place: Place, part: keyof typeof PARTS) => async () => ({
  ...(await timeRun(page, place, robberies('exact'), { ...PARTS[part], threads: 1 })),
  name: `${placeName(place)}, ${part}`,
});

export async function exact(): Promise<void> {
  const [reference, figures, report, ...peers] = await besidePeers(
    async (page, peer) =>
      [
        await peer<number>('reference'),
        ...(await inTurns(ROUNDS, [
          on(page, mainPlace, 'figures'),
          on(page, mainPlace, 'whole report'),
          () => peer('gemact-fft', 'massdispersal'),
          () => peer('gemact-fft', 'localmoments'),
          () => peer('aggregate-fft'),
        ])),
      ] as const,
  );
  const ours = [figures, report];
  for (const place of otherPlaces) {
    const both = (page: Page) => inTurns(ROUNDS, [on(page, place, 'figures'), on(page, place, 'whole report')]);
    ours.push(...(await withPage(place, both)));
  }
  const error = (timing: Timing) => Math.abs(timing.var / reference - 1);

  printTable(
    `Exact method: the robbery model to 0.01%, on one thread, ${bestOf(ROUNDS)}`,
    ['Tool', 'Time (ms)', 'Of it computing (ms)', 'Error of VaR 99.9%'],
    [...ours, ...peers].map((timing) => [
      timing.name,
      milliseconds(timing.seconds),
      'computing' in timing ? milliseconds(Number(timing.computing)) : '',
      percent(error(timing)),
    ]),
  );
  const gemact = { seconds: Math.min(peers[0].seconds, peers[1].seconds) };
  printLead('The figures in Chromium against the quicker GEMAct', 10, figures, gemact);
  console.log(`- The whole report against the same: ${times(gemact.seconds / report.seconds)}.`);
  printTarget('The figures’ VaR within 0.01%', percent(error(figures)), error(figures) <= TOLERANCE);
}
