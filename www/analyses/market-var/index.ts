import type { MarketVarResult } from '../../generated/types';
import { defineAnalysis } from '../../ui';
import { blank } from './blank';
import { examples } from './examples';
import { Form } from './form/form';
import { Results } from './results/results';

export const marketVar = defineAnalysis<'market_var', MarketVarResult>({
  name: 'market_var',
  examples,
  blank,
  Form,
  Results,
});
