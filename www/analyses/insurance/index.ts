import type { InsuranceResult } from '../../generated/types';
import { defineAnalysis } from '../../ui';
import { blank } from './blank';
import { examples } from './examples';
import { Form } from './form';
import { Results } from './results/results';
import { t } from './text/form';

export const insurance = defineAnalysis<'insurance', InsuranceResult>({
  name: 'insurance',
  area: 'operational',
  menuPosition: 3,
  title: () => t('title'),
  summary: () => t('summary'),
  examples,
  blank,
  Form,
  Results,
});
