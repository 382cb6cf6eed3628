import type { Report } from '../generated/types';
import type { Supervisor } from './supervisor';

export interface RunOptions {
  /** At most this many threads. Every core by default. */
  threads?: number;
  /** Cancels the run, which then rejects with the signal's reason. */
  signal?: AbortSignal;
  /** Told the share of the work that is done, from 0 to 1. */
  onProgress?: (done: number) => void;
  /** Private. Asks for the key figures alone, from this share of each simulation's years. */
  firstLook?: number;
}

export async function run(
  supervisor: Supervisor,
  model: unknown,
  { threads, signal, onProgress, firstLook }: RunOptions = {},
): Promise<Report> {
  if (threads !== undefined && !(Number.isInteger(threads) && threads >= 1)) {
    throw new RangeError('The option "threads" must be a whole number, 1 or more.');
  }
  if (firstLook !== undefined && !(firstLook > 0 && firstLook <= 1)) {
    throw new RangeError('The option "firstLook" must be above 0 and at most 1.');
  }
  const request = { kind: 'run', model: toJson(model), threads, firstLook } as const;
  return (await supervisor.submit(request, { signal, onProgress })) as Report;
}

/** JSON would turn NaN and Infinity into null, which reads as "left out". As text they are refused by field. */
export function toJson(value: unknown): string {
  const spellOut = (_key: string, item: unknown) =>
    typeof item === 'number' && !Number.isFinite(item) ? String(item) : item;
  // A replacer is slow on a long table, so it is used only where it may matter.
  const json = JSON.stringify(value ?? null);
  return json.includes('null') ? JSON.stringify(value ?? null, spellOut) : json;
}
