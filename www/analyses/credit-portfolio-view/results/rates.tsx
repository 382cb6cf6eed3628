import * as Plot from '@observablehq/plot';
import { common, format } from '../../../locales';
import { Chart, colours, type Column, DataTable, markers, tipStyle } from '../../../ui';
import { t } from '../text/results';
import { type Segment, yearName } from './parts';

const share = (value: number) => format.percent(value, 3);

export function RateChart({ segment: { name, pd, charts } }: { segment: Segment }) {
  const { from, width, probabilities } = charts.rate.distribution;
  const bars = probabilities.map((chance, i) => ({ from: from + i * width, to: from + (i + 1) * width, chance }));
  type Bar = (typeof bars)[number];
  const middle = (bar: Bar) => bar.from + width / 2;
  return (
    <Chart
      title={t('rateSpread', { name, year: yearName(pd.year) })}
      note={t('rateSpreadNote')}
      description={t('rateSpreadAlt', { mean: pd.mean, p99: pd.p99 })}
      plot={() => ({
        marginBottom: 24,
        x: { tickFormat: share },
        y: { grid: true, tickFormat: share, domain: [0, 1.1 * (Math.max(...probabilities) || 1)] },
        marks: [
          Plot.rectY(bars, {
            x1: 'from',
            x2: 'to',
            y: 'chance',
            fill: (bar: Bar) => (middle(bar) > pd.p99 ? colours.accent : colours.body),
          }),
          Plot.ruleY([0], { stroke: colours.ink }),
          markers([
            { x: pd.mean, text: `${t('mean')} ${format.headline(pd.mean, 'percent', pd.mean_error)}` },
            {
              x: pd.p99,
              text: `${t('oneInHundred')}: ${format.headline(pd.p99, 'percent', pd.p99_error)}`,
              colour: colours.accent,
            },
          ]),
          Plot.tip(
            bars,
            Plot.pointerX({
              x: middle,
              y: 'chance',
              title: (bar: Bar) => `${share(bar.from)} – ${share(bar.to)}: ${share(bar.chance)}`,
              ...tipStyle,
            }),
          ),
        ],
      })}
    />
  );
}

export function Forecasts({ segments }: { segments: readonly Segment[] }) {
  const rows = segments.flatMap(({ name, path }) => path.map((year) => ({ name, ...year })));
  type Row = (typeof rows)[number];
  const quantile = (key: 'p5' | 'median' | 'p95'): Column<Row> => ({
    label: t(key),
    kind: 'percent',
    value: (row) => row[key],
    roundTo: (row) => row[`${key}_error`],
  });
  return (
    <DataTable
      title={t('forecasts')}
      rows={rows}
      columns={[
        { label: t('segment'), kind: 'text', value: (row) => row.name },
        { label: common('year'), kind: 'plain', value: (row) => row.year },
        { label: t('mean'), kind: 'percent', value: (row) => row.mean, error: (row) => row.mean_error },
        quantile('p5'),
        quantile('median'),
        quantile('p95'),
        { label: t('p99'), kind: 'percent', value: (row) => row.p99, error: (row) => row.p99_error },
        { label: t('riskIndex'), value: (row) => row.risk_index, show: (row) => format.decimals(row.risk_index, 2) },
      ]}
    />
  );
}
