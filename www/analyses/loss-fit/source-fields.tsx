import type { LossFit, LossFitResult } from '../../generated/types';
import { format } from '../../locales';
import { CheckField, Group, NumberField } from '../../ui';
import { USUAL_EXPONENT } from './choices';
import { yearlyEvents } from './results/frequency';
import { t } from './text/sources';

/** What a fit may take beside the register as it was recorded. */
export function SourceFields({ input, result }: { input: LossFit; result: LossFitResult | undefined }) {
  const mean = result?.frequency ? Number(yearlyEvents(result.frequency).toPrecision(2)) : '';
  return (
    <Group label={t('sources')}>
      <CheckField path="prior" label={t('usePrior')} on={{ frequency: { mean, years: 3 } }} />
      {input.prior && (
        <>
          <NumberField
            path="prior.frequency.mean"
            label={t('priorMean')}
            hint={t('priorMeanHint')}
            slider={{ min: 0.1, max: 10_000, log: true }}
          />
          <NumberField path="prior.frequency.years" label={t('priorYears')} slider={{ min: 0, max: 30, step: 0.5 }} />
        </>
      )}
      <NumberField
        path="inflation"
        label={t('inflationRate')}
        kind="percent"
        optional
        placeholder={t('none')}
        hint={input.inflation == null ? undefined : t('inflationHint')}
      />
      <CheckField path="external_scaling" label={t('useScaling')} on={{ own_size: '' }} />
      {input.external_scaling && (
        <>
          <NumberField path="external_scaling.own_size" label={t('ownSize')} kind="money" hint={t('ownSizeHint')} />
          <NumberField
            path="external_scaling.exponent"
            label={t('exponent')}
            kind="coefficient"
            optional
            placeholder={format.number(USUAL_EXPONENT)}
            hint={t('exponentHint')}
          />
        </>
      )}
    </Group>
  );
}
