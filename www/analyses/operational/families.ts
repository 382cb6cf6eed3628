import { families } from '../../generated/facts';
import type { Cell, Family, Frequency, Severity } from '../../generated/types';
import { getAt } from '../../lib/path';
import { common, format, inLanguage, type Kind } from '../../locales';
import { type Range, variantOf } from '../../ui';
import { t } from './text';

export interface Parameter {
  key: string;
  label: string;
  kind: Kind;
  slider?: Range;
  optional?: boolean;
}

type ParameterFacts = (typeof families)[number]['parameters'][number];

export const frequencyFamilies = ['poisson', 'negative_binomial', 'binomial'] as const;
export const continuousFamilies = families.map(({ name }) => name);
export const severityFamilies = [...continuousFamilies, 'constant', 'empirical', 'truncated', 'spliced'] as const;
export type FamilyName = (typeof frequencyFamilies)[number] | (typeof severityFamilies)[number];

export const AMOUNTS: Range = { min: 1, max: 1e8, log: true };

const money = (key: string, label: string): Parameter => ({ key, label, kind: 'money', slider: AMOUNTS });

const factsOf = (family: string) => families.find(({ name }) => name === family);

export const isContinuous = (family: string): family is Family => factsOf(family) !== undefined;

export const familyLabel = (family: FamilyName) =>
  isContinuous(family) ? inLanguage(factsOf(family)!.label) : t(family);

export const familyOf = (distribution: Frequency | Severity) => variantOf(distribution) as FamilyName;

function toParameter({ name, label, kind, slider, is_optional }: ParameterFacts): Parameter {
  const parameter = { key: name, label: inLanguage(label), kind, optional: is_optional };
  if (slider) return { ...parameter, slider: { min: slider[0], max: slider[1], step: 0.01 } };
  return kind === 'money' && !is_optional ? { ...parameter, slider: AMOUNTS } : parameter;
}

/** The numbers that a family asks for. */
export function parametersOf(family: FamilyName): Parameter[] {
  const facts = factsOf(family);
  if (facts) return facts.parameters.map(toParameter);
  const counts: Range = { min: 0.01, max: 10_000, log: true };
  const prob: Parameter = {
    key: 'prob',
    label: t('prob'),
    kind: 'level',
    slider: { min: 0.01, max: 0.99, step: 0.01 },
  };
  const parameters: Record<string, Parameter[]> = {
    poisson: [{ key: 'mean', label: t('eventsAYear'), kind: 'number', slider: counts }],
    negative_binomial: [{ key: 'size', label: t('size'), kind: 'number', slider: counts }, prob],
    binomial: [{ key: 'trials', label: t('trials'), kind: 'integer' }, prob],
    constant: [money('amount', common('amount'))],
    truncated: [money('minimum', t('location'))],
    spliced: [
      money('threshold', t('threshold')),
      { key: 'tail_probability', label: t('tailProbability'), kind: 'percent' },
      { key: 'shape', label: t('tailIndex'), kind: 'coefficient', slider: { min: -0.5, max: 1.5, step: 0.01 } },
      money('scale', t('scale')),
    ],
  };
  return parameters[family] ?? [];
}

/** `Lognormal(9.706; 1.074)`, also when a threshold or a tail wraps it. */
export function describe(distribution: Frequency | Severity): string {
  const family = familyOf(distribution);
  const values = parametersOf(family).map(({ key }) =>
    format.number(Number(getAt(distribution, [family, key]) ?? 0), 4),
  );
  if ('truncated' in distribution) {
    return t('describedAbove', { body: describe(distribution.truncated.severity), minimum: values.join() });
  }
  if ('spliced' in distribution) {
    const [threshold = '', chance = '', ...tail] = values;
    const body = describe(distribution.spliced.body);
    return t('describedSpliced', { body, threshold, chance, tail: tail.join('; ') });
  }
  return values.length > 0 ? `${familyLabel(family)}(${values.join('; ')})` : familyLabel(family);
}

/** The formula of a severity's mean with its numbers put in; empty if it has none to show. */
export function meanFormula(severity: Severity): string {
  const family = familyOf(severity);
  const formula = factsOf(family)?.mean_formula ?? '';
  return formula.replace(/([({]|− )?\$(\w+)(\^?)/g, (_, before: string = '', key: string, power: string) => {
    const value = Number(getAt(severity, [family, key]) ?? 0);
    const text = format.number(value, 6);
    if (value >= 0) return before + text + power;
    // A negative value needs brackets, unless it opens a group or turns a minus into a plus.
    if (power || !before) return `${before}(${text})${power}`;
    return before === '− ' ? `+ ${format.number(-value, 6)}` : before + text;
  });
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
