// The engine stops asking what has been answered. The page remembers it, so that an answer can be changed.
import type { Fault, Question, TablePreview, TableSource } from '../../generated/types';
import { getAt } from '../../lib/path';

export interface Ambiguities {
  questions: Question[];
  labels: Fault[];
  currencies: Fault[];
}

export const NO_AMBIGUITIES: Ambiguities = { questions: [], labels: [], currencies: [] };

export const isForeign = (fault: Fault) => fault.problem.code === 'mixed_currency';

export const isBadCell = (fault: Fault) => !fault.role && !isForeign(fault);

/** Dates without a year may be months instead, which another setting says. */
export const areMonths = (question: Question, settings: TableSource) =>
  question.problem.code === 'date_without_year' && settings.year == null && settings.dates === 'month_first';

export const labelSetting = (fault: Fault) => ['labels', fault.role ?? '', fault.text];

/** Those that are open or answered, each in the place where it first appeared. */
function merged<T>(known: T[], open: T[], keyOf: (item: T) => string, isAnswered: (item: T) => boolean): T[] {
  const all = new Map([...known, ...open].map((item) => [keyOf(item), item]));
  return [...all.values()].filter((item) => open.includes(item) || isAnswered(item));
}

export function gatherAmbiguities(
  known: Ambiguities,
  { questions, faults }: TablePreview,
  settings: TableSource,
): Ambiguities {
  const isSet = (setting: string[]) => getAt(settings, setting) != null;
  const currencies = [...known.currencies, ...faults.filter(isForeign)];
  return {
    questions: merged(
      known.questions,
      questions,
      ({ setting }) => JSON.stringify(setting),
      (question) => isSet(question.setting) || areMonths(question, settings),
    ),
    labels: merged(
      known.labels,
      faults.filter((fault) => fault.role),
      (fault) => JSON.stringify(labelSetting(fault)),
      (fault) => isSet(labelSetting(fault)),
    ),
    // The first names every currency; later ones only those that still lack a rate.
    currencies: (settings.rates || settings.columns?.['currency'] === '' ? currencies : faults.filter(isForeign)).slice(
      0,
      1,
    ),
  };
}
