import * as Plot from '@observablehq/plot';
import type { AppetiteResult, ScenariosResult } from '../../../generated/types';
import { common, format } from '../../../locales';
import { Chart, colours, labelledLines, logAxis, logTicks, rarityAxis, seriesColour, textWidth } from '../../../ui';
import { standingName, t } from '../text/results';
import { stageName, stagesOf } from './stages';

/** A curve that starts near zero would spend most of a logarithmic axis on losses that do not matter. */
const MAX_DECADES = 5;

const STANDING_COLOURS = { within: colours.good, too_close: colours.caution, beyond: colours.bad };

/** The exceedance curves before and after controls, against the points of the risk appetite. */
export function Curves({ result }: { result: ScenariosResult }) {
  const stages = stagesOf(result);
  const least = (result.inherent.charts.exceedance.at(-1)?.loss ?? 0) / 10 ** MAX_DECADES;
  const lines = stages.map((stage) => ({
    label: stages.length > 1 ? stageName(stage) : '',
    colour: stage === 'inherent' ? seriesColour(5) : seriesColour(1),
    dashed: stage === 'inherent',
    points: result[stage].charts.exceedance
      .filter(({ loss }) => loss > least)
      .map(({ loss, probability }) => [loss, probability] as const),
  }));
  if (lines.every(({ points }) => points.length === 0)) return <p class="note">{common('noCurve')}</p>;

  // A logarithmic axis has no place for 0. The table has every point.
  const appetite = result.appetite.filter(({ loss, probability }) => loss > 0 && probability > 0);
  const all = [...lines.flatMap(({ points }) => points), ...appetite.map((at) => [at.loss, at.probability] as const)];
  const losses = all.map(([loss]) => loss);
  const domain = [Math.min(...losses) / 1.1, Math.max(...losses) * 1.1] as const;
  const describe = ({ loss, probability, residual_standing }: AppetiteResult) =>
    t('pointAlt', { loss, probability, standing: standingName(residual_standing) });

  // The curves fall from the top left to the bottom right, and points may lie anywhere near them: the key keeps clear.
  const key = lines
    .filter(({ label }) => label)
    .flatMap(({ label, colour, dashed }, index) =>
      Plot.text([`${dashed ? '- - -' : '——'} ${label}`], {
        frameAnchor: 'bottom-left',
        dx: 8,
        dy: -26 + 18 * index,
        fill: colour,
        fontWeight: 600,
      }),
    );
  return (
    <Chart
      title={t('curves')}
      note={[appetite.length > 0 && t('diamonds'), t('curvesNote')].filter(Boolean).join(' ')}
      description={common('exceedanceAlt', { points: result.appetite.map(describe).join(' ') })}
      plot={(width) => {
        const y = rarityAxis(Math.min(...all.map(([, probability]) => probability)));
        const names = [...(y.ticks as number[])].map((tick) => common('oneIn', { years: format.compact(1 / tick) }));
        return {
          height: Math.round(Math.min(360, Math.max(260, width * 0.5))),
          marginLeft: 10 + Math.max(...names.map(textWidth)),
          marginTop: 12,
          marginBottom: 24,
          x: { type: 'log', domain },
          y,
          marks: [
            logAxis(logTicks(...domain, width / 130), (x) => format.compactMoney(x, 6)),
            Plot.frame({ anchor: 'bottom', stroke: colours.ink }),
            key,
            labelledLines(
              lines.map((line) => ({ ...line, label: '' })),
              (loss, chance) => common('exceeded', { loss, years: format.compact(1 / chance) }),
            ),
            Plot.dot(appetite, {
              x: 'loss',
              y: 'probability',
              symbol: 'diamond2',
              r: 5,
              strokeWidth: 2,
              stroke: (point: AppetiteResult) => STANDING_COLOURS[point.residual_standing],
              fill: (point: AppetiteResult) => (point.residual_standing === 'beyond' ? colours.bad : colours.paper),
            }),
          ],
        };
      }}
    />
  );
}
