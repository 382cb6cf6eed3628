import type { LdaSimulation } from '../../generated/types';
import { format } from '../../locales';
import { NumberField, Scope, SelectField, useBinding } from '../../ui';
import { t } from './joining-text';

/** When a simulation stops, and how it draws its years. */
export function SimulationFields() {
  const binding = useBinding<LdaSimulation | undefined>('method.simulation');
  const { precision, sampling, seed } = binding.value ?? {};
  const seeksPrecision = precision != null;
  const stopAt = (rule: string) =>
    binding.set({ ...(rule === 'precision' ? { precision: 0.005 } : { years: 1_000_000 }), seed, sampling });
  return (
    <Scope path="method.simulation">
      <SelectField
        path="stop"
        label={t('stop')}
        options={[
          { value: 'years', label: t('afterYears') },
          { value: 'precision', label: t('atPrecision') },
        ]}
        derived={{ value: seeksPrecision ? 'precision' : 'years', set: stopAt }}
      />
      {seeksPrecision && <NumberField path="precision" label={t('precision')} kind="percent" />}
      <NumberField
        path="years"
        label={t(seeksPrecision ? 'mostYears' : 'years')}
        kind="integer"
        optional
        placeholder={seeksPrecision ? '' : format.number(1_000_000, 7)}
        hint={seeksPrecision ? t('aMinute') : undefined}
      />
      <SelectField
        path="sampling"
        label={t('sampling')}
        fallback="plain"
        options={[
          { value: 'plain', label: t('plainSampling') },
          { value: 'importance', label: t('importance') },
        ]}
        hint={sampling === 'importance' ? t('importanceHint') : undefined}
      />
    </Scope>
  );
}
