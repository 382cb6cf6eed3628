import type { Anomalies } from '../../generated/types';
import { defineText } from '../../locales';
import { type Blank, needTable } from '../../ui/blank';

const t = defineText({
  observations: [
    'Import the observations: a row for each, with columns of numbers to compare them by.',
    'Importa le osservazioni: una riga ciascuna, con colonne di numeri su cui confrontarle.',
  ],
});

export const blank: Blank<Anomalies> = {
  input: () => ({ observations: [] }),
  needs: (input) => [needTable(input, 'observations', t('observations'))],
};
