import smallFirms from '../../../examples/scoring/small-firms.json';
import type { ScoringResult } from '../../generated/types';
import { defineAnalysis } from '../../ui';
import { blank } from './blank';
import { Form } from './form';
import { Results } from './results/results';
import { t } from './text/form';

export const scoring = defineAnalysis<'scoring', ScoringResult>({
  name: 'scoring',
  examples: [{ model: smallFirms, title: () => t('example'), note: () => t('exampleNote') }],
  blank,
  Form,
  Results,
  wideForm: true,
  // The AUC rests on the past borrowers alone, and those are observations.
  opensSensitivityOn: ({ name }) => name === 'pd',
});
