import type { Merton } from '../../generated/types';
import { getAt, listOf } from '../../lib/path';
import { defineText } from '../../locales';
import { type Blank, needTable } from '../../ui/blank';

const t = defineText({
  firms: [
    'Give a firm’s equity, its volatility, its debt, the risk-free rate and the horizon, or import a table of firms.',
    'Indica patrimonio, volatilità e debito di un’impresa, il tasso privo di rischio e l’orizzonte, o importa una tabella di imprese.',
  ],
});

const REQUIRED = ['equity', 'equity_volatility', 'rate', 'horizon'];
const DEBTS = ['debt', 'short_term_debt', 'long_term_debt'];

function lacksFigures(firms: Merton['firms']): boolean {
  const [firm, ...others] = listOf(firms);
  if (firm === undefined || others.length > 0) return false;
  const isTyped = REQUIRED.every((key) => getAt(firm, [key]) !== undefined);
  return (
    isTyped && (REQUIRED.some((key) => getAt(firm, [key]) === '') || DEBTS.every((key) => getAt(firm, [key]) == null))
  );
}

export const blank: Blank<Merton> = {
  input: () => ({ firms: [Object.fromEntries(REQUIRED.map((key) => [key, '']))] }),
  needs: (input) => [
    (lacksFigures(input.firms) && { path: 'firms', ask: t('firms') }) || needTable(input, 'firms', t('firms')),
  ],
  supporting: ['edf_table'],
};
