// Where a new model's figures come from. An example's must never pass for the user's own.
import { defineText } from '../locales';
import { analysisName, type Model } from '../state/model';
import { withSource } from '../state/sources';
import { type Analysis, uneditedExample } from './analysis';
import { analysisOf } from './analysis-registry';
import type { Need } from './blank';

const t = defineText({
  fromExample: [
    'Started from Tailcap’s example “{title}”. Figures that were not replaced are the example’s.',
    'Nato dall’esempio di Tailcap «{title}». Le cifre non sostituite sono quelle dell’esempio.',
  ],
});

/** The key in `sources` of the note that a model began as an example. It goes wherever the model does. */
export const EXAMPLE_NOTE = 'analysis';

const namesakeOf = (model: Model) =>
  analysisOf(model).examples.find((example) => model.title && example.model.title === model.title);

const exampleBehind = (model: Model) => namesakeOf(model) ?? uneditedExample(analysisOf(model), model);

export const isUnrenamedExample = (model: Model) => namesakeOf(model) !== undefined;

export function exampleNote(model: Model): string | undefined {
  const note = model.sources?.[EXAMPLE_NOTE];
  const example = note === undefined ? exampleBehind(model) : undefined;
  return example ? t('fromExample', { title: example.title() }) : note;
}

export const isFromExample = (model: Model) => exampleNote(model) !== undefined;

/** Whether the currency came with an example, and was not the user's choice. */
export const hasExampleCurrency = (model: Model) =>
  isFromExample(model) && (exampleBehind(model)?.model ?? model).currency === model.currency;

/** `next` holds figures of `source`, and so says that they are an example's if they are. */
export function derivedFrom(source: Model, next: Model): Model {
  const note = exampleNote(source);
  return note === undefined ? next : withSource(next, EXAMPLE_NOTE, note);
}

/** An example's own title says what it is. Under another, a note must. */
export function renamed(model: Model, title: string): Model {
  const next: Model = { ...model, title };
  if (title === '') delete next.title;
  return isUnrenamedExample(model) ? derivedFrom(model, next) : next;
}

export const blankModel = ({ name, blank }: Analysis, currency?: string | null, table?: string): Model => ({
  format: 1,
  ...(currency && { currency }),
  analysis: { [name]: blank.input(table) },
});

export const needsOf = (model: Model): Need[] =>
  analysisOf(model)
    .blank.needs(model.analysis[analysisName(model)])
    .filter((need) => need !== false);
