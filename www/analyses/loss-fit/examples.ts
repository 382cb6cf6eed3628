import blended from '../../../examples/loss_fit/blended.json';
import heavyTail from '../../../examples/loss_fit/heavy-tail.json';
import pooled from '../../../examples/loss_fit/pooled.json';
import register from '../../../examples/loss_fit/register.json';
import type { LossFitResult } from '../../generated/types';
import type { Example } from '../../ui';
import { t } from './text/form';

export const examples: [Example<LossFitResult>, ...Example<LossFitResult>[]] = [
  { model: register, title: () => t('register'), note: () => t('registerNote') },
  { model: heavyTail, title: () => t('heavyTail'), note: () => t('heavyTailNote') },
  { model: pooled, title: () => t('pooled'), note: () => t('pooledNote') },
  { model: blended, title: () => t('blended'), note: () => t('blendedNote') },
];
