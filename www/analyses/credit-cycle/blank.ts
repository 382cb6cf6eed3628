import type { CreditCycle } from '../../generated/types';
import { defineText } from '../../locales';
import { type Blank, needTable } from '../../ui/blank';
import { blankBook, bookNeeds, USUAL_RATINGS } from '../credit/blank-book';

const t = defineText({
  history: [
    'Import the history: a row for each year, with obligors, defaults and the economic series that may explain them.',
    'Importa la serie storica: una riga per anno, con debitori, default e le serie economiche che possono spiegarli.',
  ],
  migrations: [
    'Import the counts of migrations: year, from, to and count. First change the scale of ratings, if yours is another.',
    'Importa i conteggi delle migrazioni: anno, da, a e numero. Prima cambia la scala dei rating, se la tua è diversa.',
  ],
});

export const blank: Blank<CreditCycle> = {
  input: (table) => ({
    history: [],
    factors: [],
    forecast: {},
    ratings: USUAL_RATINGS,
    migrations: [],
    ...(table?.startsWith('book.') && { book: blankBook }),
  }),
  needs: (input) => [
    needTable(input, 'history', t('history'), { borrows: ['history', 'factors', 'forecast'] }),
    needTable(input, 'migrations', t('migrations'), { borrows: ['migrations', 'ratings'] }),
    ...(input.book ? bookNeeds(input, 'book.') : []),
  ],
  supporting: ['book.transitions', 'book.forward_rates'],
};
