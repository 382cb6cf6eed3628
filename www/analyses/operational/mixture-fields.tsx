import type { ComponentChildren } from 'preact';
import { limits } from '../../generated/facts';
import type { MixturePart } from '../../generated/types';
import { listOf, setAt } from '../../lib/path';
import { EditButton, Group, NumberField, Scope, useBinding } from '../../ui';
import { t } from './text';

const PARTS = 'mixture.parts';
const WEIGHTS = { min: 0, max: 1, step: 0.005 };

const tidy = (weight: number) => Number(weight.toPrecision(10));
const weightOf = ({ weight }: MixturePart) => Number(weight) || 0;
const sumOf = (parts: readonly MixturePart[]) => parts.reduce((sum, part) => sum + weightOf(part), 0);

function toWhole(parts: readonly MixturePart[]): MixturePart[] {
  const sum = sumOf(parts);
  return parts.map((part) => ({ ...part, weight: tidy(sum > 0 ? weightOf(part) / sum : 1 / parts.length) }));
}

/** A new part is half of the last, so that adding one changes no figure. */
function withLastSplit(parts: readonly MixturePart[]): MixturePart[] {
  const last = parts.at(-1);
  if (!last) return [{ weight: 1, severity: { lognormal: { mu: 9, sigma: 1 } } }];
  const half = { ...last, weight: weightOf(last) / 2 };
  return [...parts.slice(0, -1), half, { ...half }];
}

/** The parts of the mixture in scope. `partFields` draws the severity of one. */
export function MixtureFields({ partFields }: { partFields: () => ComponentChildren }) {
  const binding = useBinding<MixturePart[]>(PARTS);
  const parts = listOf(binding.value);
  const sum = sumOf(parts);
  const setWeight = (index: number, weight: unknown) => {
    const next = setAt(parts, [index, 'weight'], weight);
    // Of two weights, one settles the other.
    const settles = parts.length === 2 && typeof weight === 'number' && weight >= 0 && weight <= 1;
    binding.set(settles ? setAt(next, [1 - index, 'weight'], tidy(1 - weight)) : next, true);
  };
  return (
    <>
      {parts.map((part, index) => (
        <Group key={index} label={t('partNumber', { number: index + 1 })} path={['mixture', 'parts', index]}>
          <NumberField
            path="weight"
            label={t('weight')}
            kind="percent"
            slider={WEIGHTS}
            derived={{ value: part.weight, set: (weight) => setWeight(index, weight) }}
          />
          <Scope path="severity">{partFields()}</Scope>
          {parts.length > 1 && binding.access === 'edit' && (
            <button type="button" class="quiet" onClick={() => binding.set(toWhole(parts.toSpliced(index, 1)))}>
              {t('removePart', { number: index + 1 })}
            </button>
          )}
        </Group>
      ))}
      <div class="button-row">
        {parts.length < limits.mixture_parts && (
          <EditButton path={PARTS} change={() => withLastSplit(parts)}>
            + {t('addPart')}
          </EditButton>
        )}
        {parts.length > 0 && Math.abs(sum - 1) > 1e-6 && (
          <EditButton path={PARTS} change={() => toWhole(parts)}>
            {t('scaleWeights', { sum })}
          </EditButton>
        )}
      </div>
    </>
  );
}
