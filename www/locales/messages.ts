import en from '../../src/messages/en.json';
import it from '../../src/messages/it.json';
import type { Kind } from './format';
import { t } from './frame';
import { language, type Language } from './language';
import { SETTLED_ON_IMPORT, WITHOUT_SETTINGS } from './table-messages';
import { fill } from './text';

/** Something the engine said, to be translated from its code. */
export interface Message {
  code: string;
  message: string;
  args?: Record<string, unknown>;
}

const catalogues: Record<Language, Record<string, string>> = { en, it: it satisfies Record<keyof typeof en, string> };

/** The engine's own sentences for these speak of fractions, where the page shows per cent. */
const IN_PERCENT: Record<string, Record<Language, string>> = {
  row_sum: {
    en: 'The row of {rating} adds up to {sum:percent}, not 100%.',
    it: 'La riga di {rating} somma a {sum:percent}, non a 100%.',
  },
  row_rescaled: {
    en: 'The row of {rating} adds up to {sum:percent}, and was scaled to 100%.',
    it: 'La riga di {rating} somma a {sum:percent} ed è stata riportata a 100%.',
  },
};

/**
 * An error or warning of the engine, in the reader's language and number format.
 * The engine speaks of fractions; beside a field of `kind` per cent, the message speaks of per cent too.
 */
export function translate(message: Message, kind?: Kind | 'text'): string {
  const cure = Object.hasOwn(WITHOUT_SETTINGS, message.code) ? ` ${SETTLED_ON_IMPORT[language.get()]}` : '';
  return statementOf(message, kind) + cure;
}

/** As `translate`, for the import itself, where the control that settles an ambiguity stands beside it. */
export function statementOf(message: Message, kind?: Kind | 'text'): string {
  if (message.args?.['table_line'] === undefined) return reasonOf(message, kind);
  // A table's cell is quoted as the file has it, so its reason is not put in per cent.
  return `${reasonOf({ ...message, code: 'in_table' })} ${reasonOf(message)}`;
}

/** Without the place in a table. */
export function reasonOf({ code, message, args }: Message, kind?: Kind | 'text'): string {
  const template = (WITHOUT_SETTINGS[code] ?? IN_PERCENT[code])?.[language.get()] ?? catalogues[language.get()][code];
  if (template === undefined) return message;
  if (kind !== 'percent' && kind !== 'level') return fill(template, args);
  if (code === 'not_level') return t('notLevel');
  if (code === 'not_fraction') return t('notPercentage');
  return fill(template.replace(/\{(value|low|high|least|mirror)\}/g, '{$1:percent}'), args);
}
