// The ways in which a scenario's two questions can be answered.
import type { TableColumn } from '../../import';
import type { Kind } from '../../locales';
import { columnName, t } from './text/form';

/** As typed: a value may be any text. */
export type Row = Record<string, unknown>;

export const RATES = {
  every: ['every'],
  frequency: ['frequency'],
  rateRange: ['frequency_low', 'frequency_high'],
} as const;

export const SIZES = {
  sizeRange: ['low', 'high'],
  typicalAndRare: ['typical', 'rare', 'rare_every'],
  threePoints: ['minimum', 'most_likely', 'maximum'],
} as const;

export const CONTROL = ['frequency_cut', 'size_cut', 'control_cost'] as const;

export const WAYS = { ...RATES, ...SIZES };

export type Way = keyof typeof WAYS;
export type Answer = (typeof WAYS)[Way][number] | (typeof CONTROL)[number];

export const KINDS: Record<Answer, Kind> = {
  every: 'number',
  frequency: 'number',
  frequency_low: 'number',
  frequency_high: 'number',
  low: 'money',
  high: 'money',
  typical: 'money',
  rare: 'money',
  rare_every: 'number',
  minimum: 'money',
  most_likely: 'money',
  maximum: 'money',
  frequency_cut: 'percent',
  size_cut: 'percent',
  control_cost: 'money',
};

export const NEW_ROW: Row = { name: '', every: '', low: '', high: '' };

export const isGiven = (value: unknown) => value != null && value !== '';

export const waysOf = <Name extends Way>(question: Record<Name, unknown>) => Object.keys(question) as Name[];

/** The ways that a row answers in, of which two are a contradiction. With no answer yet, the way it has room for. */
export function waysTaken<Name extends Way>(row: Row, question: Record<Name, readonly Answer[]>): [Name, ...Name[]] {
  const ways = waysOf(question);
  const [first, ...others] = ways.filter((way) => question[way].some((key) => isGiven(row[key])));
  return [first ?? ways.find((way) => question[way].some((key) => key in row)) ?? ways[0]!, ...others];
}

export const tableColumns = (): TableColumn[] => [
  { key: 'name', label: t('scenario'), kind: 'text' },
  ...(Object.keys(KINDS) as Answer[]).map((key) => ({ key, label: columnName(key), kind: KINDS[key], optional: true })),
];

/** The engine calls a scenario without a name by its number. */
export const scenarioName = (name: unknown, index: number) =>
  typeof name === 'string' && name.trim() !== '' && name !== String(index + 1)
    ? name
    : t('scenarioNumber', { number: index + 1 });
