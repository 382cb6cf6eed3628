import type { Import, Rank, Summary, TableRead } from '../generated/types';
import type { Message } from '../locales/messages';

/** A model file, as the frame sees it: each analysis narrows its own part with the generated types. */
export interface Model {
  format: number;
  title?: string | null;
  currency?: string | null;
  notes?: string | null;
  analysis: Record<string, unknown>;
  /** By the path of an input: the user's note on where it came from. */
  sources?: Record<string, string> | undefined;
  /** By the path of a table: how the file that it came from was read. */
  imports?: Record<string, Import> | undefined;
}

/** A project file. A model's name is its `title`. */
export interface Project {
  format: number;
  title?: string | null;
  notes?: string | null;
  models: readonly Model[];
}

/** A refusal, and the place in the model that caused it. */
export interface Problem extends Message {
  path: string;
  /** The remaining faults of a table. */
  others?: readonly Problem[] | undefined;
}

export interface Warning extends Message {
  rank: Rank;
}

export interface Report<Result = unknown> {
  result: Result;
  summary: Summary;
  warnings: Warning[];
  tables: TableRead[];
  run: { version: string; mode: string; threads: number; seconds: number };
}

export function analysisName(model: Model): string {
  return Object.keys(model.analysis)[0] ?? '';
}

/** The name of an enum's variant, written `"name"` or `{"name": {…}}`. */
export function variantOf(value: unknown): string {
  if (typeof value === 'string') return value;
  return (typeof value === 'object' && value !== null && Object.keys(value)[0]) || '';
}

/** Deep equality of plain data, whatever the order of keys. */
export function sameData(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return false;
  if (Array.isArray(a) && (!Array.isArray(b) || a.length !== b.length)) return false;
  const left = a as Record<string, unknown>;
  const right = b as Record<string, unknown>;
  return Object.keys({ ...left, ...right }).every((key) => sameData(left[key], right[key]));
}
