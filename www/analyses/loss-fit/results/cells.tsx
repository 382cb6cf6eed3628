import * as Plot from '@observablehq/plot';
import type { GroupFit, LossFitResult } from '../../../generated/types';
import { common, format } from '../../../locales';
import { Chart, colours, DataTable, labels, seriesColour, shorten, tipStyle } from '../../../ui';
import { groupName, severityName } from '../choices';
import { t } from '../text/cells';
import { t as resultsText } from '../text/results';
import { logSpan, logX, logY } from './axes';
import { yearlyEvents } from './frequency';

const FREQUENCIES = ['frequent', 'recurrent', 'rare'] as const;
const IMPACTS = ['severe', 'bearable', 'small'] as const;
const MAX_NAMED = 6;

const rate = (group: GroupFit) => (group.frequency ? yearlyEvents(group.frequency) : null);

function className(place: number): string {
  const [frequency = 'rare', impact = 'small'] = [FREQUENCIES[Math.floor((place - 1) / 3)], IMPACTS[(place - 1) % 3]];
  return `${place}. ${t(frequency)}, ${t(impact)}`;
}

export function CellsPanel({ result }: { result: LossFitResult }) {
  const groups = result.cells.length > 0 ? result.cells : [result];
  const verdict = ({ chosen, severity }: GroupFit) => {
    const fit = severity[chosen ?? ''];
    return fit && resultsText(fit.verdict);
  };
  return (
    <>
      <ClassGrid groups={groups} classes={result.classes} />
      <DataTable
        title={t('cells')}
        rows={groups}
        columns={[
          { label: common('cell'), kind: 'text', value: groupName },
          { label: resultsText('lossesFitted'), kind: 'integer', value: (group) => group.events },
          { label: common('events'), kind: 'coefficient', value: rate },
          { label: t('meanLoss'), kind: 'money', value: (group) => group.mean_loss },
          {
            label: t('severityUsed'),
            kind: 'text',
            value: ({ chosen }) => (chosen ? severityName(chosen) : t('borrowed')),
          },
          { label: resultsText('verdict'), kind: 'text', value: verdict },
          { label: t('class'), kind: 'text', value: (group) => group.class && className(group.class) },
        ]}
      />
      {result.correlation && (
        <Correlations
          names={groups.map(groupName)}
          matrix={result.correlation}
          periods={result.frequency?.periods ?? 0}
        />
      )}
    </>
  );
}

/** Vandali's nine classes, with each cell at its frequency and mean loss. */
function ClassGrid({ groups, classes }: { groups: readonly GroupFit[]; classes: LossFitResult['classes'] }) {
  const dots = groups
    .map((group) => ({ x: group.mean_loss, y: rate(group) ?? 0, text: shorten(groupName(group), 28), group }))
    .filter(({ x, y }) => x > 0 && y > 0);
  const across = logSpan([...classes.impact, ...dots.map(({ x }) => x)], 3);
  const up = logSpan([...classes.frequency, ...dots.map(({ y }) => y)], 4);
  const bounds = ([low, high]: readonly number[], inner: readonly number[]) =>
    [high ?? 1, inner[1] ?? 1, inner[0] ?? 1, low ?? 1].map((bound) => Math.max(bound, low ?? 1));
  const [xs, ys] = [bounds(across, classes.impact), bounds(up, classes.frequency)];
  const squares = Array.from({ length: 9 }, (_, index) => {
    const [row, column] = [Math.floor(index / 3), index % 3];
    return {
      x1: xs[column + 1],
      x2: xs[column],
      y1: ys[row + 1],
      y2: ys[row],
      place: index + 1,
      heat: 4 - row - column,
    };
  });
  type Square = (typeof squares)[number];
  const costliest = [...dots].sort((a, b) => b.x * b.y - a.x * a.y).slice(0, MAX_NAMED);
  const describe = ({ text, group }: (typeof dots)[number]) => `${text}: ${className(group.class ?? 9)}`;
  return (
    <Chart
      title={t('grid')}
      note={t('gridNote')}
      description={costliest.map(describe).join('; ')}
      plot={(width) => ({
        height: 340,
        x: { type: 'log', domain: across, label: t('meanLoss') },
        y: { type: 'log', domain: up },
        opacity: { type: 'identity' },
        marks: [
          logX(across, width),
          logY(up, common('events')),
          Plot.rect(squares, {
            x1: 'x1',
            x2: 'x2',
            y1: 'y1',
            y2: 'y2',
            inset: 1,
            fill: colours.accent,
            fillOpacity: ({ heat }: Square) => 0.03 + 0.05 * heat,
          }),
          Plot.text(squares, {
            x: 'x1',
            y: 'y1',
            dx: 6,
            dy: -12,
            textAnchor: 'start',
            text: ({ place }: Square) => (width > 620 ? className(place) : String(place)),
          }),
          Plot.dot(dots, { x: 'x', y: 'y', r: 4.5, fill: colours.ink }),
          labels(width > 480 ? costliest : costliest.slice(0, 4)),
          Plot.tip(dots, Plot.pointer({ x: 'x', y: 'y', title: describe, ...tipStyle })),
        ],
      })}
    />
  );
}

function Correlations({ names, matrix, periods }: { names: string[]; matrix: number[][]; periods: number }) {
  const pairs = matrix.flatMap((line, row) => line.map((value, column) => ({ row, column, value })));
  type Pair = (typeof pairs)[number];
  const describe = ({ row, column, value }: Pair) => `${names[row]} × ${names[column]}: ${format.decimals(value, 2)}`;
  const strongest = pairs
    .filter(({ row, column }) => row < column)
    .sort((a, b) => Math.abs(b.value) - Math.abs(a.value));
  const plot = (width: number): Plot.PlotOptions => {
    const marginLeft = Math.min(170, width * 0.36);
    const side = Math.min(72, (width - marginLeft) / names.length);
    const rowHeight = Math.min(40, side);
    const places = names.map((_, index) => index);
    const ticks = places.filter((index) => index % Math.ceil(16 / side) === 0);
    const place = { x: 'column', y: 'row' };
    return {
      height: 28 + rowHeight * names.length,
      marginLeft,
      marginRight: width - marginLeft - side * names.length,
      marginBottom: 0,
      x: {
        type: 'band',
        domain: places,
        ticks,
        axis: 'top',
        padding: 0,
        tickSize: 0,
        tickFormat: (index: number) => String(index + 1),
      },
      y: {
        type: 'band',
        domain: places,
        ticks,
        padding: 0,
        tickFormat: (index: number) => shorten(`${index + 1}. ${names[index]}`, Math.floor(marginLeft / 7)),
      },
      opacity: { type: 'identity' },
      marks: [
        Plot.cell(pairs, {
          ...place,
          inset: side > 12 ? 1 : 0,
          fill: ({ row, column, value }: Pair) => (row === column ? colours.body : seriesColour(Number(value < 0))),
          fillOpacity: ({ value }: Pair) => 0.04 + 0.5 * Math.abs(value),
        }),
        side >= 36
          ? Plot.text(pairs, { ...place, text: ({ value }: Pair) => format.decimals(value, 2), fill: colours.ink })
          : null,
        Plot.tip(pairs, Plot.pointer({ ...place, title: describe, ...tipStyle })),
      ],
    };
  };
  return (
    <Chart
      title={t('correlations')}
      note={t('correlationsNote', { count: periods })}
      description={strongest.slice(0, 5).map(describe).join('; ')}
      plot={plot}
    />
  );
}
