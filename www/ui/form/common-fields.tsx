import type { ComponentChildren } from 'preact';
import type { PathLike } from '../../lib/path';
import { t } from '../../locales/frame';
import { engine } from '../../state/engine';
import { variantOf } from '../../state/model';
import { useBinding } from './context';
import { EditButton, Group, VariantField } from './fields';
import { NumberField } from './number-field';

const USUAL_LEVELS = [0.999, 0.99, 0.95, 0.9997, 0.995, 0.9, 0.9999];

/** The list `levels`. `fallback` is what the engine uses when the model has none. */
export function LevelsField({ fallback = [0.999], hint }: { fallback?: number[]; hint?: string }) {
  const binding = useBinding<unknown[] | undefined>('levels');
  const levels = binding.value ?? fallback;
  const unused = USUAL_LEVELS.find((level) => !levels.includes(level)) ?? 0.5;
  return (
    <Group label={t('levels')} path="levels" hint={hint}>
      {levels.map((value, index) => {
        const label = levels.length > 1 ? t('levelNumber', { number: index + 1 }) : t('level');
        const replaced = (next: unknown) => levels.map((level, i) => (i === index ? next : level));
        const derived = { value, set: (next: unknown) => binding.set(replaced(next), true) };
        return (
          <div class="with-button" key={index}>
            <NumberField path={[index]} label={label} kind="level" derived={derived} />
            {levels.length > 1 && (
              <EditButton
                path=""
                label={t('removeNamed', { name: label })}
                change={() => levels.filter((_, i) => i !== index)}
              >
                ×
              </EditButton>
            )}
          </div>
        );
      })}
      <EditButton path="" change={() => [...levels, unused]}>
        + {t('addLevel')}
      </EditButton>
    </Group>
  );
}

/** A seed, and a button that draws a new one. `fallback` is what the engine uses when the model has none. */
export function SeedField({ path, fallback }: { path: PathLike; fallback: number }) {
  const { set, access } = useBinding<number>(path);
  // An engine that cannot answer says so beside the results.
  const draw = () =>
    void engine()
      .query<number>({ random_seed: {} })
      .then(set, () => undefined);
  if (access === 'hidden') return null;
  return (
    <div class="with-button">
      <NumberField path={path} label={t('seed')} kind="plain" optional placeholder={String(fallback)} />
      {access === 'edit' && (
        <button type="button" class="quiet" onClick={draw}>
          {t('newSeed')}
        </button>
      )}
    </div>
  );
}

interface MethodFieldProps {
  /** False where the analysis has no exact method. */
  exact?: boolean;
  /** What one scenario is called, in the plural. */
  yearsLabel?: string;
  years?: number;
  /** What the automatic choice does, where a scenario is not a simulated case. */
  automaticHint?: string;
  /** A simulation's settings, where it has more than its length. */
  children?: ComponentChildren;
}

/** `method`: automatic, exact, or a simulation with its size and seed. */
export function MethodField(props: MethodFieldProps) {
  const { exact = true, yearsLabel = t('scenarios'), years = 1_000_000, children } = props;
  const method = variantOf(useBinding('method').value);
  const options = [
    { value: '', label: t('automatic') },
    ...(exact ? [{ value: 'exact', label: t('exact') }] : []),
    { value: 'simulation', label: t('simulation'), initial: { years, seed: 1 } },
  ];
  const hint = exact && !method ? (props.automaticHint ?? t('automaticHint')) : undefined;
  return (
    <div class="group">
      <VariantField path="method" label={t('method')} options={options} hint={hint} />
      {method === 'simulation' && (
        <>
          {children ?? <NumberField path="method.simulation.years" label={yearsLabel} kind="integer" />}
          <SeedField path="method.simulation.seed" fallback={1} />
        </>
      )}
    </div>
  );
}
