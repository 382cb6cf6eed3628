import { catalogue } from './catalogues';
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

/** The engine's own sentences for these speak of fractions or of a model file's keys, which the page does not show. */
const IN_PAGE_TERMS: Record<string, Record<Language, string>> = {
  'not_positive.price': {
    en: 'A price of {value} has no return in per cent. If it is a gap, leave it empty. If this price can reach 0 or less, use differences, and give positions in units held.',
    it: 'Un prezzo di {value} non ha un rendimento percentuale. Se è una lacuna, lascia la cella vuota. Se questo prezzo può scendere a 0 o sotto, usa le differenze e indica le posizioni in quantità.',
  },
  row_sum: {
    en: 'The row of {rating} adds up to {sum:percent}, not 100%.',
    it: 'La riga di {rating} somma a {sum:percent}, non a 100%.',
  },
  'row_sum.parts': {
    en: 'The shares of the parts add up to {sum:percent}, not 100%.',
    it: 'Le quote delle componenti sommano a {sum:percent}, non a 100%.',
  },
  'row_rescaled.parts': {
    en: 'The shares of a mixture’s parts add up to {sum:percent}, and were scaled to 100%.',
    it: 'Le quote delle componenti di una mistura sommano a {sum:percent} e sono state riportate a 100%.',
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
  const place = (code: string, key: string) =>
    message.args?.[key] === undefined
      ? ''
      : `${reasonOf({ ...message, code, args: { ...message.args, variant: undefined } })} `;
  const cell = place('in_table', 'table_line');
  // A table's cell is quoted as the file has it, so its reason is not put in per cent.
  return place('in_entity', 'entity') + cell + reasonOf(message, cell ? undefined : kind);
}

/** Without the bank of a group, or the place in a table. */
export function reasonOf({ code, message, args }: Message, kind?: Kind | 'text'): string {
  // A code with several sentences has each under its variant.
  const key = typeof args?.['variant'] === 'string' ? `${code}.${args['variant']}` : code;
  const template = (WITHOUT_SETTINGS[key] ?? IN_PAGE_TERMS[key])?.[language.get()] ?? catalogue()[key];
  if (template === undefined) return message;
  if (kind !== 'percent' && kind !== 'level') return fill(template, args);
  if (code === 'not_level') return t('notLevel');
  if (code === 'not_fraction') return t('notPercentage');
  return fill(template.replace(/\{(value|low|high|least|mirror)\}/g, '{$1:percent}'), args);
}
