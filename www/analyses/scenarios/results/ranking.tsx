import { useState } from 'preact/hooks';
import type { OneScenario, ScenarioResult, ScenariosResult } from '../../../generated/types';
import { common, format } from '../../../locales';
import { BarChart, colours, type Column, DataTable, Segmented, seriesColour } from '../../../ui';
import { roughly } from '../in-words';
import { t as formText } from '../text/form';
import { t } from '../text/results';
import { amountColumn, namedScenarios } from './rows';
import { hasControls } from './stages';

const MOST_BARS = 10;

const isRarer = (one: OneScenario) => one.once_in_100_years === 0 && one.expected_loss !== 0;
const rareYear = (one: OneScenario) => (isRarer(one) ? t('rarer') : roughly(one.once_in_100_years));

export function Ranking({ result, at }: { result: ScenariosResult; at: number }) {
  const [byRare, setByRare] = useState(false);
  const sizeOf = (one: OneScenario) => (byRare ? one.once_in_100_years : (one.expected_loss ?? 0));
  const rows = namedScenarios(result).sort(
    (a, b) => (byRare ? sizeOf(b.residual) - sizeOf(a.residual) : 0) || a.rank - b.rank,
  );
  const level = result.residual.total.levels[at]?.level ?? 0;
  const controlled = hasControls(result);
  const columns: Column<ScenarioResult>[] = [
    { label: formText('scenario'), kind: 'text', value: (row) => row.name },
    { label: t('rank'), kind: 'integer', value: (row) => row.rank },
    {
      label: t('times'),
      value: (row) => row.residual.expected_events,
      show: (row) => format.number(row.residual.expected_events, 3),
    },
    amountColumn(t('eachTime'), (row) => row.residual.mean_severity),
    amountColumn(t('byMean'), (row) => row.residual.expected_loss),
    {
      label: t('byRare'),
      kind: 'money',
      value: (row) => row.residual.once_in_100_years,
      show: ({ residual }) => (isRarer(residual) ? <small>{t('rarer')}</small> : rareYear(residual)),
    },
  ];
  // At 99% the VaR is the column before.
  if (level !== 0.99)
    columns.push(amountColumn(common('varAt', { level }), (row) => row.residual.levels[at]?.var ?? null));
  return (
    <>
      <div class="button-row">
        <span class="note">{t('rankBy')}</span>
        <Segmented
          label={t('rankBy')}
          options={[
            { value: false, label: t('byMean') },
            { value: true, label: t('byRare') },
          ]}
          value={byRare}
          onChange={setByRare}
        />
      </div>
      <BarChart
        title={t(byRare ? 'largestByRare' : 'largestByMean')}
        bars={rows.slice(0, MOST_BARS).map(({ name, inherent, residual }) => {
          const [before, after] = [inherent, residual].map((one) =>
            byRare ? rareYear(one) : roughly(one.expected_loss),
          );
          return {
            label: name,
            parts: [sizeOf(residual), sizeOf(inherent) - sizeOf(residual)],
            text: before === after ? `${after}` : t('partOf', { after: `${after}`, before: `${before}` }),
            colour: seriesColour(1),
          };
        })}
        legend={
          controlled
            ? [
                { label: t('after'), colour: seriesColour(1) },
                { label: t('removed'), colour: colours.body },
              ]
            : []
        }
      />
      <DataTable
        title={t(controlled ? 'rankedAfter' : 'ranked')}
        rows={rows}
        columns={columns}
        note={`${t('rankedNote')} ${rows.some(({ residual }) => isRarer(residual)) ? t('rarerNote') : ''}`.trim()}
      />
    </>
  );
}
