import * as Plot from '@observablehq/plot';
import type { FitCapital, FitCapitalLevel, Rival } from '../../../generated/types';
import { common, format } from '../../../locales';
import { sameData } from '../../../state/model';
import { Chart, colours, type Column, DataTable, halo, levelColumn, markers } from '../../../ui';
import { intervalColumns } from '../../../ui/results/interval';
import { severityName } from '../choices';
import { t } from '../text/results';
import { logSpan, logX, type Span } from './axes';

/** Rivals that the data speak against are drawn faint. */
const DISCOUNTED: readonly Rival['standing'][] = ['not_converged', 'data_against', 'rejected'];

const BARS = 48;
const ROW_PIXELS = 19;
const HISTOGRAM_PIXELS = 110;
/** A figure this many times from the VaR is drawn at the chart's edge, lest it squeeze all the rest. */
const FARTHEST = 1000;

export interface CapitalProps {
  capital: FitCapital;
  /** The place of the level on show. */
  at: number;
}

function histogram(values: readonly number[], [low, high]: Span) {
  const edge = (bar: number) => low * (high / low) ** (bar / BARS);
  const bars = Array.from({ length: BARS }, (_, bar) => ({ from: edge(bar), to: edge(bar + 1), count: 0 }));
  for (const value of values) {
    const bar = bars[Math.min(BARS - 1, Math.floor((BARS * Math.log(value / low)) / Math.log(high / low)))];
    if (bar) bar.count++;
  }
  return bars.filter((bar) => bar.count > 0);
}

/** The range as a band, the refits of the families in use above, and each rival severity below, on one scale. */
export function CapitalChart({ capital, at }: CapitalProps) {
  const measures = capital.levels[at];
  if (!measures || !(measures.var > 0)) return null;
  const { level, var: found, var_interval: interval } = measures;
  const near = (value: number) => Math.min(found * FARTHEST, Math.max(found / FARTHEST, value));
  const refits = (capital.charts.replicates[at] ?? []).map(near);
  const rivals = capital.rivals
    .map((rival) => ({ rival, value: rival.levels[at]?.var ?? 0 }))
    .sort((a, b) => a.value - b.value)
    .map(({ rival, value }, row) => ({
      x: near(value),
      y: -(row + 1) * ROW_PIXELS,
      text: `${severityName(rival.severity)} ${format.compactMoney(value)}`,
      isDiscounted: DISCOUNTED.includes(rival.standing),
    }));
  type Dot = (typeof rivals)[number];
  const drawn = [found, ...(interval ?? []).filter((end) => end > 0).map(near), ...refits, ...rivals.map(({ x }) => x)];
  const [least, most] = logSpan(drawn, 1);
  const span = logSpan(drawn, Math.max(1.002, (most / least) ** 0.05));
  const bars = histogram(refits, span);
  const tallest = Math.max(1, ...bars.map(({ count }) => count));
  const [top, bottom] = [bars.length > 0 ? HISTOGRAM_PIXELS : 0, -(rivals.length + 0.8) * ROW_PIXELS];
  const isLeft = ({ x }: Dot) => x * x < span[0] * span[1];
  const ink = (dot: Dot) => (dot.isDiscounted ? colours.muted : colours.ink);
  const names = { x: 'x', y: 'y', text: 'text', fill: ink, ...halo };

  const plot = (width: number): Plot.PlotOptions => ({
    height: top - bottom + 60,
    marginLeft: 16,
    marginBottom: 30,
    x: { type: 'log', domain: span, axis: null },
    y: { domain: [bottom, top], axis: null },
    marks: [
      logX(span, width),
      interval &&
        Plot.rect([interval.map((end) => Math.max(span[0], near(end)))], {
          x1: '0',
          x2: '1',
          y1: bottom,
          y2: top,
          fill: colours.accent,
          fillOpacity: 0.08,
        }),
      Plot.rectY(bars, {
        x1: 'from',
        x2: 'to',
        y: ({ count }: (typeof bars)[number]) => (count / tallest) * top,
        fill: colours.body,
        insetRight: 1,
      }),
      Plot.ruleY([0, bottom], { stroke: colours.rule }),
      // The rule stops above the rivals, whose names it would strike through.
      markers([{ x: found, text: `${common('var')} ${format.compactMoney(found)}`, colour: colours.accent }], -bottom),
      Plot.text(rivals.filter(isLeft), { ...names, textAnchor: 'start', dx: 9 }),
      Plot.text(
        rivals.filter((dot) => !isLeft(dot)),
        { ...names, textAnchor: 'end', dx: -9 },
      ),
      Plot.dot(rivals, {
        x: 'x',
        y: 'y',
        r: 4,
        stroke: ink,
        fill: (dot: Dot) => (dot.isDiscounted ? colours.paper : colours.ink),
      }),
    ],
  });
  return (
    <Chart
      title={t('howSure', { level })}
      note={[
        interval && t(capital.allows_for_family ? 'howSureBand' : 'howSureBandGiven'),
        refits.length > 0 && t('howSureBars', { count: refits.length }),
        t('howSureDots'),
      ]
        .filter(Boolean)
        .join(' ')}
      description={`${common('var')} ${format.compactMoney(found)}. ${rivals.map(({ text }) => text).join('; ')}.`}
      plot={plot}
    />
  );
}

/** The data support three digits at most. */
export const roughMoney = <Row,>(
  label: string,
  value: (row: Row) => number | null | undefined,
  missing = '–',
): Column<Row> => ({
  label,
  value,
  kind: 'money',
  show: (row) => (value(row) == null ? missing : format.compactMoney(value(row) ?? 0)),
});

function LatestRate({ capital, at }: CapitalProps) {
  const { at_latest_rate: latest, cells } = capital;
  if (!latest) return null;
  const events = cells.reduce((sum, cell) => sum + cell.expected_events, 0);
  const rows = [
    { ...capital, expected_events: events, label: t('meanRate') },
    { ...latest, label: t('latestRate') },
  ];
  return (
    <DataTable<(typeof rows)[number]>
      title={t('byRate', { level: capital.levels[at]?.level ?? 0 })}
      rows={rows}
      columns={[
        { label: t('rate'), kind: 'text', value: (row) => row.label },
        {
          label: common('events'),
          value: (row) => row.expected_events,
          show: (row) => format.number(row.expected_events, 3),
        },
        roughMoney(common('expectedLoss'), (row) => row.expected_loss, '∞'),
        roughMoney(common('var'), (row) => row.levels[at]?.var),
        roughMoney(common('capital'), (row) => row.levels[at]?.unexpected_loss),
      ]}
      note={t('byRateNote')}
    />
  );
}

export function CapitalTables({ capital, at }: CapitalProps) {
  const { levels, allows_for_family: isOpen } = capital;
  const widened = levels.filter((row) => !sameData(row.var_interval, row.var_interval_as_given));
  return (
    <>
      <DataTable<FitCapitalLevel>
        title={t('capitalByLevel')}
        rows={levels}
        columns={[
          levelColumn(),
          roughMoney(common('var'), (row) => row.var),
          ...intervalColumns(common('var'), levels, (row) => row.var_interval),
          roughMoney(common('capital'), (row) => row.unexpected_loss),
          ...intervalColumns(t('capital'), levels, (row) => row.unexpected_loss_interval),
          roughMoney(common('es'), (row) => row.es, '∞'),
        ]}
        note={levels[at]?.var_interval && `${t(isOpen ? 'rangesOpen' : 'rangesGiven')} ${t('capitalByLevelNote')}`}
      />
      {capital.cells.some(({ families }) => families.length > 1) && widened.length > 0 && (
        <DataTable
          title={t('familyDoubt')}
          rows={levels}
          columns={[
            levelColumn(),
            ...intervalColumns(t('asGiven'), levels, (row) => row.var_interval_as_given),
            ...intervalColumns(t('withChoice'), levels, (row) => row.var_interval),
          ]}
          note={t('familyDoubtNote')}
        />
      )}
      <LatestRate {...{ capital, at }} />
      <DataTable<Rival>
        title={t('rivals', { level: capital.levels[at]?.level ?? 0 })}
        rows={capital.rivals}
        columns={[
          { label: t('family'), kind: 'text', value: (row) => severityName(row.severity) },
          roughMoney(common('expectedLoss'), (row) => row.expected_loss, '∞'),
          roughMoney(common('var'), (row) => row.levels[at]?.var),
          roughMoney(common('capital'), (row) => row.levels[at]?.unexpected_loss),
          { label: t('aicGap'), value: (row) => row.aic_gap, show: (row) => format.decimals(row.aic_gap ?? NaN, 1) },
          { label: t('verdict'), kind: 'text', value: (row) => t(row.standing) },
        ]}
        note={`${t('rivalsNote')} ${t('rivalsOutside')}`}
      />
    </>
  );
}
