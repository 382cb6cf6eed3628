import baselMatrix from '../../../examples/lda/basel-matrix.json';
import eightCellsStudent from '../../../examples/lda/eight-cells-student.json';
import eightCells from '../../../examples/lda/eight-cells.json';
import heavyTail from '../../../examples/lda/heavy-tail.json';
import robbery from '../../../examples/lda/robbery.json';
import slides1 from '../../../examples/lda/slides-1.json';
import slides2 from '../../../examples/lda/slides-2.json';
import slides3 from '../../../examples/lda/slides-3.json';
import units from '../../../examples/lda/units.json';
import type { LdaResult } from '../../generated/types';
import { common } from '../../locales';
import type { Example, Model } from '../../ui';
import { t } from './text/examples';
import { t as name } from './text/results';

type Measure = 'var' | 'es' | 'unexpected_loss';

function mean(result: LdaResult, printed: number) {
  return { label: common('expectedLoss'), printed, ours: result.total.expected_loss, kind: 'money' as const };
}

function measure(result: LdaResult, key: Measure, level: number, printed: number) {
  const ours = result.total.levels.find((measures) => measures.level === level);
  const label = key === 'unexpected_loss' ? name('capitalAt', { level }) : common(`${key}At`, { level });
  const error = key === 'es' ? ours?.es_error : ours?.var_error;
  return { label, printed, ours: ours?.[key], error, kind: 'money' as const };
}

function teachingCase(number: 1 | 2 | 3, model: Model, expected: number, var80: number, var99: number) {
  return {
    model,
    title: () => t('teachingCase', { number }),
    note: () => t(`case${number}Note`),
    printed: (result: LdaResult) => ({
      source: t('slidesSource'),
      why: t(number === 2 ? 'slidesHeavyWhy' : 'slidesWhy'),
      figures: [mean(result, expected), measure(result, 'var', 0.8, var80), measure(result, 'var', 0.99, var99)],
    }),
  };
}

export const examples: [Example<LdaResult>, ...Example<LdaResult>[]] = [
  {
    model: robbery,
    title: () => t('robbery'),
    note: () => t('robberyNote'),
    printed: (result) => ({
      source: t('robberySource'),
      why: t('robberyWhy'),
      figures: [mean(result, 7_300_961), measure(result, 'unexpected_loss', 0.999, 3_039_211)],
    }),
  },
  teachingCase(1, slides1, 36.61, 54.43, 132.86),
  teachingCase(2, slides2, 55.74, 85.43, 252.2),
  teachingCase(3, slides3, 163.1, 245.27, 602.13),
  {
    model: eightCells,
    title: () => t('eightCells'),
    note: () => t('eightCellsNote'),
    printed: (result) => ({
      source: t('eightCellsSource'),
      why: t('eightCellsWhy'),
      figures: [
        measure(result, 'var', 0.95, 925_218),
        measure(result, 'var', 0.99, 1_940_229),
        measure(result, 'es', 0.95, 1_557_315),
        measure(result, 'es', 0.99, 2_577_085),
      ],
    }),
  },
  {
    model: eightCellsStudent,
    title: () => t('student'),
    note: () => t('studentNote'),
    printed: (result) => ({
      source: t('eightCellsSource'),
      why: t('studentWhy'),
      figures: [measure(result, 'var', 0.95, 673_896), measure(result, 'var', 0.99, 1_124_606)],
    }),
  },
  { model: baselMatrix, title: () => t('basel'), note: () => t('baselNote') },
  { model: heavyTail, title: () => t('heavyTail'), note: () => t('heavyTailNote') },
  { model: units, title: () => t('units'), note: () => t('unitsNote') },
];
