import type { MarketVarResult } from '../../generated/types';
import { defineAnalysis } from '../../ui';
import { blank } from './blank';
import { examples } from './examples';
import { Form } from './form/form';
import { Results } from './results/results';
import { t } from './text/form';

export const marketVar = defineAnalysis<'market_var', MarketVarResult>({
  name: 'market_var',
  area: 'market',
  menuPosition: 1,
  title: () => t('title'),
  summary: () => t('summary'),
  examples,
  blank,
  Form,
  Results,
});
