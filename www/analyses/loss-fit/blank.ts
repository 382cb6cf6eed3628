import type { LossFit } from '../../generated/types';
import { defineText } from '../../locales';
import { type Blank, needTable } from '../../ui/blank';

const t = defineText({
  losses: [
    'Import the loss register: a row for each loss, with its amount and its date.',
    'Importa il registro delle perdite: una riga per perdita, con importo e data.',
  ],
});

export const blank: Blank<LossFit> = {
  input: () => ({ losses: [], levels: [0.999] }),
  needs: (input) => [needTable(input, 'losses', t('losses'))],
};
