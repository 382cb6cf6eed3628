import * as Plot from '@observablehq/plot';
import { useState } from 'preact/hooks';
import type { GroupFit, LossFit, SeverityBasis } from '../../../generated/types';
import { format } from '../../../locales';
import { Chart, colours, Segmented, tipStyle } from '../../../ui';
import { severityName } from '../choices';
import { t } from '../text/results';
import { t as sourceText } from '../text/sources';
import { logSpan, logX } from './axes';
import { PpPlot, QqPlot } from './compared';
import { FamiliesTable, type Fitted, ParametersTable, rankedFamilies } from './families';
import { trendSentence } from './trend';

export interface GroupProps {
  group: GroupFit;
  isCell: boolean;
  /** All losses together, while the capital comes from the cells. */
  isPoolOfCells: boolean;
  /** The severity that the capital uses for these losses, if it is the same for all. */
  used: GroupFit['chosen'];
}

export function SeverityPanel(props: GroupProps & { input: LossFit; basis: SeverityBasis | undefined }) {
  const { group, isPoolOfCells, input, basis } = props;
  const [wanted, want] = useState<string>();
  const families = rankedFamilies(group);
  const find = (name: string | null | undefined) => families.find(({ family }) => family === name);
  const drawn = find(wanted) ?? find(group.chosen) ?? find(group.best) ?? families[0];
  const tooFew = t(basis === 'few_losses' ? 'makeshift' : 'borrows', { count: group.events });
  if (!drawn) return <p class="notice">{tooFew}</p>;
  const family = severityName(drawn.family);
  const sizes = { median: group.median_loss, mean: group.mean_loss, largest: group.largest_loss };
  return (
    <>
      <p>
        {t('sizes', sizes)} {group.external_events > 0 && t('externalCount', { count: group.external_events })}{' '}
        {!!input.inflation && sourceText('inflated')}{' '}
        {input.external_scaling && group.external_events > 0 && sourceText('scaled')}{' '}
        {group.censored_events > 0 && t('censoredCount', { count: group.censored_events })}{' '}
        {group.rounded_to !== null && t('roundedTo', { unit: group.rounded_to })}{' '}
        {trendSentence('sizes', group.size_trend)}{' '}
        {isPoolOfCells
          ? t('poolIsForComparison')
          : group.chosen && basis !== 'few_losses'
            ? t('capitalUses', { family: severityName(group.chosen) })
            : tooFew}
      </p>
      <FamiliesTable {...props} />
      <Segmented
        label={t('familyDrawn')}
        options={families.map((fit) => ({ value: fit.family, label: severityName(fit.family) }))}
        value={drawn.family}
        onChange={want}
      />
      <Histogram group={group} fit={drawn} />
      <div class="fit-pair">
        <PpPlot title={t('pp', { family })} points={drawn.charts.pp} />
        <QqPlot title={t('qq', { family })} points={drawn.charts.qq} isMoney />
      </div>
      <ParametersTable group={group} />
    </>
  );
}

function Histogram({ group: { charts, events }, fit }: { group: GroupFit; fit: Fitted }) {
  const bars = charts.counts.map((count, bar) => {
    const [from = 1, to = 1] = charts.edges.slice(bar, bar + 2);
    return { from, to, middle: Math.sqrt(from * to), count, expected: fit.charts.expected[bar] ?? 0 };
  });
  const drawn = charts.counts.reduce((sum, count) => sum + count, 0);
  const span = logSpan(charts.edges, 1);
  const family = severityName(fit.family);
  const tip = (bar: (typeof bars)[number]) => t('barTip', { ...bar, expected: format.number(bar.expected, 3) });
  return (
    <Chart
      title={t('histogram')}
      note={
        t('histogramNote', { family }) +
        (drawn === events ? '' : ` ${t(drawn < events ? 'histogramOfSome' : 'histogramLevelled', { drawn, events })}`)
      }
      description={t('histogramAlt', { from: span[0], to: span[1], family })}
      plot={(width) => ({
        height: 230,
        marginTop: 12,
        marginBottom: 28,
        x: { type: 'log', domain: span, axis: null },
        y: { grid: true },
        marks: [
          logX(span, width),
          Plot.rectY(bars, { x1: 'from', x2: 'to', y: 'count', fill: colours.body, insetRight: 1 }),
          Plot.line(bars, { x: 'middle', y: 'expected', stroke: colours.accent, strokeWidth: 2, curve: 'monotone-x' }),
          Plot.tip(bars, Plot.pointerX({ x: 'middle', y: 'count', title: tip, ...tipStyle })),
        ],
      })}
    />
  );
}
