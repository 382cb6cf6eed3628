import type { CreditRiskPlus } from '../../generated/types';
import { defineText } from '../../locales';
import { type Blank, needTable } from '../../ui/blank';

const t = defineText({
  obligors: [
    'Import the obligors: a row for each, with its exposure, its PD and the volatility of that PD.',
    'Importa i debitori: una riga ciascuno, con esposizione, PD e volatilità della PD.',
  ],
});

export const blank: Blank<CreditRiskPlus> = {
  input: () => ({ obligors: [], levels: [0.99, 0.999] }),
  needs: (input) => [needTable(input, 'obligors', t('obligors'))],
};
