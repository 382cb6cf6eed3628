import type { Page } from 'puppeteer-core';
import { describe, expect, test } from 'vitest';
import * as engine from './harness-engine.ts';
import { browsers, serveSite, useBrowser } from './harness.ts';

const { all, endless, failureOf, runIn, simulation } = engine;
const short = simulation(50_000);

/** Starts a run and waits until it is under way. The returned function cancels it, and tells how it ended. */
async function startRun(page: Page, model: unknown) {
  const handle = await page.evaluateHandle(async (model) => {
    const controller = new AbortController();
    let underWay = () => {};
    const progressed = new Promise<void>((resolve) => (underWay = resolve));
    const outcome = window.tailcap
      .run(model, { signal: controller.signal, onProgress: () => underWay() })
      .then(() => 'finished', String);
    await Promise.race([progressed, outcome]);
    return { controller, outcome };
  }, model);
  return () =>
    handle.evaluate(({ controller, outcome }) => {
      controller.abort('cancelled');
      return outcome;
    });
}

describe.each(browsers)('%s', (name) => {
  const open = useBrowser(name);

  describe.each(engine.modeSetups)('in $mode mode', ({ mode, isolated, prepare }) => {
    const openFaulty = async () =>
      (await open((await serveSite({ isolated })).url, all(engine.trackWorkers, engine.injectFaults, prepare))).page;

    test('a long run lets others by, and can be cancelled', async () => {
      const page = await openFaulty();
      const expected = await runIn(page, short);
      const cancel = await startRun(page, endless);
      expect(await runIn(page, short)).toEqual(expected);
      expect(await cancel()).toBe('cancelled');
      expect(await runIn(page, short)).toEqual(expected);

      const early = await page.evaluate(
        (model) => window.tailcap.run(model, { signal: AbortSignal.abort() }).catch((error: Error) => error.name),
        endless,
      );
      expect(early).toBe('AbortError');
    });

    test('a crash fails only the run that caused it', async () => {
      const page = await openFaulty();
      const expected = await runIn(page, short);
      const cancelBystander = await startRun(page, endless);
      expect(await failureOf(page, simulation(50_000, 'Trap'))).toBe('engine_crashed');
      expect(await runIn(page, short)).toEqual({ ...expected, mode: mode === 'threads' ? 'workers' : mode });
      expect(await cancelBystander()).toBe('cancelled');
    });

    if (mode === 'single') return;

    test('cancelling a step that never returns replaces the workers', async () => {
      const page = await openFaulty();
      const expected = await runIn(page, short);
      const outcome = await page.evaluate(
        (model) => {
          const controller = new AbortController();
          const [coordinator] = (window as unknown as { liveWorkers: Set<Worker> }).liveWorkers;
          coordinator!.addEventListener('message', ({ data }: MessageEvent<{ kind: string }>) => {
            if (data.kind === 'stuck') controller.abort('cancelled');
          });
          return window.tailcap.run(model, { signal: controller.signal }).catch(String);
        },
        simulation(50_000, 'Stick'),
      );
      expect(outcome).toBe('cancelled');
      expect(await runIn(page, short)).toEqual(expected);
      expect(await page.evaluate('liveWorkers.size')).toBe(expected.threads + 1);
    });
  });

  test('a crash in a helper fails the run, and the next works', async () => {
    const prepare = all(engine.trackWorkers, engine.injectFaults, engine.withCores(2));
    const { page } = await open((await serveSite()).url, prepare);
    const expected = await runIn(page, short);
    await page.evaluate(`[...liveWorkers].at(-1).postMessage('trap in the next task')`);
    expect(await failureOf(page, endless)).toBe('engine_crashed');
    expect(await runIn(page, short)).toEqual(expected);
  });

  test('a run for which shared memory cannot grow is finished in workers', async () => {
    const tinyMemory = engine.inPage(`WebAssembly.Memory = new Proxy(WebAssembly.Memory, {
      construct: (Native, [limits]) => new Native({ ...limits, maximum: 48 * 16 }),
    });`);
    const { page } = await open((await serveSite({ isolated: true })).url, all(tinyMemory, engine.withCores(2)));
    const expected = await runIn(page, short);
    expect(expected.mode).toBe('threads');
    const retried = await page.evaluate(async (model) => {
      const { result, run } = await window.tailcap.run({ ...model, title: 'x'.repeat(50_000_000) });
      return { result: JSON.stringify(result), mode: run.mode };
    }, short);
    expect(retried).toEqual({ result: expected.result, mode: 'workers' });
  });
});
