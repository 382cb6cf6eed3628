import { createStore } from '../lib/store';
import type { FirstLookPlan } from './first-look';
import type { Model, Problem, Report } from './model';

export type RunModel = (
  model: Model,
  options: { signal: AbortSignal; onProgress: (done: number) => void; firstLook?: number },
) => Promise<unknown>;

/** A report, with the model that gave it. */
export interface Computed<Result = unknown> {
  model: Model;
  report: Report<Result>;
}

export interface RunState<Result = unknown> {
  status: 'idle' | 'running' | 'done' | 'refused' | 'cancelled';
  /** The last good report. */
  last?: Computed<Result> | undefined;
  /** A first look at newer inputs than `last`'s. It is good for its key figures alone, and only while `running`. */
  first?: Computed<Result> | undefined;
  /** Stays until a model is accepted, so that a message does not flicker while its field is being mended. */
  problem?: Problem | undefined;
}

/** A run this young may finish first: cancelling each at once would show nothing while a slider is dragged. */
const GRACE_MS = 120;
/** Amid edits this close together the full run waits, or the charts would dim and return at each step of a slider. */
const BURST_MS = 250;
/** Handing over a model that takes this long would hold up every keystroke, so it waits for a pause. */
const SLOW_HANDOVER_MS = 50;
/** Half-typed values are often wrong, so a refusal waits for a pause in the typing. */
const DEBOUNCE_MS = 350;
/** First figures of earlier inputs stand this long for the next, so that a dragged slider does not flicker. */
const OUTDATED_MS = 400;
/** Inputs left alone this long were meant. On the way to a refused 120, the 1 and the 12 were not. */
const STEADY_MS = 800;

export function toProblem(error: unknown): Problem {
  const found = Object(error) as Partial<Problem>;
  const { code = 'engine_crashed', path = '', message = String(error), args = {}, others } = found;
  return { code, path, message, args, ...(others?.length && { others }) };
}

const computingMs = (report: Report) => report.run.seconds * 1000;
const isSimulated = ({ summary }: Report) => (summary.method ?? 'exact') !== 'exact';

/** Keeps a report in step with a model that keeps changing. With a `plan`, a slow model gets a first look first. */
export class Runner {
  readonly state = createStore<RunState>({ status: 'idle' });
  readonly progress = createStore(0);
  private readonly run: RunModel;
  private readonly plan: FirstLookPlan | undefined;
  private active: { controller: AbortController; started: number; isFirstLook: boolean } | undefined;
  private waiting: Model | undefined;
  private requested = 0;
  private isBurst = false;
  private isHandoverSlow = false;
  private steady: RunState['last'];
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(run: RunModel, plan?: FirstLookPlan) {
    this.run = run;
    this.plan = plan;
  }

  request(model: Model): void {
    clearTimeout(this.timer);
    const { active } = this;
    const now = Date.now();
    if (now - this.requested > STEADY_MS) this.steady = this.state.get().last;
    this.isBurst = now - this.requested < BURST_MS;
    this.requested = now;
    this.publish({ status: 'running' });
    this.waiting = model;
    this.expireFirst();
    const isBehindSlowRun = active && !active.isFirstLook && this.firstLookShare() !== undefined;
    const rest = active && !isBehindSlowRun ? active.started + GRACE_MS - now : 0;
    const grace = this.isHandoverSlow ? DEBOUNCE_MS : rest;
    if (grace > 0) this.timer = setTimeout(() => this.start(model), grace);
    else this.start(model);
  }

  stop(status: 'idle' | 'cancelled'): void {
    this.abandon();
    this.publish({ status, problem: undefined, first: undefined });
  }

  private abandon(): void {
    clearTimeout(this.timer);
    this.active?.controller.abort();
    this.active = this.waiting = undefined;
  }

  private expireFirst(): void {
    const { first } = this.state.get();
    if (first) setTimeout(() => this.state.get().first === first && this.publish({ first: undefined }), OUTDATED_MS);
  }

  /** First figures stand in earlier results, so there must be some. A model slow to hand over is handed over once. */
  private firstLookShare(): number | undefined {
    return this.state.get().last && !this.isHandoverSlow ? this.plan?.share() : undefined;
  }

  private start(model: Model): void {
    const { active } = this;
    const elapsed = active && !active.isFirstLook ? Date.now() - active.started : 0;
    if (elapsed >= GRACE_MS) this.plan?.noteUnfinished(elapsed);
    const share = this.firstLookShare();
    void (share === undefined ? this.runInFull(model) : this.lookFirst(model, share));
  }

  private begin(model: Model, firstLook?: number) {
    this.abandon();
    const controller = new AbortController();
    const { signal } = controller;
    const started = Date.now();
    this.active = { controller, started, isFirstLook: firstLook !== undefined };
    this.progress.set(0);
    const onProgress = (done: number) => {
      if (signal.aborted || firstLook) return;
      this.progress.set(done);
      if (this.state.get().problem) this.publish({ problem: undefined });
    };
    const running = this.run(model, { signal, onProgress, firstLook }) as Promise<Report>;
    this.isHandoverSlow = Date.now() - started > SLOW_HANDOVER_MS;
    return { signal, running };
  }

  private async lookFirst(model: Model, share: number): Promise<void> {
    const { signal, running } = this.begin(model, share);
    // A refusal may be of the shortened run, so the verdict is left to the full one.
    const report = await running.catch(() => undefined);
    if (signal.aborted) return;
    this.active = undefined;
    const ms = report && computingMs(report);
    if (report) {
      this.plan?.noteFirstLook(share, computingMs(report));
      this.publish({ first: { model, report }, problem: undefined });
    }
    if (this.waiting) {
      this.expireFirst();
      this.start(this.waiting);
    } else if (report && this.isBurst) this.timer = setTimeout(() => void this.runInFull(model, ms), BURST_MS);
    else void this.runInFull(model, ms);
  }

  private async runInFull(model: Model, firstLookMs?: number): Promise<void> {
    const { signal, running } = this.begin(model);
    try {
      const report = await running;
      if (signal.aborted) return;
      this.plan?.noteFull(computingMs(report), isSimulated(report), firstLookMs);
      const status = this.waiting ? 'running' : 'done';
      this.publish({ status, last: { model, report }, first: undefined, problem: undefined });
    } catch (error) {
      if (signal.aborted) return;
      if (!this.waiting) {
        const last = this.steady ?? this.state.get().last;
        this.timer = setTimeout(
          () => this.publish({ status: 'refused', problem: toProblem(error), last, first: undefined }),
          DEBOUNCE_MS,
        );
      }
    }
    this.active = undefined;
    if (this.waiting) this.start(this.waiting);
  }

  private publish(change: Partial<RunState>): void {
    this.state.set({ ...this.state.get(), ...change });
  }
}
