import type { LossFitResult } from '../../generated/types';
import { defineAnalysis } from '../../ui';
import { blank } from './blank';
import { examples } from './examples';
import { Form } from './form';
import './loss-fit.css';
import { Remedy } from './results/remedy';
import { Results } from './results/results';
import { t } from './text/form';

export const lossFit = defineAnalysis<'loss_fit', LossFitResult>({
  name: 'loss_fit',
  area: 'operational',
  menuPosition: 2,
  title: () => t('title'),
  summary: () => t('summary'),
  examples,
  blank,
  Form,
  Results,
  Remedy,
});
