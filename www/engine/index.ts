import type { Query, Report } from '../generated/types';
import { EngineError } from './error';
import { startMode, usableModes } from './modes';
import type { EngineState } from './protocol';
import { type EngineSetup, memoised } from './setup';
import { Supervisor } from './supervisor';
import { unpackWorkbook } from './workbook';

export { EngineError };
export type { EngineState, Mode } from './protocol';
export type { EngineSetup, Modules, Workers } from './setup';

export interface RunOptions {
  /** At most this many threads. Every core by default. */
  threads?: number;
  /** Cancels the run, which then rejects with the signal's reason. */
  signal?: AbortSignal;
  /** Told the share of the work that is done, from 0 to 1. */
  onProgress?: (done: number) => void;
}

export interface Engine {
  /** Computes a model's report. Several runs may be in flight at once. */
  run: (model: unknown, options?: RunOptions) => Promise<Report>;
  /** Asks a quick question, which is answered between the slices of any run. */
  query: <Answer>(request: Query, bytes?: Uint8Array) => Promise<Answer>;
  /** A `query` for any number of questions about one file. A workbook or an archive is unpacked once. */
  queriesAbout: <Answer>(file: Uint8Array) => (request: Query) => Promise<Answer>;
  /** Starts the engine if need be, and tells how it runs. */
  ready: () => Promise<EngineState>;
  /** Calls `listener` when the engine first starts and whenever it steps down. Returns a function that stops this. */
  onModeChange: (listener: (state: EngineState) => void) => () => void;
}

/** Nothing is loaded or started until the engine is first used. */
export function createEngine(given: EngineSetup): Engine {
  const setup = { ...given, modules: memoised(given.modules) };
  const supervisor = new Supervisor(usableModes(setup), (mode, listener) => startMode(setup, mode, listener));

  async function run(model: unknown, { threads, signal, onProgress }: RunOptions = {}): Promise<Report> {
    if (threads !== undefined && !(Number.isInteger(threads) && threads >= 1)) {
      throw new RangeError('The option "threads" must be a whole number, 1 or more.');
    }
    const report = await supervisor.submit({ kind: 'run', model: toJson(model), threads }, { signal, onProgress });
    return report as Report;
  }

  async function query<Answer>(request: Query, bytes?: Uint8Array): Promise<Answer> {
    return (await supervisor.submit({ kind: 'query', request: toJson(request), bytes })) as Answer;
  }

  function queriesAbout<Answer>(file: Uint8Array): (request: Query) => Promise<Answer> {
    let unpacked: Promise<Uint8Array> | undefined;
    return async (request) => {
      try {
        return await query<Answer>(request, await (unpacked ?? file));
      } catch (error) {
        if (!(error instanceof EngineError && error.code === 'still_packed')) throw error;
        unpacked ??= supervisor.ready().then(({ mode }) => unpackWorkbook(setup, mode, file));
        return query<Answer>(request, await unpacked);
      }
    };
  }

  return {
    run,
    query,
    queriesAbout,
    ready: () => supervisor.ready(),
    onModeChange: (listener) => supervisor.onModeChange(listener),
  };
}

/** JSON would turn NaN and Infinity into null, which reads as "left out". As text they are refused by field. */
function toJson(value: unknown): string {
  const spellOut = (_key: string, item: unknown) =>
    typeof item === 'number' && !Number.isFinite(item) ? String(item) : item;
  // A replacer is slow on a long table, so it is used only where it may matter.
  const json = JSON.stringify(value ?? null);
  return json.includes('null') ? JSON.stringify(value ?? null, spellOut) : json;
}
