import type { LossFit, RivalLevel, TailFit } from '../../../generated/types';
import { format } from '../../../locales';
import { DataTable, levelColumn } from '../../../ui';
import { t as familyText } from '../../operational/text';
import { groupName, useChoice } from '../choices';
import { t as resultsText } from '../text/results';
import { t } from '../text/tail';
import { QqPlot } from './compared';
import type { GroupProps } from './severity';
import { ThresholdCharts } from './threshold-charts';

export function TailPanel(props: GroupProps & { input: LossFit; withTails: RivalLevel | undefined }) {
  const { group, isCell, isPoolOfCells, withTails } = props;
  const { tail } = group;
  const { set } = useChoice(group, isCell, 'severity');
  const isUsed = group.chosen === 'spliced';
  return (
    <>
      <ThresholdCharts {...props}>
        <p aria-live="polite">
          {tail
            ? t('tailIs', {
                name: groupName(group),
                count: tail.exceedances,
                threshold: tail.threshold,
                shape: format.number(tail.shape, 2),
              })
            : t('noTail')}{' '}
          {tail && !tail.converged && t('notConverged')} {tail && tail.shape >= 1 && t('infiniteMean')}{' '}
          {tail && t(!isUsed ? 'notUsed' : isPoolOfCells ? 'cellsUseTheirs' : 'used')}{' '}
          {tail && withTails && t('withTails', { level: withTails.level, loss: withTails.var })}
        </p>
        {tail && set && !isUsed && (
          <div class="button-row">
            <button type="button" onClick={() => set('spliced')}>
              {t(isPoolOfCells ? 'useInCells' : 'useTail')}
            </button>
          </div>
        )}
      </ThresholdCharts>
      {tail && <TailFigures tail={tail} />}
    </>
  );
}

function TailFigures({ tail }: { tail: TailFit }) {
  const money = (value: number | null, missing: string) => (value === null ? missing : format.compactMoney(value));
  return (
    <>
      <DataTable
        title={t('parameters')}
        rows={['shape', 'scale'] as const}
        columns={[
          {
            label: resultsText('parameter'),
            kind: 'text',
            value: (key) => familyText(key === 'shape' ? 'tailIndex' : 'scale'),
          },
          { label: resultsText('byLikelihood'), kind: 'coefficient', value: (key) => tail[key] },
          {
            label: resultsText('standardError'),
            value: (key) => tail.standard_errors?.[key],
            show: (key) => format.number(tail.standard_errors?.[key] ?? NaN, 2),
          },
          { label: t('byWeightedMoments'), kind: 'coefficient', value: (key) => tail.pwm?.[key] },
        ]}
        note={t('parametersNote')}
      />
      <div class="fit-pair">
        <QqPlot title={t('qq')} points={tail.charts.qq} isMoney />
        <DataTable
          title={t('oneLoss')}
          rows={tail.levels}
          columns={[
            levelColumn(),
            { label: t('quantile'), kind: 'money', value: (row) => row.var, show: (row) => money(row.var, '–') },
            {
              label: t('meanBeyond'),
              kind: 'money',
              value: (row) => row.es,
              show: (row) => money(row.es, row.var === null ? '–' : '∞'),
            },
          ]}
          note={t('oneLossNote')}
        />
      </div>
    </>
  );
}
