import type { Insurance } from '../../generated/types';
import { defineText } from '../../locales';
import { type Blank, needFigures } from '../../ui/blank';
import { blankCell, cellNeeds } from '../operational/blank-cell';
import { USUAL_NAMES } from '../operational/option-names';

const t = defineText({
  options: [
    'Give the cover’s deductible per loss, or 0 if it has none, and any limits.',
    'Indica la franchigia per perdita della polizza, o 0 se non ne ha, e gli eventuali massimali.',
  ],
  loading: [
    'Give the insurer’s loading on the claims that it expects.',
    'Indica il caricamento dell’assicuratore sui sinistri attesi.',
  ],
  capital: ['Give the bank’s cost of capital.', 'Indica il costo del capitale della banca.'],
});

export const blank: Blank<Insurance> = {
  input: () => ({
    cell: blankCell,
    options: [{ name: USUAL_NAMES.noCover }, { name: USUAL_NAMES.perEvent, insurance: { deductible: '' } }],
    level: 0.999,
    loading: '',
    cost_of_capital: '',
  }),
  needs: (input) => [
    needFigures(input, 'options', t('options')),
    needFigures(input, 'loading', t('loading')),
    needFigures(input, 'cost_of_capital', t('capital')),
    ...cellNeeds(input, 'cell'),
  ],
};
