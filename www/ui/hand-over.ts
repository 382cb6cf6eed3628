import { defineText } from '../locales';
import { carryImport } from '../state/imports';
import { analysisName, type Model, sameData } from '../state/model';
import { addModel, selectMatching, unusedTitle } from '../state/project';
import { ASSUMED_NOTE, carrySources, withoutSourcesAt, withSource } from '../state/sources';
import { titleOf } from './analysis-registry';
import { derivedFrom } from './origin';

const t = defineText({
  fromModel: ['From the model “{title}”.', 'Dal modello «{title}».'],
  assumed: ASSUMED_NOTE,
});

export interface HandOver {
  title: string;
  analysis: Model['analysis'];
  /** Inputs that go on as they are, with their notes: from a path in the old analysis to one in the new. */
  carried?: Record<string, string>;
  /** Paths in the new analysis of figures that neither the user nor the result gave. */
  assumed?: readonly string[];
  /** Notes on other paths of the new analysis. */
  sources?: Record<string, string>;
}

const within = (model: Model, path: string) => ['analysis', analysisName(model), path].filter(Boolean).join('.');

/** The input at `to` in `target`'s analysis is the one at `from` in `source`'s: so are its record and its notes. */
export function carry(source: Model, from: string, target: Model, to: string): Model {
  const [old, place] = [within(source, from), within(target, to)];
  return carrySources(source, old, carryImport(source, old, target, place), place);
}

export const fromModelNote = (source: Model) => t('fromModel', { title: titleOf(source) });

/** Makes a new model of a result of `source`, and shows it. The same step taken twice leads to the same model. */
export function handOver(source: Model, { title, analysis, carried = {}, assumed = [], sources = {} }: HandOver): void {
  const { format, currency } = source;
  let next = derivedFrom(source, { format, title: unusedTitle(title), ...(currency && { currency }), analysis });
  next = withSource(next, within(next, ''), fromModelNote(source));
  // The new model names the last step only, and a note goes with the nearest part that is carried.
  let rest = withSource(source, within(source, ''), undefined);
  for (const [from, to] of Object.entries(carried).sort(([a], [b]) => b.length - a.length)) {
    next = carry(rest, from, next, to);
    rest = withoutSourcesAt(rest, within(source, from));
  }
  for (const path of assumed) next = withSource(next, within(next, path), t('assumed'));
  for (const [path, note] of Object.entries(sources)) next = withSource(next, within(next, path), note);

  const content = ({ currency, analysis, sources }: Model) => [currency, analysis, sources];
  if (!selectMatching((model) => sameData(content(model), content(next)))) addModel(next);
}
