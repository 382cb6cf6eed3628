import * as format from './format';
import { language } from './language';
import { period, type Period } from './period';

type Placeholders<S> = S extends `${string}{${infer Inner}}${infer Rest}` ? Inner | Placeholders<Rest> : never;
type NameOf<P> = P extends `${infer Name}:${string}` ? Name : P;
type Args<S> = [Placeholders<S>] extends [never]
  ? []
  : [args: Record<NameOf<Placeholders<S>> & string, string | number>];

export type Wording = readonly [english: string, italian: string];
type Entry = Wording | Record<Period, Wording>;
type Catalogue = Record<string, Entry>;
type WordingsOf<E extends Entry> = E extends Wording ? E : E[keyof E] & Wording;

/** Those of `Sentence` that lack one of `All`. */
type Lacking<Sentence, All> = Sentence extends unknown
  ? [All] extends [Placeholders<Sentence>]
    ? never
    : Sentence
  : never;
type SentencesOf<E extends Entry> = WordingsOf<E>[0 | 1];
type Checked<C extends Catalogue> = {
  [K in keyof C]: [Lacking<SentencesOf<C[K]>, Placeholders<SentencesOf<C[K]>>>] extends [never]
    ? C[K]
    : 'Every wording of an entry must have the same placeholders';
};

export type Text<C extends Catalogue> = <K extends keyof C>(key: K, ...args: Args<WordingsOf<C[K]>[0]>) => string;

const STYLES: Record<string, (value: number) => string> = {
  percent: (value) => format.percent(value, 6),
  share: (value) => format.percent(value, 3),
  level: format.level,
  money: format.money,
  compact: format.compactMoney,
  headline: (value) => format.headline(value, 'money'),
  plain: format.plain,
};

/** Fills `{name}`, and `{name:style}` with one of the `STYLES`. */
export function fill(template: string, args: Record<string, unknown> = {}): string {
  return template.replace(/\{(\w+)(?::(\w+))?\}/g, (placeholder, name: string, style: string | undefined) => {
    const value = args[name];
    if (typeof value === 'number') return STYLES[style ?? '']?.(value) ?? format.number(value, 6);
    return typeof value === 'string' ? value : placeholder;
  });
}

export const inLanguage = ([english, italian]: Wording) => (language.get() === 'it' ? italian : english);

const inPeriod = (entry: Entry) => ('year' in entry ? entry[period.get()] : entry);

/**
 * Turns `{key: [English, Italian]}` into `t(key, args)`. A missing translation, placeholder or argument is a type error.
 * What a monthly model words differently is `{key: {year: [English, Italian], month: [English, Italian]}}`.
 */
export function defineText<const C extends Catalogue>(catalogue: C & NoInfer<Checked<C>>): Text<C> {
  return (key, ...args) => fill(inLanguage(inPeriod((catalogue as C)[key] as Entry)), args[0]);
}
