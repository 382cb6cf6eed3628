import type { OperationalCapital } from '../../generated/types';
import { listOf } from '../../lib/path';
import { defineText } from '../../locales';
import type { Blank, Need } from '../../ui/blank';
import { type BankInputs, bankName, blankBank } from './banks';

const t = defineText({
  indicator: [
    'Give the bank’s own business indicator, or the accounts to work it out from. The rules start from it, and no loss model can stand in for it.',
    'Indica il business indicator della banca, o i dati di bilancio da cui ricavarlo. I metodi regolamentari partono da lì, e nessun modello delle perdite può sostituirlo.',
  ],
  bank: [
    'Under “Banks of the group”, give the business indicator or the accounts of {name}.',
    'In «Banche del gruppo», indica l’indicatore di attività o i bilanci di {name}.',
  ],
});

const INCOME = ['business_indicator', 'accounts', 'gross_income', 'loans'];

/** Accounts start as zeros when they are chosen in place of the indicator. */
function lacksIncome({ business_indicator: indicator, accounts }: BankInputs): boolean {
  if (!accounts) return (indicator as unknown) === '';
  return Object.values(accounts).every((years) => listOf(years).every((amount) => !amount));
}

/** The banks are asked for one at a time. */
function bankNeed({ entities }: OperationalCapital): Need | false {
  const index = listOf(entities).findIndex(lacksIncome);
  return index >= 0 && { path: 'entities', ask: t('bank', { name: bankName(entities?.[index]?.name, index) }) };
}

export const blank: Blank<OperationalCapital> = {
  input: (table = '') => {
    const place = /^entities\[(\d+)\]/.exec(table)?.[1];
    if (place === undefined) return { business_indicator: '' };
    return { entities: Array.from({ length: Number(place) + 1 }, (_, index) => blankBank(index)) };
  },
  needs: (input) => [
    lacksIncome(input) && {
      path: input.accounts ? 'accounts' : 'business_indicator',
      ask: t('indicator'),
      borrows: INCOME,
    },
    bankNeed(input),
  ],
};
