import type { Frequency } from '../../generated/types';
import { Group, useBinding, VariantField } from '../../ui';
import { hasGaps } from '../../ui/blank';
import { blankMember } from './blank-cell';
import { familyOf, frequencyFamilies } from './families';
import { ParameterFields } from './parameter-fields';
import { t } from './text';

function meanOf(frequency: Frequency): number {
  if ('poisson' in frequency) return frequency.poisson.mean;
  if ('binomial' in frequency) return frequency.binomial.trials * frequency.binomial.prob;
  const { size, prob } = frequency.negative_binomial;
  return (size * (1 - prob)) / prob;
}

/** Where each family starts when it is chosen: at the mean that the user already has. */
function startingPoints(mean: number) {
  const trials = 10 ** Math.max(1, Math.ceil(Math.log10(2 * mean)));
  return {
    poisson: { mean },
    negative_binomial: { size: mean, prob: 0.5 },
    binomial: { trials, prob: Number((mean / trials).toPrecision(12)) },
  };
}

/** The `frequency` of the cell in scope. */
export function FrequencyFields() {
  const frequency = useBinding<Frequency>('frequency').value;
  const family = familyOf(frequency);
  const mean = meanOf(frequency);
  const isSound = mean > 0 && mean < Infinity;
  const initial = startingPoints(isSound ? Number(Number(mean).toPrecision(6)) : 1);
  const options = frequencyFamilies.map((value) => ({
    value,
    label: t(value),
    initial: hasGaps(frequency) ? blankMember(value)[value] : initial[value],
  }));
  return (
    <Group label={t('howOften')} path="frequency">
      <VariantField path="" label={t('family')} options={options} forgets />
      <ParameterFields family={family} />
      {family !== 'poisson' && isSound && <p class="note">{t('meanEvents', { mean })}</p>}
    </Group>
  );
}
