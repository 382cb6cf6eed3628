import type { Cell, Frequency, Severity } from '../../generated/types';
import { getAt } from '../../lib/path';
import { common, format, type Kind } from '../../locales';
import { type Range, variantOf } from '../../ui';
import { t } from './text';

export interface Parameter {
  key: string;
  label: string;
  kind: Kind;
  slider?: Range;
  optional?: boolean;
}

export const frequencyFamilies = ['poisson', 'negative_binomial', 'binomial'] as const;
export const continuousFamilies = ['lognormal', 'exponential', 'gamma', 'weibull', 'pareto', 'gpd'] as const;
export const severityFamilies = [...continuousFamilies, 'constant', 'empirical', 'truncated', 'spliced'] as const;
export type FamilyName = (typeof frequencyFamilies)[number] | (typeof severityFamilies)[number];

export const AMOUNTS: Range = { min: 1, max: 1e8, log: true };

const money = (key: string, label: string): Parameter => ({ key, label, kind: 'money', slider: AMOUNTS });
const linear = (key: string, label: string, min: number, max: number): Parameter => {
  return { key, label, kind: 'coefficient', slider: { min, max, step: 0.01 } };
};

export const familyOf = (distribution: Frequency | Severity) => variantOf(distribution) as FamilyName;

/** The numbers that a family asks for. */
export function parametersOf(family: FamilyName): Parameter[] {
  const counts: Range = { min: 0.01, max: 10_000, log: true };
  const prob: Parameter = {
    key: 'prob',
    label: t('prob'),
    kind: 'level',
    slider: { min: 0.01, max: 0.99, step: 0.01 },
  };
  const scale = money('scale', t('scale'));
  const tailShape = linear('shape', t('tailIndex'), -0.5, 1.5);
  const parameters: Record<string, Parameter[]> = {
    poisson: [{ key: 'mean', label: t('eventsAYear'), kind: 'number', slider: counts }],
    negative_binomial: [{ key: 'size', label: t('size'), kind: 'number', slider: counts }, prob],
    binomial: [{ key: 'trials', label: t('trials'), kind: 'integer' }, prob],
    lognormal: [linear('mu', t('mu'), 0, 16), linear('sigma', t('sigma'), 0.05, 3)],
    exponential: [money('mean', t('mean'))],
    gamma: [linear('shape', t('shape'), 0.05, 5), scale],
    weibull: [linear('shape', t('shape'), 0.2, 3), scale],
    pareto: [linear('shape', t('shape'), 0.6, 6), scale],
    gpd: [tailShape, scale, { key: 'location', label: t('location'), kind: 'money', optional: true }],
    constant: [money('amount', common('amount'))],
    truncated: [money('minimum', t('location'))],
    spliced: [
      money('threshold', t('threshold')),
      { key: 'tail_probability', label: t('tailProbability'), kind: 'percent' },
      tailShape,
      scale,
    ],
  };
  return parameters[family] ?? [];
}

/** `Lognormal(9.706; 1.074)` */
export function describe(distribution: Frequency | Severity): string {
  const family = familyOf(distribution);
  const values = parametersOf(family).map(({ key }) =>
    format.number(Number(getAt(distribution, [family, key]) ?? 0), 4),
  );
  return values.length > 0 ? `${t(family)}(${values.join('; ')})` : t(family);
}

export function describeCell({ frequency, severity, insurance }: Cell): string {
  return `${describe(frequency)} × ${describe(severity)}${insurance ? `, ${t('insured')}` : ''}`;
}

/** The examples' plain names follow the reader's language. */
export function cellName(cell: { name?: string } | undefined, index: number): string {
  const name = cell?.name;
  if (name === 'Robbery' || name === 'Losses') return t(name === 'Robbery' ? 'robbery' : 'losses');
  return name && name !== `Cell ${index + 1}` ? name : t('cellNumber', { number: index + 1 });
}
