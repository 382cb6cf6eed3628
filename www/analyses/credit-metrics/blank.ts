import type { CreditMetrics } from '../../generated/types';
import { defineText } from '../../locales';
import type { Blank } from '../../ui/blank';
import { blankBook, blankMatrix, bookNeeds, matrixNeed } from '../credit/blank-book';

const t = defineText({
  matrix: [
    'Import or type the one-year matrix of rating migrations.',
    'Importa o scrivi la matrice annua delle migrazioni di rating.',
  ],
});

export const blank: Blank<CreditMetrics> = {
  input: () => ({ transitions: blankMatrix, ...blankBook }),
  needs: (input) => [matrixNeed(input, 'transitions', t('matrix')), ...bookNeeds(input)],
  supporting: ['transitions', 'forward_rates'],
};
