import type { Lda, LdaResult } from '../../../generated/types';
import { common, format } from '../../../locales';
import { BarChart, DataTable, type ResultsProps } from '../../../ui';
import { roughIf } from '../../operational/carried-fit';
import { t as formText } from '../text/form';
import { t } from '../text/results';

const MAX_BARS = 10;

interface UnitRow {
  name: string;
  indicator: number | undefined;
  share: number;
  capital: number | null | undefined;
  error: number | null | undefined;
}

export function UnitsPanel({ input, result, at }: ResultsProps<Lda, LdaResult> & { at: number }) {
  const measures = result.total.levels[at];
  if (!measures) return null;
  const rows = result.units
    .map(({ name, share, levels }, index): UnitRow => {
      const { capital, capital_error: error } = levels[at] ?? {};
      return { name, indicator: input.units?.[index]?.indicator, share, capital, error };
    })
    .sort((a, b) => b.share - a.share);
  const total: UnitRow = {
    name: common('total'),
    indicator: rows.reduce((sum, { indicator = 0 }) => sum + indicator, 0),
    share: 1,
    capital: measures.unexpected_loss,
    error: measures.var_error,
  };
  return (
    <>
      {(total.capital ?? 0) > 0 && (
        <BarChart
          title={t('unitChart')}
          note={rows.length > MAX_BARS ? t('largestUnits', { shown: MAX_BARS, count: rows.length }) : ''}
          bars={rows.slice(0, MAX_BARS).map(({ name, capital }) => ({
            label: name,
            parts: [capital ?? 0],
            text: format.compactMoney(capital ?? 0),
          }))}
        />
      )}
      <DataTable
        title={t('unitShares', measures)}
        rows={rows}
        total={total}
        note={t(total.capital == null ? 'noCapitalToShare' : 'unitsNote')}
        columns={roughIf<UnitRow>(result.fit, [
          { label: t('unit'), kind: 'text', value: (row) => row.name },
          { label: formText('indicator'), value: (row) => row.indicator },
          {
            label: t('share'),
            kind: 'percent',
            value: (row) => row.share,
            show: (row) => format.percent(row.share, 3),
          },
          { label: common('capital'), kind: 'money', value: (row) => row.capital, error: (row) => row.error },
        ])}
      />
    </>
  );
}
