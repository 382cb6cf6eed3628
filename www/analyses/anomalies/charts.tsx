import * as Plot from '@observablehq/plot';
import { useState } from 'preact/hooks';
import type { AnomaliesResult, Neuron, ScoredRow } from '../../generated/types';
import { format } from '../../locales';
import { Chart, colours, halo, labels, seriesColour, shorten, tipStyle } from '../../ui';
import { t } from './text';

const MAX_ORDINARY = 2500;
const MAX_STRAYS = 1000;
const MAX_TIED = 50;
const MAX_NAMED = 3;
const NET = seriesColour(1);

export const rowName = ({ label, row }: ScoredRow) => label || t('rowNumber', { number: row + 1 });
const place = ({ row }: ScoredRow) => row + 1;

/** The dots that a chart has room for, and what every chart of them shares. */
function dotsOf({ charts, strays: all, columns, rows }: AnomaliesResult) {
  const stride = Math.ceil(charts.points.length / MAX_ORDINARY);
  const ordinary = charts.points.filter(({ score }, index) => score <= 1 && index % stride === 0);
  const strays = all.slice(0, MAX_STRAYS);
  const title = (row: ScoredRow) =>
    [
      rowName(row),
      ...columns.slice(0, 8).map((name, axis) => `${name} ${format.number(row.values[axis] ?? NaN, 8)}`),
      `${t('score')} ${format.decimals(row.score, 2)}`,
    ].join('\n');
  const marks = (x: (row: ScoredRow) => number, y: (row: ScoredRow) => number, over: Plot.Markish) => [
    Plot.frame({ anchor: 'bottom', stroke: colours.ink }),
    Plot.dot(ordinary, { x, y, r: ordinary.length > 400 ? 2 : 3, fill: colours.muted, fillOpacity: 0.4 }),
    over,
    Plot.dot(strays, { x, y, r: strays.length > MAX_TIED ? 2.5 : 4.5, fill: colours.accent, stroke: colours.paper }),
    labels(
      strays
        .slice(0, MAX_NAMED)
        .map((row) => ({ x: x(row), y: y(row), text: shorten(rowName(row), 20), colour: colours.accent })),
    ),
    Plot.tip([...ordinary, ...strays], Plot.pointer({ x, y, title, ...tipStyle })),
  ];
  const drawn = ordinary.length + strays.length;
  return { strays, marks, note: drawn < rows ? t('sampled', { drawn, rows }) : '' };
}

/** The map over two of the columns. A single column is drawn against the row's number. */
export function MapChart({ result }: { result: AnomaliesResult }) {
  const { columns, charts } = result;
  const [chosen, choose] = useState<[across?: string, up?: string]>([]);
  const across = Math.max(0, columns.indexOf(chosen[0] ?? ''));
  const wanted = columns.indexOf(chosen[1] ?? '');
  const up = wanted >= 0 && wanted !== across ? wanted : (across + 1) % columns.length;
  const { strays, marks, note } = dotsOf(result);

  const x = (item: ScoredRow | Neuron | undefined) => item?.values[across] ?? NaN;
  const y = (item: ScoredRow | Neuron | undefined) => item?.values[up] ?? NaN;
  const link = (pairs: (ScoredRow | Neuron | undefined)[][], style: Plot.LinkOptions) =>
    Plot.link(
      pairs.map(([from, to]) => ({ x1: x(from), y1: y(from), x2: x(to), y2: y(to) })),
      { x1: 'x1', y1: 'y1', x2: 'x2', y2: 'y2', ...style },
    );
  const settled = charts.neurons.filter((neuron) => neuron.is_settled);
  const idle = charts.neurons.filter((neuron) => !neuron.is_settled);
  const isLine = columns.length === 1;
  const net = () => [
    link(
      charts.edges
        .map((ends) => ends.map((end) => charts.neurons[end]))
        .filter((ends) => ends.every((end) => end?.is_settled)),
      { stroke: NET, strokeWidth: 1, strokeOpacity: 0.45 },
    ),
    link(
      strays.slice(0, MAX_TIED).map((row) => [row, charts.neurons[row.neuron]]),
      { stroke: colours.accent, strokeWidth: 1, strokeDasharray: '3 3' },
    ),
    Plot.dot(idle, { x, y, r: 3, stroke: NET, strokeWidth: 1, fill: colours.paper }),
    Plot.dot(settled, { x, y, r: settled.length > 50 ? 2.5 : 3.5, fill: NET }),
  ];
  const choice = (label: string, value: number, set: (name: string) => void) => (
    <label class="note">
      {label}{' '}
      <select value={columns[value]} onChange={(event) => set(event.currentTarget.value)}>
        {columns.map((name) => (
          <option key={name} value={name}>
            {name}
          </option>
        ))}
      </select>
    </label>
  );
  const axis = { inset: 12, tickFormat: (value: number) => format.compact(value, 8) };

  return (
    <>
      {columns.length > 2 && (
        <div class="button-row">
          {choice(t('across'), across, (name) => choose([name, columns[name === columns[up] ? across : up]]))}
          {choice(t('up'), up, (name) => choose([columns[name === columns[across] ? up : across], name]))}
        </div>
      )}
      <Chart
        title={t('mapTitle')}
        note={`${t(isLine ? 'lineNote' : 'mapNote')} ${columns.length > 2 ? t('projected') : ''} ${note}`}
        description={t('mapAlt', { rows: result.rows, count: result.strays.length })}
        plot={(width) => ({
          height: Math.round(Math.min(460, Math.max(300, width * 0.62))),
          x: { ...axis, label: isLine ? t('row') : columns[across], labelAnchor: 'center' },
          y: { ...axis, label: columns[up], grid: !isLine },
          marks: isLine
            ? marks(place, y, Plot.ruleY(settled, { y, stroke: NET, strokeOpacity: 0.45 }))
            : marks(x, y, net()),
        })}
      />
    </>
  );
}

export function ScoreChart({ result }: { result: AnomaliesResult }) {
  const { marks, note } = dotsOf(result);
  return (
    <Chart
      title={t('scoresTitle')}
      note={`${t('scoresNote')} ${note}`}
      description={t('scoresAlt', { count: result.strays.length })}
      plot={() => ({
        marginTop: 14,
        x: { label: t('row'), labelAnchor: 'center', inset: 6 },
        y: { type: 'sqrt', zero: true, grid: true, insetTop: 8 },
        marks: marks(place, (row) => row.score, [
          Plot.ruleY([1], { stroke: colours.ink, strokeDasharray: '4 4' }),
          Plot.text([t('fence')], { y: 1, frameAnchor: 'right', dy: -8, fill: colours.ink, ...halo }),
        ]),
      })}
    />
  );
}
