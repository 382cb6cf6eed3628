import * as Plot from '@observablehq/plot';
import type { StressedYear, StressTestResult } from '../../../generated/types';
import { format } from '../../../locales';
import { Chart, colours, labelledLines, shorten, textWidth } from '../../../ui';
import { t } from '../text/results';
import { colourOf, showRatio, type View, yearName } from './figures';
import { minimumLine } from './minimum-line';

interface YearChartProps {
  result: StressTestResult;
  title: string;
  note: string;
  /** Null where the figure has no value for today. */
  today: number | null;
  of: (year: StressedYear) => number | null;
  show: (value: number) => string;
  tick: (value: number) => string;
  marks?: Plot.Markish[];
}

/** One figure through the years, with a line for each scenario. */
function YearChart({ result, title, note, today, of, show, tick, marks = [] }: YearChartProps) {
  const lines = result.scenarios.map((scenario) => ({
    label: shorten(scenario.name, 16),
    colour: colourOf(result, scenario),
    points: [today, ...scenario.years.map(of)].flatMap((value, year) =>
      value === null ? [] : [[year, value] as const],
    ),
  }));
  const dots = lines.flatMap(({ points, colour }) => points.map(([year, value]) => ({ year, value, colour })));
  const years = [...new Set(dots.map(({ year }) => year))];
  const values = lines.map(({ label, points }) => `${label} ${show(points.at(-1)?.[1] ?? NaN)}`).join(', ');
  const marginRight = 14 + Math.max(...lines.map(({ label }) => textWidth(label) * 1.1));
  return (
    <Chart
      {...{ title, note }}
      description={t('linesAlt', { title, years: years.at(-1) ?? 0, values })}
      plot={(width) => ({
        marginTop: 16,
        marginBottom: 28,
        marginLeft: 24 + Math.max(32, ...dots.map(({ value }) => textWidth(tick(Number(value.toPrecision(2)))))),
        marginRight,
        x: {
          ticks: years.filter((_, index) => index % Math.ceil((52 * years.length) / (width - marginRight)) === 0),
          tickFormat: yearName,
        },
        y: { grid: true, nice: true, insetBottom: 12, tickFormat: tick },
        color: { type: 'identity' },
        marks: [
          ...marks,
          Plot.dot(dots, { x: 'year', y: 'value', r: 2.5, fill: 'colour' }),
          labelledLines(lines, (year, value, label) => `${label}\n${yearName(year)}: ${show(value)}`),
        ],
      })}
    />
  );
}

/** Its note has the test's limits, which so reach an embed and an exported chart. */
export function RatioChart({ result }: Pick<View, 'result'>) {
  const years = result.scenarios[0]?.years.length ?? 0;
  const unused = result.scenarios.some(({ shocks }) => shocks.length > years) && t('unusedShocks', { years });
  return (
    <YearChart
      result={result}
      title={t('ratioChart')}
      note={[t('ratioChartNote'), t('limits'), unused].filter(Boolean).join(' ')}
      today={result.start.capital_ratio}
      of={(year) => year.capital_ratio}
      show={showRatio}
      tick={(ratio) => format.percent(ratio)}
      marks={minimumLine(result.minimum_ratio)}
    />
  );
}

export function LossAndRwaCharts({ input, result }: Omit<View, 'scenario'>) {
  const amounts = {
    result,
    show: (amount: number) => format.compactMoney(amount, 4),
    tick: (amount: number) => format.compactMoney(amount, 4),
  };
  return (
    <>
      <YearChart
        {...amounts}
        title={t('lossesChart')}
        note={t('lossesChartNote', { income: input.income ?? 0 })}
        today={null}
        of={(year) => year.losses}
        marks={[Plot.ruleY([0], { stroke: colours.ink })]}
      />
      <YearChart
        {...amounts}
        title={t('rwa')}
        note={t('rwaChartNote')}
        today={result.start.rwa}
        of={(year) => year.rwa}
      />
    </>
  );
}
