import { format } from '../locales';
import type { Warning } from '../state/model';
import type { InputProps } from './curve';
import { endsOf, showFigure } from './figure';
import { showValue } from './input-names';
import { t } from './text';
import { widened } from './widen';

/** Enough to give the target's own digits, and few enough to type. */
const DIGITS = 6;
/** A figure less sure than this, as a share of its swing, leaves the value unsure in its third digit. */
const ROUGH = 0.005;

interface GoalProps extends InputProps {
  warnings: readonly Warning[];
  onRange?: ((range: { low: number; high: number }) => void) | undefined;
  onAdopt?: ((value: number) => void) | undefined;
}

/** Which value of one input gives the target, or why none does. */
export function Goal({ figure, effect, name, target, warnings, onRange, onAdopt }: GoalProps) {
  if (target == null) return null;
  const goal = effect.reaches_target_at;
  const args = { ...endsOf(effect, name, figure), figure: figure.label, target: format.figure(target, figure.kind) };
  if (goal == null) {
    const wider = widened(effect, name.kind, figure.value, target);
    return (
      <p class="notice goal">
        <span>{t('unreached', args)}</span>
        {onRange && wider && (
          <button type="button" onClick={() => onRange(wider)}>
            {t('widen')}
          </button>
        )}
      </p>
    );
  }

  const error = Math.max(effect.at_low_error ?? 0, effect.at_high_error ?? 0, figure.error ?? 0);
  const isRough = error > ROUGH * (effect.swing ?? Infinity);
  const digits = isRough ? 3 : DIGITS;
  const value = showValue(name, goal, digits);
  if (warnings.some(({ code, args }) => code === 'target_jumped' && args?.['path'] === effect.path))
    return <p class="notice goal">{t('jumped', { ...args, value, found: showFigure(figure, effect.at_target) })}</p>;

  const adopted = name.kind === 'integer' ? Math.round(goal) : Number(goal.toPrecision(digits));
  return (
    <p class="notice good goal">
      <span>
        {t('reached', { ...args, value, present: showValue(name, effect.value, DIGITS) })}{' '}
        {isRough && t('reachedRoughly', { margin: format.headlineMargin(target, figure.kind, error) })}
      </span>
      {onAdopt && adopted !== effect.value && (
        <button type="button" onClick={() => onAdopt(adopted)}>
          {t('adopt', { value })}
        </button>
      )}
    </p>
  );
}
