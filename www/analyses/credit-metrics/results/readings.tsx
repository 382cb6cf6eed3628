import type { CreditMetricsResult, ValueLevel } from '../../../generated/types';
import { format } from '../../../locales';
import { type Column, DataTable, levelColumn, type Step } from '../../../ui';
import { t as bookText } from '../../credit/book/results-text';
import { t } from '../text/results';
import { t as working } from '../text/working';

export function Readings({ levels }: { levels: readonly ValueLevel[] }) {
  const reading = (label: string, key: 'var' | 'var_normal' | 'var_interpolated'): Column<ValueLevel> => ({
    label,
    kind: 'money',
    value: (row) => row[key],
    error: (row) => row[`${key}_error`],
  });
  return (
    <DataTable
      title={t('readings')}
      rows={levels}
      note={`${t('countedNote')} ${bookText('readingsNote')}`}
      columns={[
        levelColumn(),
        reading(t('counted'), 'var'),
        reading(t('normal'), 'var_normal'),
        reading(t('interpolated'), 'var_interpolated'),
      ]}
    />
  );
}

/** The line between two outcomes with its numbers, where the result lists every outcome. */
function lineOf({ simulation, joint, bonds: [bond], thresholds }: CreditMetricsResult, at: ValueLevel): string {
  if (simulation) return '';
  const values = joint?.values.flat() ?? bond?.values ?? [];
  const chances =
    joint?.probabilities.flat() ?? thresholds.find(({ rating }) => rating === bond?.rating)?.probabilities;
  const outcomes = values.map((value, index) => ({ value, chance: chances?.[index] ?? 0 }));
  const under = (limit: number) => outcomes.filter(({ value, chance }) => chance > 0 && value < limit);
  const share = (some: typeof outcomes) => format.percent(some.reduce((sum, { chance }) => sum + chance, 0));
  const slack = 1e-9 * Math.abs(at.value);
  const worse = under(at.value - slack);
  if (worse.length === 0) return '';
  const [low, high] = [Math.max(...worse.map(({ value }) => value)), at.value].map((value) => format.number(value));
  const [from, to] = [share(worse), share(under(at.value + slack))];
  return `${low} + (${high} − ${low}) × frac{${format.percent(1 - at.level)} − ${from}}{${to} − ${from}} = `;
}

export function readingsStep(result: CreditMetricsResult, at: ValueLevel): Step {
  const { mean, sd } = result;
  const normal = (value: number) => format.figure(value, 'money', at.var_normal_error);
  const amount = (value: number) => format.figure(value, 'money', at.var_interpolated_error);
  const score = sd > 0 ? `${format.number(at.var_normal / sd)} × ${normal(sd)} = ` : '';
  return {
    title: working('readingsTitle'),
    text: working('readings', { tail: 1 - at.level }),
    formulas: [
      `VaR_{${working('asNormal')}} = z × σ = ${score}${normal(at.var_normal)}`,
      `V = ${lineOf(result, at)}${amount(mean - at.var_interpolated)}`,
      `VaR_{${working('interpolated')}} = ${amount(mean)} − V = ${amount(at.var_interpolated)}`,
    ],
  };
}
