// A model's `sources` say where its inputs came from. A note must stay with its input when a list changes.
import { encloses, getAt, type Path, pathText, toPath } from '../lib/path';
import { type Model, sameData } from './model';

/** The note, in each language, on a figure that Tailcap put in. It holds only until that figure is changed. */
export const ASSUMED_NOTE = [
  'A starting value of Tailcap’s, not from your data.',
  'Un valore di partenza di Tailcap, non ricavato dai tuoi dati.',
] as const;

export function withSources(model: Model, entries: readonly (readonly [path: string, note: string])[]): Model {
  const next = { ...model };
  if (entries.length > 0) next.sources = Object.fromEntries(entries);
  else delete next.sources;
  return next;
}

export const sourcesOf = (model: Model) => Object.entries(model.sources ?? {});

/** With this note on the input at `path`, or with none. */
export function withSource(model: Model, path: string, note: string | undefined): Model {
  if (note !== undefined) return { ...model, sources: { ...model.sources, [path]: note } };
  return withSources(
    model,
    sourcesOf(model).filter(([other]) => other !== path),
  );
}

/** For an input that was replaced: without the notes on it and on its parts. */
export const withoutSourcesAt = (model: Model, path: string) =>
  withSources(
    model,
    sourcesOf(model).filter(([other]) => !encloses(path, other)),
  );

/** The input at `to` in `target` is the one at `from` in `source`. */
export function carrySources(source: Model, from: string, target: Model, to: string): Model {
  const carried = sourcesOf(source)
    .filter(([path]) => encloses(from, path))
    .map(([path, note]) => [to + path.slice(from.length), note] as const);
  return withSources(target, [...sourcesOf(target), ...carried]);
}

/** After an edit: a note on an item of a list moves with that item, and goes when it is removed. */
export function followSources(before: Model, after: Model): Model {
  if (!after.sources || after.sources !== before.sources) return after;
  const followed = sourcesOf(after).flatMap(([path, note]) => {
    const moved = movedPath(toPath(path), before, after);
    const isAssumed = ASSUMED_NOTE.some((text) => text === note);
    if (!moved || (isAssumed && !sameData(getAt(before, toPath(path)), getAt(after, moved)))) return [];
    return [[pathText(moved) === pathText(toPath(path)) ? path : pathText(moved), note] as const];
  });
  return withSources(after, followed);
}

function movedPath([step, ...rest]: Path, before: unknown, after: unknown): Path | undefined {
  if (step === undefined) return [];
  const item = getAt(before, [step]);
  let place = step;
  if (typeof step === 'number' && Array.isArray(before) && Array.isArray(after) && after[step] !== item) {
    if (after.length < before.length && !after.includes(item)) return undefined;
    if (after.length !== before.length && after.includes(item)) place = after.indexOf(item);
  }
  const tail = movedPath(rest, item, getAt(after, [place]));
  return tail && [place, ...tail];
}
