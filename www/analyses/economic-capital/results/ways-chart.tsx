import * as Plot from '@observablehq/plot';
import type { EconomicCapitalResult } from '../../../generated/types';
import { format } from '../../../locales';
import { Chart, colours, halo, markers } from '../../../ui';
import { t } from '../text/results';
import { brief, hasCapital, isFitted, type Way } from './ways';

const ROW = 40;
/** How far under its row's middle a dot lies, with its name above it. */
const DROP = 8;

interface WaysChartProps {
  ways: readonly Way[];
  result: EconomicCapitalResult;
  ownFunds: number | null | undefined;
}

/** Each way's figure on one scale, within the band that no dependence can leave. */
export function WaysChart({ ways, result, ownFunds }: WaysChartProps) {
  const measure = hasCapital(result) ? 'capital' : 'var';
  const rows = ways
    .filter((way) => way[measure].value != null)
    .map(({ label, role, [measure]: figure }, y) => ({
      y,
      x: figure.value!,
      interval: figure.interval,
      isBound: role === 'bound',
      text: `${label}: ${brief(figure, isFitted(result))}`,
      colour: role === 'chosen' ? colours.accent : colours.ink,
    }));
  type Row = (typeof rows)[number];
  const ranged = rows.flatMap(({ interval, ...row }) =>
    interval ? [{ ...row, x1: interval[0], x2: interval[1] }] : [],
  );
  const [best, worst] = rows.filter(({ isBound }) => isBound).map(({ x }) => x);
  const funds = ownFunds == null ? [] : [{ x: ownFunds, text: `${t('ownFunds')} ${format.compactMoney(ownFunds, 4)}` }];
  const reach = [0, ...[...rows, ...funds].map(({ x }) => x), ...ranged.flatMap(({ x1, x2 }) => [x1, x2])];
  const marginTop = funds.length > 0 ? 28 : 4;
  const scope = t(measure === 'capital' ? 'waysOfCapital' : 'waysOfVar', result);
  return (
    <Chart
      title={t('ways')}
      note={[scope, t('bandNote'), ranged.length > 0 && t('rangeNote')].filter(Boolean).join(' ')}
      description={`${scope} ${[...rows, ...funds].map(({ text }) => text).join('; ')}`}
      plot={() => ({
        height: marginTop + ROW * rows.length + 26,
        marginTop,
        marginBottom: 26,
        marginLeft: 14,
        x: {
          domain: [Math.min(...reach), Math.max(...reach) * 1.04 || 1],
          tickFormat: (x: number) => format.compactMoney(x, 6),
        },
        y: { domain: [rows.length - 0.5, -0.5], axis: null },
        marks: [
          Plot.frame({ anchor: 'bottom', stroke: colours.ink }),
          Plot.ruleY(rows, { y: 'y', stroke: colours.rule, dy: DROP }),
          // A band in each row, which leaves the names clear.
          Plot.ruleY(rows, {
            y: 'y',
            x1: () => best,
            x2: () => worst,
            stroke: colours.accent,
            strokeOpacity: 0.16,
            strokeWidth: 12,
            dy: DROP,
          }),
          markers(funds),
          Plot.ruleY(ranged, { y: 'y', x1: 'x1', x2: 'x2', stroke: 'colour', strokeWidth: 2.5, dy: DROP }),
          Plot.dot(rows, {
            x: 'x',
            y: 'y',
            r: 5,
            stroke: 'colour',
            fill: ({ isBound, colour }: Row) => (isBound ? colours.paper : colour),
            dy: DROP,
          }),
          Plot.text(rows, {
            y: 'y',
            text: 'text',
            fill: 'colour',
            frameAnchor: 'left',
            fontWeight: 600,
            dy: -8,
            ...halo,
            strokeWidth: 3,
          }),
        ],
      })}
    />
  );
}
