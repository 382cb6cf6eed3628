import oneBond from '../../../examples/credit_metrics/one-bond.json';
import { getAt, listOf, toPath } from '../../lib/path';
import { defineText } from '../../locales';
import { hasGaps, isEmptyTable, type Need, needFigures, needTable } from '../../ui/blank';

const t = defineText({
  bonds: [
    'Import the bonds, with a rating, face value, coupon, maturity and recovery for each.',
    'Importa le obbligazioni, ciascuna con rating, nominale, cedola, scadenza e recupero.',
  ],
  correlation: [
    'Give the correlation of the issuers’ assets, or set it by sector.',
    'Indica la correlazione tra gli attivi degli emittenti, o impostala per settore.',
  ],
  rates: [
    'Import or type the forward rates of each rating, to value the bonds in a year’s time.',
    'Importa o scrivi i tassi forward di ogni rating, per valutare le obbligazioni tra un anno.',
  ],
  takeMatrix: ['Use the matrix published in 1997', 'Usa la matrice pubblicata nel 1997'],
  takeRates: ['Use the curves published in 1997', 'Usa le curve pubblicate nel 1997'],
  published: [
    'Published with CreditMetrics in 1997. Not today’s market, and not your data.',
    'Dati pubblicati con CreditMetrics nel 1997. Non sono il mercato di oggi, né dati tuoi.',
  ],
});

const { transitions, forward_rates: forwardRates } = oneBond.analysis.credit_metrics;

/** The agencies' scale, from the best to default. An imported matrix brings its own. */
export const USUAL_RATINGS = transitions.ratings;

export const blankMatrix = {
  ratings: USUAL_RATINGS,
  rows: USUAL_RATINGS.slice(0, -1).map(() => USUAL_RATINGS.map(() => '')),
};

export const blankBook = { bonds: [], forward_rates: {}, correlation: '', levels: [0.99] };

export function matrixNeed(input: unknown, path: string, ask: string, { mayBePublished = true } = {}): Need | false {
  const matrix = getAt(input, toPath(path));
  const published = { label: t('takeMatrix'), value: transitions, source: t('published') };
  const isLacking = isEmptyTable(matrix) || hasGaps(getAt(matrix, ['rows']));
  return isLacking && { path, ask, borrows: [path], ...(mayBePublished && { published }) };
}

/** What the book lacks, but for its matrix. `prefix` leads to it, as `book.` does. */
export function bookNeeds(input: unknown, prefix = ''): (Need | false)[] {
  const bonds = listOf(getAt(input, toPath(`${prefix}bonds`)));
  // A bond that matures within the year is not discounted.
  const areShort = bonds.length > 0 && bonds.every((bond) => Number(getAt(bond, ['maturity'])) <= 1);
  const isUnread = bonds.length === 0 && !isEmptyTable(getAt(input, toPath(`${prefix}bonds`)));
  const rates = `${prefix}forward_rates`;
  const published = { label: t('takeRates'), value: forwardRates, source: t('published') };
  return [
    needTable(input, `${prefix}bonds`, t('bonds')),
    needFigures(input, `${prefix}correlation`, t('correlation')),
    !areShort && !isUnread && needTable(input, rates, t('rates'), { borrows: [rates], published }),
  ];
}
