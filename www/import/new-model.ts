// An import never overwrites a table, and never sets the user's data among an example's.
import { createContext } from 'preact';
import { getAt, pathText, toPath } from '../lib/path';
import type { Model } from '../state/model';
import { withoutSourcesAt } from '../state/sources';
import { analysisOf } from '../ui/analysis-registry';
import { isEmptyTable } from '../ui/blank';
import { blankModel, derivedFrom, isFromExample } from '../ui/origin';

export interface NewModel {
  model: Model;
  /** The model that was on show, which is left as it was. */
  from: Model;
  /** Whether `model` has the other inputs of `from`. */
  isCopy: boolean;
  /** If it has not: the same with them, for the user to ask for. */
  withOtherInputs?: Model | undefined;
}

/** Takes the model that an import makes. Where there is none, as in an embed, an import edits the model on show. */
export const NewModels = createContext<((made: NewModel) => void) | undefined>(undefined);

/** Whether the table at `path` is one that the user's own model still lacks. */
export function awaitsTable(model: Model, path: string): boolean {
  const table = getAt(model, toPath(path));
  return !isFromExample(model) && (isEmptyTable(table) || getAt(table, ['file']) != null);
}

/**
 * The model for a table imported over the one at `path`. A client's own data start from a blank, since the other
 * inputs may be another client's. `fill` puts the table in; with `keepsChoices`, as it would a mended one.
 */
export function newModelFor(from: Model, path: string, fill: (base: Model, keepsChoices: boolean) => Model): NewModel {
  const analysis = analysisOf(from);
  const table = pathText(toPath(path).slice(2));
  const isSupporting = analysis.blank.supporting?.includes(table) ?? false;
  const isExample = isFromExample(from);
  const copy = () => derivedFrom(from, fill(withoutSourcesAt(from, path), true));
  if (isSupporting && !isExample) return { model: copy(), from, isCopy: true };
  const model = fill(blankModel(analysis, from.currency, table), false);
  return { model, from, isCopy: false, withOtherInputs: isSupporting || !isExample ? copy() : undefined };
}
