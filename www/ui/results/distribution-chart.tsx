import * as Plot from '@observablehq/plot';
import type { Bars } from '../../generated/types';
import { common, format } from '../../locales';
import { Chart } from './chart';
import { colours, markers, textWidth, tipStyle } from './marks';

export interface MarkedVar {
  level: number;
  var: number;
  var_error?: number | null | undefined;
}

/** With the digits of its tile. */
export const varLabel = (measures: MarkedVar, isFitted?: boolean) =>
  `${common('varAt', { level: measures.level })} ${format.brief(measures.var, measures.var_error, isFitted)}`;

interface DistributionChartProps {
  bars: Bars;
  mean: number | null | undefined;
  meanError?: number | null | undefined;
  measures: MarkedVar;
  /** As on a tile. */
  isFitted?: boolean;
  title?: string;
}

interface Band {
  from: number;
  to: number;
  chance: number;
}

/** A loss distribution, with its mean and VaR marked and the tail shaded. */
export function DistributionChart(props: DistributionChartProps) {
  const { bars, mean, meanError, measures, isFitted, title = common('distribution') } = props;
  const { width: step, zero } = bars;
  const bands = bars.probabilities.map((chance, i): Band => {
    return { from: bars.from + i * step, to: bars.from + (i + 1) * step, chance };
  });
  const from = Math.min(bars.from, measures.var);
  const to = Math.max(bands.at(-1)?.to ?? 0, measures.var);
  const tallest = Math.max(...bars.probabilities) || 1;
  // Under a very heavy tail the first bar holds nearly everything, and would flatten the rest.
  const isLopsided = bands.length > 50 && tallest > 0.4 * (1 - zero);
  const middle = (band: Band) => (band.from + band.to) / 2;
  const amount = (value: number) => format.compactMoney(value, 4);
  const marked = [
    ...(mean != null && mean >= from && mean <= to
      ? [{ x: mean, text: `${common('expectedLoss')} ${format.brief(mean, meanError, isFitted)}` }]
      : []),
    { x: measures.var, text: varLabel(measures, isFitted), colour: colours.accent },
  ];
  const worst = common('worst', { tail: 1 - measures.level });
  // Enough digits to tell 99.99% from certainty.
  const share = format.percent(zero, zero < 1 ? 2 + Math.max(0, Math.floor(-Math.log10(1 - zero))) : 3);

  return (
    <Chart
      title={title}
      note={[
        common('distributionNote', { width: step }),
        isLopsided && common('rootScale'),
        zero >= 0.0005 && common('noLoss', { share }),
      ]
        .filter(Boolean)
        .join(' ')}
      description={common('distributionAlt', { from, to, var: measures.var })}
      plot={(width) => ({
        x: { domain: [from, to], tickFormat: (x: number) => format.compactMoney(x, 6), label: null },
        y: {
          type: isLopsided ? 'sqrt' : 'linear',
          domain: [0, tallest * 1.1],
          tickFormat: (y: number) => format.percent(y),
          grid: true,
          label: null,
        },
        marginBottom: 24,
        marginLeft: 24 + textWidth(format.percent(tallest, 2)),
        marks: [
          Plot.rect([measures], { x1: 'var', x2: to, fill: colours.accent, fillOpacity: 0.08 }),
          Plot.rectY(bands, {
            x1: 'from',
            x2: 'to',
            y: 'chance',
            fill: (band: Band) => (middle(band) > measures.var + step / 1000 ? colours.accent : colours.body),
            insetRight: width / bands.length > 4 ? 0.75 : 0,
          }),
          Plot.ruleY([0], { stroke: colours.ink }),
          Plot.ruleY([0], { x1: measures.var, x2: to, stroke: colours.accent, strokeWidth: 3 }),
          ((to - measures.var) / (to - from)) * (width - 80) > Math.max(...worst.split('\n').map(textWidth)) &&
            Plot.text([worst], {
              x: (measures.var + to) / 2,
              frameAnchor: 'middle',
              fill: colours.accent,
              lineHeight: 1.25,
            }),
          markers(marked),
          Plot.tip(
            bands,
            Plot.pointerX({
              x: middle,
              y: 'chance',
              title: (band: Band) =>
                common('band', { from: amount(band.from), to: amount(band.to), chance: band.chance }),
              ...tipStyle,
            }),
          ),
        ].filter((mark) => mark !== false),
      })}
    />
  );
}
