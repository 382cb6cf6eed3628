import type { HelperPool } from './helper-pool';
import { cutLists } from './pieces';
import type { Command, Core, EngineState, Job, Notice, Reply, Step } from './protocol';
import { createWakeUp } from './wake-up';

/** A new run has the cores to itself for this long, so an edit is answered at once beside a long simulation. */
const HEAD_START_MS = 500;

interface Run {
  id: number;
  job: Job;
  threads: number;
  spentMs: number;
  cancelled: boolean;
}

export interface SchedulerSetup extends EngineState {
  core: Core;
  sliceMs: number;
  notify: (notice: Notice) => void;
  helpers?: HelperPool;
}

/** Steps the runs in turn, a slice each, and answers queries in between. Lives wherever the coordinator does. */
export class Scheduler {
  private readonly runs = new Map<number, Run>();
  private readonly wakeUp = createWakeUp(() => void this.takeTurn());
  private awake = false;
  private stopped = false;
  private stepping?: Run;

  constructor(private readonly setup: SchedulerSetup) {}

  receive(command: Command): void {
    if (this.stopped) return;
    const { id } = command;
    try {
      if (command.kind === 'run') this.add(id, command.model, command.threads, command.firstLook);
      else if (command.kind === 'cancel') this.cancel(id);
      else this.answer(id, command.request, command.bytes);
    } catch (error) {
      this.crash(id, error);
    }
  }

  stop(): void {
    this.stopped = true;
    this.wakeUp.close();
  }

  private add(id: number, model: string, wantedThreads = Infinity, firstLook?: number) {
    const threads = Math.min(wantedThreads, this.setup.threads);
    this.setup.notify({ kind: 'turn', id });
    const job = new this.setup.core.Job(model, this.setup.mode, threads, firstLook);
    if (this.stepping) this.setup.notify({ kind: 'turn', id: this.stepping.id });
    const spentMs = (this.leastServed()?.spentMs ?? 0) - HEAD_START_MS;
    this.runs.set(id, { id, job, threads, spentMs, cancelled: false });
    // An idle engine starts at once: a wake-up would take as long as many a whole run.
    if (!this.awake) {
      this.awake = true;
      queueMicrotask(() => void this.takeTurn(id));
    }
  }

  private answer(id: number, request: string, bytes?: Uint8Array) {
    this.setup.notify({ kind: 'answered', id, reply: this.setup.core.query(request, bytes) as Reply });
  }

  private cancel(id: number) {
    const run = this.runs.get(id);
    if (run && run === this.stepping) {
      // The cores are not free until the helpers have finished the inputs they hold.
      run.cancelled = true;
      return;
    }
    if (run) this.remove(run);
    this.setup.notify({ kind: 'cancelled', id });
  }

  private remove(run: Run) {
    this.runs.delete(run.id);
    this.setup.helpers?.forget(run.id);
    run.job.free();
  }

  private leastServed(): Run | undefined {
    return [...this.runs.values()].sort((a, b) => a.spentMs - b.spentMs)[0];
  }

  private scheduleTurn() {
    this.awake = this.runs.size > 0;
    if (this.awake) this.wakeUp.request();
  }

  /** The page knows already that it is the turn of the run `announced`. */
  private async takeTurn(announced?: number) {
    const run = this.leastServed();
    if (this.stopped) return;
    if (run) {
      const started = performance.now();
      if (run.id !== announced || this.runs.size > 1) this.setup.notify({ kind: 'turn', id: run.id });
      try {
        this.stepping = run;
        await this.step(run);
        this.stepping = undefined;
        if (run.cancelled) this.cancel(run.id);
      } catch (error) {
        return this.crash(run.id, error);
      }
      run.spentMs += performance.now() - started;
    }
    this.scheduleTurn();
  }

  private async step(run: Run) {
    const { notify, helpers, sliceMs } = this.setup;
    const step = run.job.step(sliceMs) as Step;
    if (step.kind === 'done' || step.kind === 'refused') {
      const { id } = run;
      const json =
        step.kind === 'done' ? cutLists(step.report, (piece) => notify({ kind: 'piece', id, piece })) : step.error;
      notify({ kind: step.kind, id, json });
      this.remove(run);
      return;
    }
    notify({ kind: 'progress', id: run.id, done: step.progress });
    if (step.kind === 'delegate') {
      if (!helpers) throw new Error('Work was delegated, but there are no helpers.');
      const outputs = await helpers.compute(run.id, step, run.threads, () => run.cancelled);
      if (!run.cancelled) run.job.deliver(outputs);
    }
  }

  /** A trap leaves the module's memory in an unknown state, so nothing more may run in it. */
  private crash(id: number, error: unknown) {
    this.stop();
    this.setup.notify({ kind: 'crashed', id, reason: String(error) });
  }
}
