import robbery from '../../../examples/sensitivity/robbery.json';
import type { SensitivityResult } from '../../generated/types';
import { defineAnalysis } from '../../ui';
import { Form } from './form';
import { Results } from './results';
import { t } from './text';

/** A question kept from the tab "What drives it?", or written in a file. It is about a model, so no menu starts one. */
export const sensitivity = defineAnalysis<'sensitivity', SensitivityResult>({
  name: 'sensitivity',
  area: undefined,
  menuPosition: 1,
  title: () => t('title'),
  summary: () => t('summary'),
  examples: [{ model: robbery, title: () => t('robbery'), note: () => t('robberyNote') }],
  blank: { input: () => ({ model: {} }), needs: () => [] },
  Form,
  Results,
});
