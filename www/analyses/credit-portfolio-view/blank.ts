import type { PortfolioView } from '../../generated/types';
import { defineText } from '../../locales';
import { type Blank, needTable } from '../../ui/blank';

const t = defineText({
  history: [
    'Import the history: a row for each year, with default rates and the economic series that may explain them.',
    'Importa la serie storica: una riga per anno, con i tassi di default e le serie economiche che possono spiegarli.',
  ],
});

export const blank: Blank<PortfolioView> = {
  input: () => ({ history: [] }),
  needs: (input) => [needTable(input, 'history', t('history'), { borrows: ['history', 'segments', 'factors'] })],
  supporting: ['transitions'],
};
