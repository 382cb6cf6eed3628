import type { EconomicCapital, EconomicCapitalResult, SummedRisks } from '../../../generated/types';
import { format } from '../../../locales';
import { variantOf } from '../../../state/model';
import type { Interval } from '../../../ui/results/interval';
import { t as joining } from '../../operational/joining-text';
import { t } from '../text/results';

/** An amount, with what is known of its doubt. */
export interface Figure {
  value: number | null | undefined;
  error?: number | null | undefined;
  interval?: Interval | null | undefined;
}

/** One way of joining the risks. */
export interface Way {
  label: string;
  role: 'bound' | 'chosen' | 'other';
  capital: Figure;
  var: Figure;
}

type Capital = Omit<SummedRisks, 'var' | 'var_error'>;

/** A range outranks the error, unless the fitted risks are so small that it is the narrower of the two. */
export function capitalOf({ capital, capital_error: error, capital_interval: interval }: Capital): Figure {
  const isWider = interval && interval[1] - interval[0] >= 2 * (error ?? 0);
  return { value: capital, error, interval: isWider ? interval : null };
}

export const hasCapital = (result: EconomicCapitalResult) => result.copula.capital != null;

/** Whether the doubt of the fitted risks outweighs that of the computation. */
export const isFitted = (result: EconomicCapitalResult) => !!capitalOf(result.copula).interval;

/** For a sentence or a chart. */
export const brief = ({ value, error }: Figure, fitted: boolean) =>
  value == null ? '∞' : format.brief(value, error, fitted);

type Kind = 'comonotonic' | 'independent' | 'gaussian' | 'student' | 'clayton' | 'gumbel';

export const dependenceOf = (input: EconomicCapital) => (variantOf(input.dependence) || 'comonotonic') as Kind;

export function waysOf(input: EconomicCapital, result: EconomicCapitalResult): Way[] {
  const { bounds, copula, sum, variance_covariance: root } = result;
  const bound = (end: 'best' | 'worst'): Way => {
    const error = bounds[`${end}_var_error`];
    const [capital, value] = [bounds[`${end}_capital`], bounds[`${end}_var`]];
    return { label: t(end), role: 'bound', capital: { value: capital, error }, var: { value, error } };
  };
  const chosen = t('chosen', { dependence: joining(dependenceOf(input)) });
  const squareRoot: Way = { label: t('squareRoot'), role: 'other', capital: capitalOf(root), var: { value: null } };
  return [
    bound('best'),
    { label: chosen, role: 'chosen', capital: capitalOf(copula), var: { value: copula.var, error: copula.var_error } },
    ...(root.capital == null ? [] : [squareRoot]),
    { label: t('sum'), role: 'other', capital: capitalOf(sum), var: { value: sum.var, error: sum.var_error } },
    bound('worst'),
  ];
}
