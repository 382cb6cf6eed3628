import type { BreakEven } from '../../generated/types';
import { defineText } from '../../locales';
import { type Blank, isEmptyTable } from '../../ui/blank';

const t = defineText({
  regulatory: [
    'Give the regulatory VaR, or import both measures day by day.',
    'Indica il VaR regolamentare, o importa le due misure giorno per giorno.',
  ],
  internal: [
    'Give the bank’s internal measure, in the same unit.',
    'Indica la misura interna della banca, nella stessa unità.',
  ],
});

export const blank: Blank<BreakEven> = {
  input: () => ({}),
  needs: (input) => [
    isEmptyTable(input.path) && input.regulatory_var == null && { path: 'regulatory_var', ask: t('regulatory') },
    isEmptyTable(input.path) && input.internal_measure == null && { path: 'internal_measure', ask: t('internal') },
  ],
};
