import type { OperationalCapital } from '../../generated/types';
import { listOf } from '../../lib/path';
import { defineText } from '../../locales';
import type { Blank } from '../../ui/blank';

const t = defineText({
  indicator: [
    'Give the bank’s own business indicator, or the accounts to work it out from. The rules start from it, and no loss model can stand in for it.',
    'Indica il business indicator della banca, o i dati di bilancio da cui ricavarlo. I metodi regolamentari partono da lì, e nessun modello delle perdite può sostituirlo.',
  ],
});

const INCOME = ['business_indicator', 'accounts', 'gross_income', 'loans'];

/** Accounts start as zeros when they are chosen in place of the indicator. */
function lacksIncome({ business_indicator: indicator, accounts }: OperationalCapital): boolean {
  if (!accounts) return (indicator as unknown) === '';
  return Object.values(accounts).every((years) => listOf(years).every((amount) => !amount));
}

export const blank: Blank<OperationalCapital> = {
  input: () => ({ business_indicator: '' }),
  needs: (input) => [
    lacksIncome(input) && {
      path: input.accounts ? 'accounts' : 'business_indicator',
      ask: t('indicator'),
      borrows: INCOME,
    },
  ],
};
