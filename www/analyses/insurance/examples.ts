import fraud from '../../../examples/insurance/fraud.json';
import robbery from '../../../examples/insurance/robbery-exact.json';
import type { InsuranceResult, OptionResult } from '../../generated/types';
import { common } from '../../locales';
import type { Example } from '../../ui';
import { optionName } from './names';
import { t } from './text/form';
import { t as name } from './text/results';

/** Tables 1 and 2 of the paper, by option. */
const PRINTED = [
  ['retained_loss', [7_300_961, 6_477_800, 7_066_946]],
  ['unexpected_loss', [3_039_211, 1_915_342, 885_577]],
  ['capital_cost', [303_921, 191_534, 88_557]],
  ['premium', [0, 1_088_585, 321_745]],
  ['total_cost', [7_604_882, 7_757_919, 7_477_249]],
] as const;

function figureName(key: (typeof PRINTED)[number][0]): string {
  return key === 'unexpected_loss' ? common('capital') : name(key);
}

function errorOf(option: OptionResult, key: (typeof PRINTED)[number][0]) {
  if (key === 'unexpected_loss') return option.var_error;
  return key === 'capital_cost' || key === 'total_cost' ? option.total_cost_error : undefined;
}

export const examples: [Example<InsuranceResult>, ...Example<InsuranceResult>[]] = [
  {
    model: robbery,
    title: () => t('robbery'),
    note: () => t('robberyNote'),
    printed: ({ options }) => ({
      source: t('robberySource'),
      why: t('robberyWhy'),
      figures: PRINTED.flatMap(([key, row]) =>
        options.map((option, index) => ({
          label: `${figureName(key)} · ${optionName(option.name, index)}`,
          printed: row[index] ?? 0,
          ours: option[key],
          error: errorOf(option, key),
          kind: 'money' as const,
        })),
      ).filter(({ printed }) => printed > 0),
    }),
  },
  { model: fraud, title: () => t('fraud'), note: () => t('fraudNote') },
];
