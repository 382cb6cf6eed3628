import { createStore } from '../lib/store';
import type { Model, Problem, Report } from './model';

export type RunModel = (
  model: Model,
  options: { signal: AbortSignal; onProgress: (done: number) => void },
) => Promise<unknown>;

export interface RunState<Result = unknown> {
  status: 'idle' | 'running' | 'done' | 'refused' | 'cancelled';
  /** The last good report, with the model that gave it. */
  last?: { model: Model; report: Report<Result> } | undefined;
  /** Stays until a model is accepted, so that a message does not flicker while its field is being mended. */
  problem?: Problem | undefined;
}

/** A run this young may finish first: cancelling each at once would show nothing while a slider is dragged. */
const GRACE_MS = 120;
/** Handing over a model that takes this long would hold up every keystroke, so it waits for a pause. */
const SLOW_HANDOVER_MS = 50;
/** Half-typed values are often wrong, so a refusal waits for a pause in the typing. */
const DEBOUNCE_MS = 350;
/** Inputs left alone this long were meant. On the way to a refused 120, the 1 and the 12 were not. */
const STEADY_MS = 800;

export function toProblem(error: unknown): Problem {
  const found = Object(error) as Partial<Problem>;
  const { code = 'engine_crashed', path = '', message = String(error), args = {}, others } = found;
  return { code, path, message, args, ...(others?.length && { others }) };
}

/** Keeps a report in step with a model that keeps changing. */
export class Runner {
  readonly state = createStore<RunState>({ status: 'idle' });
  readonly progress = createStore(0);
  private readonly run: RunModel;
  private active: { controller: AbortController; started: number } | undefined;
  private waiting: Model | undefined;
  private requested = 0;
  private isHandoverSlow = false;
  private steady: RunState['last'];
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(run: RunModel) {
    this.run = run;
  }

  request(model: Model): void {
    clearTimeout(this.timer);
    if (Date.now() - this.requested > STEADY_MS) this.steady = this.state.get().last;
    this.requested = Date.now();
    this.publish({ status: 'running' });
    this.waiting = model;
    const rest = this.active ? this.active.started + GRACE_MS - Date.now() : 0;
    const grace = this.isHandoverSlow ? DEBOUNCE_MS : rest;
    if (grace > 0) this.timer = setTimeout(() => void this.start(model), grace);
    else void this.start(model);
  }

  stop(status: 'idle' | 'cancelled'): void {
    this.abandon();
    this.publish({ status, problem: undefined });
  }

  private abandon(): void {
    clearTimeout(this.timer);
    this.active?.controller.abort();
    this.active = this.waiting = undefined;
  }

  private async start(model: Model): Promise<void> {
    this.abandon();
    const controller = new AbortController();
    const { signal } = controller;
    this.active = { controller, started: Date.now() };
    this.progress.set(0);
    try {
      const onProgress = (done: number) => {
        if (signal.aborted) return;
        this.progress.set(done);
        if (this.state.get().problem) this.publish({ problem: undefined });
      };
      const running = this.run(model, { signal, onProgress });
      this.isHandoverSlow = Date.now() - this.active.started > SLOW_HANDOVER_MS;
      const report = (await running) as Report;
      if (signal.aborted) return;
      this.publish({ status: this.waiting ? 'running' : 'done', last: { model, report }, problem: undefined });
    } catch (error) {
      if (signal.aborted) return;
      if (!this.waiting) {
        const last = this.steady ?? this.state.get().last;
        this.timer = setTimeout(
          () => this.publish({ status: 'refused', problem: toProblem(error), last }),
          DEBOUNCE_MS,
        );
      }
    }
    this.active = undefined;
    if (this.waiting) void this.start(this.waiting);
  }

  private publish(change: Partial<RunState>): void {
    this.state.set({ ...this.state.get(), ...change });
  }
}
