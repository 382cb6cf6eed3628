import type { InsuranceResult } from '../../generated/types';
import { defineAnalysis } from '../../ui';
import { describeFit } from '../operational/carried-fit';
import { blank } from './blank';
import { examples } from './examples';
import { Form } from './form';
import { Results } from './results/results';
import { t } from './text/form';

export const insurance = defineAnalysis<'insurance', InsuranceResult>({
  name: 'insurance',
  area: 'operational',
  menuPosition: 4,
  title: () => t('title'),
  summary: () => t('summary'),
  examples,
  blank,
  Form,
  Results,
  describeFit: ({ fit, options }) => fit && describeFit({ fit, level: options[0]?.level ?? 1, isSum: false }),
});
