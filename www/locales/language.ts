import { createPreference } from '../lib/store';

export const languages = ['en', 'it'] as const;
export type Language = (typeof languages)[number];

const prefersItalian = typeof navigator !== 'undefined' && navigator.language.toLowerCase().startsWith('it');

/** The page draws itself again when this changes, so text and formats can simply read it. */
export const language = createPreference<Language>('language', languages, prefersItalian ? 'it' : 'en');
