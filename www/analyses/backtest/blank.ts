import type { Backtest } from '../../generated/types';
import { defineText } from '../../locales';
import { type Blank, needTable } from '../../ui/blank';

const t = defineText({
  days: [
    'Import the days: each one’s profit or loss, and the VaR that was forecast for it. Check that the level is that VaR’s.',
    'Importa i giorni: per ciascuno l’utile o la perdita, e il VaR che era previsto. Controlla che il livello sia quello del VaR.',
  ],
});

export const blank: Blank<Backtest> = {
  input: () => ({ days: [], level: 0.99 }),
  needs: (input) => [needTable(input, 'days', t('days'))],
};
