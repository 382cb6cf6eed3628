import madeUpBank from '../../../examples/operational_capital/bank.json';
import type { OperationalCapital } from '../../generated/types';
import { defineText } from '../../locales';
import type { Model } from '../../ui';
import { titleOf } from '../../ui/analysis-registry';
import type { HandOver } from '../../ui/hand-over';
import { isUnrenamedExample } from '../../ui/origin';

const t = defineText({ title: ['Beside the rules: {title}', 'Accanto ai metodi regolamentari: {title}'] });

/**
 * A loss model set beside the regulatory rules. Those start from the bank's income, which no loss model has: it is
 * asked for. Only an example, under its own name, is lent the made-up bank's.
 */
export function rulesFor(source: Model, parts: OperationalCapital): HandOver {
  const bank = isUnrenamedExample(source) ? madeUpBank.analysis.operational_capital : { business_indicator: '' };
  return { title: t('title', { title: titleOf(source) }), analysis: { operational_capital: { ...bank, ...parts } } };
}
