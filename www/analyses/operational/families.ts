import { families } from '../../generated/facts';
import type { Cell, Family, Frequency, MixturePart, Severity } from '../../generated/types';
import { getAt, listOf } from '../../lib/path';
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
export const severityFamilies = [
  ...continuousFamilies,
  'pert',
  'constant',
  'empirical',
  'truncated',
  'spliced',
  'mixture',
] as const;
export type FamilyName = (typeof frequencyFamilies)[number] | (typeof severityFamilies)[number];

export const AMOUNTS: Range = { min: 1, max: 1e8, log: true };

const money = (key: string, label: string): Parameter => ({ key, label, kind: 'money', slider: AMOUNTS });

const factsOf = (family: string) => families.find(({ name }) => name === family);

export const isContinuous = (family: string): family is Family => factsOf(family) !== undefined;

/** Whether a mean and a spread, or a typical and a rare loss, single out one of its members. */
export const hasPlainTerms = (family: string): family is Family => factsOf(family)?.has_plain_terms ?? false;

/** Whether a fit's `best` may choose it. */
export const isCandidate = (family: string) => factsOf(family)?.is_candidate ?? false;

export const familyLabel = (family: FamilyName) =>
  isContinuous(family) ? inLanguage(factsOf(family)!.label) : t(family);

export const familyOf = (distribution: Frequency | Severity) => variantOf(distribution) as FamilyName;

/** A mixture's parts. Any other distribution has none. */
export const partsOf = (distribution: Frequency | Severity) =>
  listOf<MixturePart>(getAt(distribution, ['mixture', 'parts']));

/** The severities that this one is made from. */
function madeFrom(severity: Severity): Severity[] {
  if ('truncated' in severity) return [severity.truncated.severity];
  return 'spliced' in severity ? [severity.spliced.body] : partsOf(severity).map((part) => part.severity);
}

/** It, and every severity inside it. */
export const unfolded = (severity: Severity): Severity[] => [severity, ...madeFrom(severity).flatMap(unfolded)];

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
    pert: [money('minimum', t('location')), money('most_likely', t('mostLikely')), money('maximum', t('maximum'))],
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
  const parts = partsOf(distribution).map(
    ({ weight, severity }) => `${format.percent(Number(weight), 4)} ${describe(severity)}`,
  );
  const terms = [...values, ...parts].join('; ');
  return terms ? `${familyLabel(family)}(${terms})` : familyLabel(family);
}

const PERT_MEAN = 'frac{$minimum + 4 × $most_likely + $maximum}{6}';

/** The parts' means by their weights, which the engine has brought to a sum of 1. */
function mixtureMean(parts: readonly MixturePart[]): string {
  const sum = parts.reduce((sum, { weight }) => sum + weight, 0);
  const term = ({ weight, severity }: MixturePart, index: number) => {
    const stated = getAt(severity, ['constant', 'amount']) ?? getAt(severity, ['exponential', 'mean']);
    const mean = typeof stated === 'number' ? format.number(stated, 6) : meanFormula(severity);
    const factor = 'gpd' in severity ? `(${mean})` : mean || `E[X | ${t('partNumber', { number: index + 1 })}]`;
    return weight > 0 ? `${format.number(weight / sum, 6)} × ${factor}` : [];
  };
  return parts.flatMap(term).join(' + ');
}

/** The formula of a severity's mean with its numbers put in; empty if it has none to show. */
export function meanFormula(severity: Severity): string {
  const family = familyOf(severity);
  if (family === 'mixture') return mixtureMean(partsOf(severity));
  const formula = family === 'pert' ? PERT_MEAN : (factsOf(family)?.mean_formula ?? '');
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
