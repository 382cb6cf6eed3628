// Puts an imported table into the model, with the record of how it was read.
import type { Import } from '../generated/types';
import { withImport } from '../state/imports';
import type { Model } from '../state/model';
import type { Reading } from './reading/reader';
import type { Source } from './sources';

/** The files behind a model's imports, for as long as this page and their entries last. */
const sources = new WeakMap<Import, Source>();

export const sourceOf = (entry: Import | undefined) => entry && sources.get(entry);

export function recordOf({ settings, preview }: Reading, source: Source): Required<Import> {
  const mapping = { ...preview.mapping, file: source.name ?? null };
  return { settings, mapping, warnings: preview.warnings.map(({ code, args }) => ({ code, args })) };
}

/** `earlier` is the table's entry so far. */
export function withRecord(model: Model, path: string, reading: Reading, source: Source, earlier?: Import): Model {
  const entry = recordOf(reading, source);
  if (source.origin === 'model' && source.name === undefined && earlier) {
    // The model's own text was read again. Where that text came from, and what it lacks, still holds.
    const mapping = { ...earlier.mapping, rows: entry.mapping.rows ?? 0 };
    return withImport(model, path, { ...earlier, mapping, warnings: [...(earlier.warnings ?? []), ...entry.warnings] });
  }
  sources.set(entry, { ...source, settings: reading.settings, origin: 'last_import' });
  return withImport(model, path, entry);
}

/** The one currency that the file gives its amounts in, if it names any. */
export function currencyOf({ mapping }: Pick<Import, 'mapping'> = {}): string | undefined {
  const codes = new Set(mapping?.columns?.flatMap(({ currency }) => currency ?? []));
  return codes.size === 1 ? [...codes][0] : undefined;
}
