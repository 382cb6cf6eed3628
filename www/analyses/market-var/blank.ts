import type { MarketVar } from '../../generated/types';
import { defineText } from '../../locales';
import { type Blank, needTable } from '../../ui/blank';
import { kindOf } from './form/new-data';

const t = defineText({
  prices: [
    'Import daily prices or returns: a row for each day, a column for each asset.',
    'Importa prezzi o rendimenti giornalieri: una riga per giorno, una colonna per titolo.',
  ],
  positions: ['Give the amount held in each asset.', 'Indica l’importo detenuto in ogni titolo.'],
});

export const blank: Blank<MarketVar> = {
  input: (table) => ({ [table === 'returns' ? table : 'prices']: [], positions: {} }),
  needs: (input) => [needTable(input, kindOf(input), t('prices')), needTable(input, 'positions', t('positions'))],
};
