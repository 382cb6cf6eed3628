import type { Query, Report } from '../generated/types';
import { EngineError } from './error';
import { startMode, usableModes } from './modes';
import type { EngineState } from './protocol';
import { Supervisor } from './supervisor';
import { unpackWorkbook } from './workbook';

export { EngineError };
export type { EngineState, Mode } from './protocol';

export interface RunOptions {
  /** At most this many threads. Every core by default. */
  threads?: number;
  /** Cancels the run, which then rejects with the signal's reason. */
  signal?: AbortSignal;
  /** Told the share of the work that is done, from 0 to 1. */
  onProgress?: (done: number) => void;
}

declare global {
  interface Window {
    tailcap: { run: typeof run };
  }
}

const supervisor = new Supervisor(usableModes(), startMode);

/** JSON would turn NaN and Infinity into null, which reads as "left out". As text they are refused by field. */
function toJson(value: unknown): string {
  const spellOut = (_key: string, item: unknown) =>
    typeof item === 'number' && !Number.isFinite(item) ? String(item) : item;
  // A replacer is slow on a long table, so it is used only where it may matter.
  const json = JSON.stringify(value ?? null);
  return json.includes('null') ? JSON.stringify(value ?? null, spellOut) : json;
}

/** Computes a model's report. Several runs may be in flight at once. */
export async function run(model: unknown, options: RunOptions = {}): Promise<Report> {
  const { threads, signal, onProgress } = options;
  if (threads !== undefined && !(Number.isInteger(threads) && threads >= 1)) {
    throw new RangeError('The option "threads" must be a whole number, 1 or more.');
  }
  const report = await supervisor.submit({ kind: 'run', model: toJson(model), threads }, { signal, onProgress });
  return report as Report;
}

/** Asks a quick question, which is answered between the slices of any run. */
export async function query<Answer>(request: Query, bytes?: Uint8Array): Promise<Answer> {
  return (await supervisor.submit({ kind: 'query', request: toJson(request), bytes })) as Answer;
}

/** A `query` for any number of questions about one file. A workbook or an archive is unpacked once. */
export function queriesAbout<Answer>(file: Uint8Array): (request: Query) => Promise<Answer> {
  let unpacked: Promise<Uint8Array> | undefined;
  return async (request) => {
    try {
      return await query<Answer>(request, await (unpacked ?? file));
    } catch (error) {
      if (!(error instanceof EngineError && error.code === 'still_packed')) throw error;
      unpacked ??= ready().then(({ mode }) => unpackWorkbook(file, mode));
      return query<Answer>(request, await unpacked);
    }
  };
}

/** Starts the engine if need be, and tells how it runs. */
export function ready(): Promise<EngineState> {
  return supervisor.ready();
}

/** Calls `listener` when the engine first starts and whenever it steps down. Returns a function that stops this. */
export function onModeChange(listener: (state: EngineState) => void): () => void {
  return supervisor.onModeChange(listener);
}
