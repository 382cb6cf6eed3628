import { expect, onTestFinished, test, vi } from 'vitest';
import { HelperPool } from '../../www/engine/helper-pool.ts';
import type { HelperCommand, Notice, Step } from '../../www/engine/protocol.ts';
import { Scheduler } from '../../www/engine/scheduler.ts';

const inputs = Array.from({ length: 9 }, (_, index) => Uint8Array.of(index));

/** A scheduler whose one job always takes `step`, with two helpers that double an input when told to. */
function setUp(step: Step) {
  const job = { step: vi.fn(() => step), deliver: vi.fn(), free: vi.fn() };
  const notices: Notice[] = [];
  const helpers = [new MessageChannel(), new MessageChannel()].map(({ port1, port2 }) => {
    const held: Uint8Array[] = [];
    port1.onmessage = ({ data }: MessageEvent<HelperCommand>) => data.kind === 'input' && held.push(data.input);
    onTestFinished(() => port1.close());
    const answer = () => held.splice(0).forEach((input) => port1.postMessage(input.map((value) => 2 * value)));
    return { port: port2, held, answer };
  });
  const scheduler = new Scheduler({
    core: {
      Job: class {
        step = job.step;
        deliver = job.deliver;
        free = job.free;
      },
      query: () => ({ ok: 1 }),
    },
    mode: 'workers',
    threads: 2,
    sliceMs: 1,
    notify: (notice) => notices.push(notice),
    helpers: new HelperPool(helpers.map(({ port }) => port)),
  });
  onTestFinished(() => scheduler.stop());
  scheduler.receive({ kind: 'run', id: 1, model: '{}' });
  return { scheduler, job, notices, fast: helpers[0]!, slow: helpers[1]! };
}

const delegate: Step = { kind: 'delegate', progress: 0, taskId: 1, task: new Uint8Array(), inputs };
const until = (check: () => unknown) => vi.waitUntil(check, { timeout: 4000, interval: 1 });

test('a cancelled job is freed before it takes another step', () => {
  const { scheduler, job, notices } = setUp({ kind: 'working', progress: 0 });
  scheduler.receive({ kind: 'cancel', id: 1 });
  expect(job.free).toHaveBeenCalledOnce();
  expect(notices.at(-1)).toEqual({ kind: 'cancelled', id: 1 });
  expect(job.step).not.toHaveBeenCalled();
});

test('outputs keep the order of the inputs, whichever helper is faster', async () => {
  const { job, fast, slow } = setUp(delegate);
  await until(() => {
    const lastInputIsOut = fast.held.some(([value]) => value === 8);
    fast.answer();
    return lastInputIsOut;
  });
  slow.answer();
  await until(() => job.deliver.mock.calls.length > 0);
  expect(job.deliver).toHaveBeenCalledWith(inputs.map((input) => input.map((value) => 2 * value)));
});

test('while helpers work, a query is answered at once and a cancel waits only for the inputs they hold', async () => {
  const { scheduler, job, notices, fast, slow } = setUp(delegate);
  await until(() => fast.held.length === 2 && slow.held.length === 2);
  scheduler.receive({ kind: 'cancel', id: 1 });
  scheduler.receive({ kind: 'query', id: 2, request: '{}' });
  expect(notices.at(-1)).toEqual({ kind: 'answered', id: 2, reply: { ok: 1 } });
  expect(job.free).not.toHaveBeenCalled();

  fast.answer();
  slow.answer();
  await until(() => notices.at(-1)?.kind === 'cancelled');
  expect(job.free).toHaveBeenCalledOnce();
  expect(job.deliver).not.toHaveBeenCalled();
});
