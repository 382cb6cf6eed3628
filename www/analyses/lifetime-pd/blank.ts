import type { LifetimePd } from '../../generated/types';
import { defineText } from '../../locales';
import { type Blank, needFigures } from '../../ui/blank';
import { blankMatrix, matrixNeed } from '../credit/blank-book';

const t = defineText({
  pointInTime: [
    'Import or type the point-in-time matrix: next year’s migrations as they look today.',
    'Importa o scrivi la matrice point-in-time: le migrazioni del prossimo anno come appaiono oggi.',
  ],
  longRun: [
    'Import or type the long-run matrix, towards which later years move.',
    'Importa o scrivi la matrice di lungo periodo, a cui tendono gli anni successivi.',
  ],
  baseline: ['No shock', 'Nessuno shock'],
  loading: [
    'Give the loading: how strongly an economic shock moves the ratings.',
    'Indica il peso del fattore: quanto uno shock economico muove i rating.',
  ],
  convergence: [
    'Give the pace of the return to the long run, or import observed PDs or a history to estimate it from.',
    'Indica la velocità del ritorno al lungo periodo, o importa PD osservate o una serie storica da cui stimarla.',
  ],
});

export const blank: Blank<LifetimePd> = {
  input: () => ({
    point_in_time: blankMatrix,
    long_run: blankMatrix,
    loading: '',
    years: 10,
    scenarios: [{ name: t('baseline'), weight: 1, shocks: [0] }],
  }),
  needs: (input) => [
    matrixNeed(input, 'point_in_time', t('pointInTime'), { mayBePublished: false }),
    matrixNeed(input, 'long_run', t('longRun')),
    needFigures(input, 'loading', t('loading')),
    (input.convergence ?? input.observed ?? input.satellite) == null && { path: 'convergence', ask: t('convergence') },
  ],
  supporting: ['point_in_time', 'long_run', 'satellite.history', 'observed'],
};
