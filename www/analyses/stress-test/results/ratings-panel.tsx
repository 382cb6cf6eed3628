import * as Plot from '@observablehq/plot';
import { common, format } from '../../../locales';
import { Chart, colours, DataTable } from '../../../ui';
import { t } from '../text/results';
import { amountColumn, colourOf, type View, yearName } from './figures';

interface Row {
  rating: string;
  pd?: number | undefined;
  weight?: number | undefined;
  /** Today's, then each year's. */
  exposures: (number | undefined)[];
}

export function RatingsPanel({ result, scenario }: View) {
  const { ratings, start } = result;
  const { name, years } = scenario;
  const standings = [start, ...years];
  const rows = ratings.slice(0, -1).map((rating, index) => ({
    rating,
    pd: result.long_run_pd[index],
    weight: result.risk_weights[index],
    exposures: standings.map((standing) => standing.exposure_by_rating[index]),
  }));
  const defaulted = years.reduce((sum, year) => sum + year.defaults, 0);
  const bars = ratings.map((rating, index) => ({
    rating,
    today: start.exposure_by_rating[index] ?? 0,
    end: years.at(-1)?.exposure_by_rating[index] ?? defaulted,
  }));
  const title = t('ofScenario', { title: t('ratingsChart'), name });
  const moves = bars.map(
    ({ rating, today, end }) => `${rating}: ${format.compactMoney(today)} → ${format.compactMoney(end)}`,
  );
  return (
    <>
      <Chart
        title={title}
        note={t('ratingsChartNote', { years: years.length })}
        description={`${title}. ${moves.join('; ')}`}
        plot={(width) => {
          const half = (0.4 * (width - 80)) / bars.length;
          return {
            marginTop: 16,
            marginBottom: 28,
            x: { type: 'band', domain: ratings, padding: 0.2 },
            marginLeft: 72,
            y: { grid: true, nice: true, tickFormat: (amount: number) => format.compactMoney(amount, 4) },
            marks: [
              Plot.barY(bars, { x: 'rating', y: 'today', fill: colours.body, insetRight: half }),
              Plot.barY(bars, { x: 'rating', y: 'end', fill: colourOf(result, scenario), insetLeft: half }),
              Plot.ruleY([0], { stroke: colours.ink }),
            ],
          };
        }}
      />
      <DataTable<Row>
        title={t('ofScenario', { title: t('ratingsTable'), name })}
        rows={rows}
        total={{ rating: common('total'), exposures: standings.map(({ exposure }) => exposure) }}
        columns={[
          { label: common('rating'), kind: 'text', value: (row) => row.rating },
          { label: t('longRunPd'), kind: 'percent', value: (row) => row.pd, missing: '' },
          { label: t('riskWeight'), kind: 'percent', value: (row) => row.weight, roundTo: () => 0.01, missing: '' },
          ...standings.map((_, year) => amountColumn<Row>(yearName(year), (row) => row.exposures[year])),
        ]}
        note={t('ratingsNote')}
      />
    </>
  );
}
