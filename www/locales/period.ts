import { createStore } from '../lib/store';

/** Whether the open model counts its losses by the month. */
export const byMonth = createStore(false);

/** Placeholders come first, so that `{years}` is kept. Italian articles change with their noun. */
const OF_YEARS = /\{\w+|year|l?l’anno|gli anni|\bann(?:[oi]|u[ao])\b/gi;
const OF_MONTHS: Record<string, string> = {
  year: 'month',
  'll’anno': 'l mese',
  'l’anno': 'il mese',
  'gli anni': 'i mesi',
  anno: 'mese',
  anni: 'mesi',
  annua: 'mensile',
  annuo: 'mensile',
};

/** Rewords a template about years while a monthly model is open. */
export function inPeriod(template: string): string {
  if (!byMonth.get()) return template;
  return template.replace(OF_YEARS, (words) => {
    const lower = words.toLowerCase();
    const monthly = OF_MONTHS[lower] ?? words;
    return lower === words ? monthly : monthly.charAt(0).toUpperCase() + monthly.slice(1);
  });
}
