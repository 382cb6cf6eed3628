import * as Plot from '@observablehq/plot';
import { useMemo } from 'preact/hooks';
import type { BondResult, CreditMetricsResult } from '../../../generated/types';
import { common, format } from '../../../locales';
import { Chart, colours, type Column, DataTable, shorten, textWidth } from '../../../ui';
import { t as bookText } from '../../credit/book/results-text';
import { t } from '../text/results';

const MAX_BARS = 10;

interface Part {
  label: string;
  mean: number;
  contribution: number;
  /** The most that `contribution` is in error. */
  doubt: number;
  count?: number;
}

/** The engine numbers a bond that has no name. */
export const bondLabel = ({ name, rating }: BondResult) =>
  `${/^\d+$/.test(name) ? t('bondNumber', { name }) : name} (${rating})`;

function partsOf({ bonds, thresholds }: CreditMetricsResult, at: number) {
  const ratings = new Map(
    thresholds.map(({ rating }) => [rating, { label: rating, mean: 0, contribution: 0, doubt: 0, count: 0 }]),
  );
  const ranked = bonds.map((bond) => ({
    bond,
    contribution: bond.es_contributions[at] ?? 0,
    error: bond.es_contribution_errors[at],
  }));
  for (const { bond, contribution, error } of ranked) {
    const group = ratings.get(bond.rating);
    if (!group) continue;
    group.count += 1;
    group.mean += bond.mean;
    group.contribution += contribution;
    group.doubt += error ?? 0;
  }
  ranked.sort((a, b) => b.contribution - a.contribution);
  return { ranked, byRating: [...ratings.values()].filter(({ count }) => count > 0) };
}

/** Who loses in the worst years. */
export function BondsPanel({ result, at }: { result: CreditMetricsResult; at: number }) {
  const { ranked, byRating } = useMemo(() => partsOf(result, at), [result, at]);
  const level = result.levels[at]?.level ?? 0;
  const es = byRating.reduce((sum, { contribution }) => sum + contribution, 0);
  const doubt = result.levels[at]?.es_error ?? 0;
  const total: Part = { label: t('wholeBook'), mean: result.mean, contribution: es, doubt, count: ranked.length };
  const share = <Row,>(label: string, value: (row: Row) => number): Column<Row> => ({
    label,
    kind: 'percent',
    value,
    show: (row) => (Number.isFinite(value(row)) ? `${format.decimals(100 * value(row), 1)}%` : '–'),
  });
  const inTail = <Row extends { contribution: number }>(doubt: Partial<Column<Row>>): Column<Row>[] => [
    { label: t('contribution'), kind: 'money', value: (row) => row.contribution, ...doubt },
    share(t('shareOfShortfall'), (row) => row.contribution / es),
  ];
  const bars = ranked.slice(0, MAX_BARS).map(({ bond, contribution, error }, place) => {
    return {
      place,
      contribution,
      text: format.figure(contribution, 'money', error),
      label: shorten(bondLabel(bond), 24),
    };
  });

  return (
    <>
      <Chart
        title={t('contributions', { level })}
        note={`${t('contributionsNote')} ${ranked.length > MAX_BARS ? t('largestOnly', { shown: MAX_BARS, count: ranked.length }) : ''}`}
        description={bars.map(({ label, text }) => `${label}: ${text}`).join('; ')}
        plot={() => ({
          height: 12 + bars.length * 26,
          marginTop: 6,
          marginBottom: 6,
          marginLeft: 12 + Math.max(...bars.map(({ label }) => textWidth(label))),
          marginRight: 12 + Math.max(...bars.map(({ text }) => textWidth(text))),
          x: { axis: null },
          y: { type: 'band', tickFormat: (place: number) => bars[place]?.label ?? '', padding: 0.3 },
          marks: [
            Plot.barX(bars, { x: 'contribution', y: 'place', fill: colours.accent }),
            Plot.text(bars, {
              x: (bar: (typeof bars)[number]) => Math.max(0, bar.contribution),
              y: 'place',
              text: 'text',
              textAnchor: 'start',
              dx: 6,
              fill: colours.ink,
            }),
            Plot.ruleX([0], { stroke: colours.ink }),
          ],
        })}
      />
      {ranked.length > byRating.length && (
        <DataTable<Part>
          title={t('byRating')}
          rows={byRating}
          total={total}
          columns={[
            { label: common('rating'), kind: 'text', value: (row) => row.label },
            { label: t('bondCount'), kind: 'integer', value: (row) => row.count },
            { label: bookText('mean'), kind: 'money', value: (row) => row.mean },
            share(t('shareOfValue'), (row) => row.mean / result.mean),
            ...inTail<Part>({ roundTo: (row) => row.doubt }),
          ]}
        />
      )}
      <DataTable
        title={t('byBond')}
        rows={ranked}
        pageSize={10}
        columns={[
          { label: t('bond'), kind: 'text', value: ({ bond }) => bondLabel(bond) },
          { label: bookText('mean'), kind: 'money', value: ({ bond }) => bond.mean },
          { label: t('ownSd'), kind: 'money', value: ({ bond }) => bond.sd },
          ...inTail<(typeof ranked)[number]>(result.simulation ? { error: (row) => row.error } : {}),
        ]}
        note={result.simulation && t('roughNote', { count: Math.round(result.simulation.years * (1 - level)) })}
      />
    </>
  );
}
