import type { OperationalCapital, OperationalCapitalResult } from '../../generated/types';
import { createStore } from '../../ui';
import { t } from './text/group';

/** What a group and each of its banks have alike. */
export type BankInputs = Omit<OperationalCapital, 'entities'>;
export type CapitalByRule = Omit<OperationalCapitalResult, 'entities' | 'entities_total'>;

/** The place of the bank whose fields the form shows. */
export const openBank = createStore(0);

export const bankName = (name: string | undefined, index: number) => name || t('bankNumber', { number: index + 1 });

/** A bank that is yet to be filled in, under a name that none of `others` has. */
export function blankBank(index: number, others: readonly { name: string }[] = []): object {
  const name = bankName(undefined, index);
  return others.some((other) => other.name === name) ? blankBank(index + 1, others) : { name, business_indicator: '' };
}
