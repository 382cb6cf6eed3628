// A model's `imports` say how its tables were read. An entry must not outlive the table that it speaks of.
import type { Import } from '../generated/types';
import { getAt, toPath } from '../lib/path';
import type { Model } from './model';

const COMPARED_ROWS = 100;

const tableAt = (model: Model, path: string) => getAt(model, toPath(path));

/** With this entry for the table at `path`, or with none. */
export function withImport(model: Model, path: string, entry: Import | undefined): Model {
  const { imports, ...rest } = model;
  const others = Object.entries(imports ?? {}).filter(([other]) => other !== path);
  const entries = entry ? [...others, [path, entry] as const] : others;
  return entries.length > 0 ? { ...rest, imports: Object.fromEntries(entries) } : rest;
}

/** For a hand-over: the table at `to` in `target` is the one at `from` in `source`. */
export const carryImport = (source: Model, from: string, target: Model, to: string) =>
  withImport(target, to, source.imports?.[from]);

function keepImports(model: Model, isKept: (path: string) => boolean): Model {
  const dropped = Object.keys(model.imports ?? {}).filter((path) => !isKept(path));
  return dropped.reduce((next, path) => withImport(next, path, undefined), model);
}

export const withoutStrayImports = (model: Model) => keepImports(model, (path) => tableAt(model, path) != null);

/** After an edit: without the entries of tables that it removed or replaced. Mending some cells is neither. */
export function followImports(before: Model, after: Model): Model {
  const isNew = (path: string) => after.imports?.[path] !== before.imports?.[path];
  return keepImports(after, (path) => isNew(path) || isEditOf(tableAt(before, path), tableAt(after, path)));
}

/** Most figures of its first rows were there before. */
function isEditOf(old: unknown, table: unknown): boolean {
  if (table === old) return true;
  if (getAt(table, ['text']) !== getAt(old, ['text'])) return false;
  const [known, figures] = [new Set(figuresOf(old)), figuresOf(table)];
  return 2 * figures.filter((figure) => known.has(figure)).length > figures.length;
}

/** Zeros are left out, as any two matrices share many. */
function figuresOf(value: unknown): number[] {
  if (typeof value === 'number') return value === 0 ? [] : [value];
  if (typeof value !== 'object' || value === null) return [];
  return (Array.isArray(value) ? value.slice(0, COMPARED_ROWS) : Object.values(value)).flatMap(figuresOf);
}
