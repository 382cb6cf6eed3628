import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { FirstLookPlan } from '../../www/state/first-look.ts';
import type { Model } from '../../www/state/model.ts';
import { Runner } from '../../www/state/runner.ts';

const model = (value: number): Model => ({ format: 1, analysis: { lda: { value } } });

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

/** A runner that has shown `model(0)`, on an engine whose runs take `cost` ms. It refuses where that is undefined. */
async function setUp(
  cost: (firstLook: number | undefined, model: Model) => number | undefined,
  method: unknown = { simulation: {} },
) {
  const calls: { firstLook: number | undefined; signal: AbortSignal }[] = [];
  const runner = new Runner((model, { signal, firstLook }) => {
    calls.push({ firstLook, signal });
    const ms = cost(firstLook, model);
    if (ms === undefined) return Promise.reject(new Error('Refused'));
    return new Promise((resolve) =>
      setTimeout(() => resolve({ firstLook, summary: { method }, run: { seconds: ms / 1000 } }), ms),
    );
  }, new FirstLookPlan());
  let edits = 0;
  const edit = async (thenWaitMs = 10_000) => {
    runner.request(model(edits++));
    await vi.advanceTimersByTimeAsync(thenWaitMs);
    return runner.state.get();
  };
  await edit();
  const kinds = () => calls.map(({ firstLook }) => (firstLook ? 'first' : 'full')).slice(1);
  return { runner, calls, edit, kinds };
}

const simulation = (share = 1) => 1000 * share;

describe('a first look', () => {
  test('is not asked for a quick model', async () => {
    const { edit, kinds } = await setUp(() => 60);
    await edit();
    await edit();
    expect(kinds()).toEqual(['full', 'full']);
  });

  test('is not asked for a long table that nothing is simulated of', async () => {
    const { edit, kinds } = await setUp(() => 3000, null);
    await edit();
    expect(kinds()).toEqual(['full']);
  });

  test('comes before a slow model’s full run, and is never its report', async () => {
    const { runner, edit } = await setUp(simulation);
    expect(await edit(40)).toMatchObject({ status: 'running', first: { model: model(1) }, last: { model: model(0) } });
    await vi.advanceTimersByTimeAsync(1000);
    const last = { model: model(1), report: { firstLook: undefined } };
    expect(runner.state.get()).toMatchObject({ status: 'done', first: undefined, last });
  });

  test('grows when the full run’s time went to charts, and does not shrink to nothing for a fixed cost', async () => {
    const shareAfterEdits = async (cost: (share?: number) => number) => {
      const { calls, edit } = await setUp(cost);
      for (let count = 0; count < 8; count++) await edit();
      return calls.at(-2)?.firstLook;
    };
    expect(await shareAfterEdits((share) => (share ? 100 * share : 1000))).toBeCloseTo(0.3);
    expect(await shareAfterEdits((share = 1) => 100 + 900 * share)).toBeCloseTo(0.01);
  });

  test('does not wait behind an older full run', async () => {
    const { calls, edit } = await setUp((share) => (share ? 200 : 1000));
    await edit(260);
    await edit(0);
    expect(calls.slice(2).map(({ firstLook, signal }) => [!!firstLook, signal.aborted])).toEqual([
      [false, true],
      [true, false],
    ]);
  });

  test('keeps up with a slider, whose full run waits for a pause', async () => {
    const { runner, edit, kinds } = await setUp((share = 1) => 100 * share);
    await edit(20);
    for (let step = 2; step < 10; step++) expect((await edit(200)).first?.model).toEqual(model(step));
    expect(kinds()).not.toContain('full');
    await vi.advanceTimersByTimeAsync(1000);
    expect(runner.state.get()).toMatchObject({ status: 'done', last: { model: model(9) } });
  });

  test('is given up where it is no gain, until the model is much slower', async () => {
    let fullMs = 500;
    const { edit, kinds } = await setUp((share) => (share ? 450 : fullMs));
    await edit();
    await edit();
    fullMs = 2000;
    await edit();
    await edit();
    expect(kinds()).toEqual(['first', 'full', 'full', 'full', 'first', 'full']);
  });

  test('is not given up for one hiccup', async () => {
    const times = [90, 20, 90, 20];
    const { edit, kinds } = await setUp((share) => (share ? times.shift() : 100));
    for (let count = 0; count < 4; count++) await edit();
    expect(kinds().filter((kind) => kind === 'first')).toHaveLength(4);
  });

  test('is asked for once a quick model has turned slow, though no slow run has finished', async () => {
    let fullMs = 5;
    const { edit, kinds } = await setUp((share = 1) => fullMs * share);
    fullMs = 5000;
    await edit(500);
    await edit(0);
    expect(kinds()).toEqual(['full', 'first']);
  });

  test('of earlier inputs goes when the next is slow to come', async () => {
    let factor = 1;
    const { runner, edit } = await setUp((share) => factor * simulation(share));
    await edit(100);
    factor = 1000;
    expect((await edit(100)).first?.model).toEqual(model(1));
    await vi.advanceTimersByTimeAsync(400);
    expect(runner.state.get()).toMatchObject({ status: 'running', first: undefined });
  });

  test('leaves a refusal to the full run', async () => {
    const { edit } = await setUp((share) => (share ? undefined : 1000));
    expect(await edit()).toMatchObject({ status: 'done', problem: undefined, last: { model: model(1) } });
  });

  test('goes when the full run is refused or cancelled', async () => {
    let isRefused = false;
    const { runner, edit } = await setUp((share) => (!share && isRefused ? undefined : simulation(share)));
    expect((await edit(100)).first).toBeDefined();
    runner.stop('cancelled');
    expect(runner.state.get().first).toBeUndefined();
    isRefused = true;
    expect(await edit()).toMatchObject({ status: 'refused', first: undefined, last: { model: model(0) } });
  });
});
