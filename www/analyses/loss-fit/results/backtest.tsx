import type { FitBacktest, LossFitResult } from '../../../generated/types';
import { common, format } from '../../../locales';
import { DataTable, levelColumn } from '../../../ui';
import { t } from '../text/results';
import { showP } from './axes';
import { PeriodsChart } from './periods';

function verdict({ kupiec, exceptions, expected }: FitBacktest): string {
  if (kupiec.p_value < 0.05) return t(exceptions > expected ? 'tooMany' : 'tooFew');
  return t(expected < 1 ? 'tooShort' : 'consistent');
}

export function Backtest({ result: { backtest, frequency } }: { result: LossFitResult }) {
  if (!frequency?.charts) return null;
  const { periods } = frequency.charts;
  // A VaR far above every total would flatten the bars.
  const reach = 2 * Math.max(...periods.map(({ total }) => total));
  const drawn = backtest.filter((row, index) => index === 0 || row.var <= reach);
  return (
    <>
      <PeriodsChart
        title={t(`${frequency.period}Totals`)}
        note={t('totalsNote')}
        periods={periods}
        value="total"
        lines={drawn.map((row) => ({ y: row.var, text: common('varAt', row) }))}
        limit={backtest[0]?.var ?? Infinity}
      />
      <DataTable
        title={t('exceptionsIn', { count: periods.length })}
        rows={backtest}
        columns={[
          levelColumn(),
          {
            label: t(`${frequency.period}Var`),
            kind: 'money',
            value: (row) => row.var,
            show: (row) => format.compactMoney(row.var),
          },
          { label: t('exceptions'), kind: 'integer', value: (row) => row.exceptions },
          { label: t('expected'), kind: 'coefficient', value: (row) => row.expected },
          {
            label: t('pOf', { test: 'Kupiec' }),
            value: (row) => row.kupiec.p_value,
            show: (row) => showP(row.kupiec.p_value),
          },
          { label: t('verdict'), kind: 'text', value: verdict },
        ]}
        note={t('backtestNote')}
      />
    </>
  );
}
