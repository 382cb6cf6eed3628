import * as Plot from '@observablehq/plot';
import type { FitCapital, Rival } from '../../../generated/types';
import { common, format } from '../../../locales';
import { Chart, colours, DataTable, halo, markers } from '../../../ui';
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

/** Two digits, and more where the range is too narrow for two to tell its ends apart. */
export function showRange([low, high]: Span): [low: string, high: string] {
  const digits = Math.min(4, Math.max(2, 1 + Math.ceil(Math.log10(high / (high - low)) || 0)));
  return [format.compactMoney(low, digits), format.compactMoney(high, digits)];
}

interface CapitalProps {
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

/** The bootstrap's refits above, and each rival severity below, on one scale. */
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
  const drawn = [found, ...refits, ...rivals.map(({ x }) => x)];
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
        Plot.rect([interval.map(near)], {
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
        refits.length > 0 && t(interval ? 'howSureBars' : 'howSureFewBars', { count: refits.length }),
        t('howSureDots'),
      ]
        .filter(Boolean)
        .join(' ')}
      description={`${common('var')} ${format.compactMoney(found)}. ${rivals.map(({ text }) => text).join('; ')}.`}
      plot={plot}
    />
  );
}

export function CapitalTables({ capital, at }: CapitalProps) {
  const money = <Row,>(label: string, value: (row: Row) => number | null | undefined, missing = '–') => ({
    label,
    value,
    kind: 'money' as const,
    show: (row: Row) => (value(row) == null ? missing : format.compactMoney(value(row) ?? 0)),
  });
  type Level = FitCapital['levels'][number];
  return (
    <>
      <DataTable<Level>
        title={t('capitalByLevel')}
        rows={capital.levels}
        columns={[
          { label: common('level'), kind: 'level', value: (row) => row.level },
          money(common('var'), (row) => row.var),
          money(t('varFrom'), (row) => row.var_interval?.[0]),
          money(t('varTo'), (row) => row.var_interval?.[1]),
          money(common('capital'), (row) => row.unexpected_loss),
          money(t('capitalFrom'), (row) => row.unexpected_loss_interval?.[0]),
          money(t('capitalTo'), (row) => row.unexpected_loss_interval?.[1]),
          money(common('es'), (row) => row.es, '∞'),
        ]}
        note={t('capitalByLevelNote')}
      />
      <DataTable<Rival>
        title={t('rivals', { level: capital.levels[at]?.level ?? 0 })}
        rows={capital.rivals}
        columns={[
          { label: t('family'), kind: 'text', value: (row) => severityName(row.severity) },
          money(common('expectedLoss'), (row) => row.expected_loss, '∞'),
          money(common('var'), (row) => row.levels[at]?.var),
          money(common('capital'), (row) => row.levels[at]?.unexpected_loss),
          { label: t('aicGap'), value: (row) => row.aic_gap, show: (row) => format.decimals(row.aic_gap ?? NaN, 1) },
          { label: t('verdict'), kind: 'text', value: (row) => t(row.standing) },
        ]}
        note={t('rivalsNote')}
      />
    </>
  );
}
