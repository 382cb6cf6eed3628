// The engine's sentences are long, so a visit fetches only those of the language that it reads.
import { language, type Language } from '../language';

type Catalogue = Record<string, string>;

const fetchers: Record<Language, () => Promise<Catalogue>> = {
  en: async () => (await import('./english')).english,
  it: async () => (await import('./italian')).italian,
};
const loaded: Partial<Record<Language, Catalogue>> = {};

export async function loadCatalogue(code = language.get()): Promise<void> {
  loaded[code] ??= await fetchers[code]();
}

/** The reader's, or the other one if that could not be fetched. */
export const catalogue = (): Catalogue => loaded[language.get()] ?? loaded.en ?? loaded.it ?? {};

let wanted: Language;

/** Changes the page's language once the engine's sentences in it have come, or have failed to. */
export async function chooseLanguage(code: Language): Promise<void> {
  wanted = code;
  if (!loaded[code]) await loadCatalogue(code).catch(() => undefined);
  if (wanted === code) language.set(code);
}
