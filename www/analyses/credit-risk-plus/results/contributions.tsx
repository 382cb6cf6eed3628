import { useMemo } from 'preact/hooks';
import type { CreditRiskPlusResult, ObligorResult } from '../../../generated/types';
import { common, format } from '../../../locales';
import { BarChart, colours, type Column, DataTable } from '../../../ui';
import { largest } from '../largest';
import { t } from '../text/results';
import type { AtLevel } from './results';

const MAX_BARS = 6;

/** An obligor without a name has its row's number for one. */
export function obligorName({ obligors }: CreditRiskPlusResult, index: number): string {
  const name = obligors[index]?.name ?? '';
  return name === String(index + 1) ? t('obligorNumber', { name }) : name;
}

export function Contributions({ result, measures }: AtLevel) {
  const { obligors, exposure, expected_loss } = result;
  const { level, contributions, es_contributions } = measures;
  const top = useMemo(() => largest(contributions, MAX_BARS), [contributions]);
  const total = { name: common('total'), exposure, expected_loss };
  /** A part is known no better, in proportion, than the whole. */
  const part = (
    label: string,
    parts: readonly number[],
    whole: number,
    error?: number | null,
  ): Column<ObligorResult> => ({
    label,
    kind: 'money',
    value: (_, index) => parts[index] ?? whole,
    show: (_, index) => {
      const value = parts[index] ?? whole;
      return format.figure(value, 'money', Math.abs(((error ?? 0) * value) / whole));
    },
  });
  return (
    <>
      {measures.economic_capital > 0 && (
        <BarChart
          title={t('contributors', { level })}
          note={`${t('contributorsNote')} ${obligors.length > MAX_BARS ? t('topOnly', { shown: MAX_BARS, count: obligors.length }) : ''}`}
          legend={[
            { label: common('expectedLoss'), colour: colours.body },
            { label: t('capital'), colour: colours.accent },
          ]}
          bars={top.map((index) => {
            const [amount, mean] = [contributions[index] ?? 0, obligors[index]?.expected_loss ?? 0];
            return {
              label: obligorName(result, index),
              parts: [mean, amount - mean],
              text: `${format.compactMoney(amount)} · ${format.percent(amount / measures.var, 2)}`,
            };
          })}
        />
      )}
      <DataTable
        title={t('byObligor', { level })}
        rows={obligors}
        total={total}
        note={t('byObligorNote')}
        columns={[
          { label: t('obligor'), kind: 'text', value: (row) => row.name },
          { label: common('exposure'), kind: 'money', value: (row) => row.exposure },
          { label: common('expectedLoss'), kind: 'money', value: (row) => row.expected_loss },
          part(t('toVar'), contributions, measures.var, measures.var_error),
          part(t('toEs'), es_contributions, measures.es ?? 0, measures.es_error),
        ]}
      />
    </>
  );
}
