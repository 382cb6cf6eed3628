import * as Plot from '@observablehq/plot';
import { useContext } from 'preact/hooks';
import type { Insurance, InsuranceResult, Sweep } from '../../../generated/types';
import { pathText, setAt } from '../../../lib/path';
import { format } from '../../../locales';
import { currentModel, editModel, workspace } from '../../../state/workspace';
import { Chart, colours, labelledLines, logAxis, logTicks, markers, type ResultsProps, useStore } from '../../../ui';
import { InputAccess } from '../../../ui/form/context';
import { t } from '../text/results';
import type { OptionRow } from './rows';

type Props = ResultsProps<Insurance, InsuranceResult>;

export function SweepPanel({ rows, ...props }: Props & { rows: readonly OptionRow[] }) {
  return (
    <div class="stack">
      {props.result.sweeps.map((sweep) => {
        const row = rows[sweep.option];
        return (
          row && (
            <div key={sweep.option}>
              <SweepChart {...props} sweep={sweep} row={row} />
              <Verdict {...props} sweep={sweep} row={row} />
            </div>
          )
        );
      })}
      <p class="note">{t('sweepNote')}</p>
    </div>
  );
}

interface SweepProps extends Props {
  sweep: Sweep;
  row: OptionRow;
}

function Verdict({ input, model, sweep, row }: SweepProps) {
  useStore(workspace);
  const access = useContext(InputAccess);
  const { cheapest, term } = sweep;
  const option = input.options[sweep.option];
  if (!cheapest || !option) return null;

  const place = ['analysis', 'insurance', 'options', sweep.option];
  const isOwn = option.insurance?.[term] === cheapest.deductible;
  const isQuoted = option.premium != null;
  const mayEdit = access(pathText([...place, 'insurance', term])) === 'edit';
  // A quote holds only for the terms it was made on.
  const adopted = { ...option, premium: undefined, insurance: { ...option.insurance, [term]: cheapest.deductible } };
  const args = { deductible: cheapest.deductible, cost: format.amount(cheapest.total_cost, cheapest.total_cost_error) };
  return (
    <div class="button-row">
      {!isOwn && mayEdit && (
        <button
          type="button"
          disabled={currentModel().analysis !== model.analysis}
          onClick={() => editModel((current) => setAt(current, place, adopted))}
        >
          {t('adopt', { deductible: cheapest.deductible, name: row.label })}
        </button>
      )}
      <span class="note">
        {t(isOwn ? 'alreadyCheapest' : 'cheapestAt', args)} {t(sweep.beats_no_cover ? 'beatsNoCover' : 'noGain')}{' '}
        {isQuoted && !isOwn && mayEdit && t('dropsQuote')}
      </span>
    </div>
  );
}

function SweepChart({ input, result, sweep, row }: SweepProps) {
  const points = sweep.charts.points.flatMap(({ deductible: x, total_cost: y, total_cost_error: error }) =>
    x > 0 && y != null ? [{ x, y, low: y - (error ?? 0), high: y + (error ?? 0) }] : [],
  );
  const [first, last] = [points[0], points.at(-1)];
  if (!first || !last) return <p class="note">{t('noSweep', { name: row.label })}</p>;

  const own = input.options[sweep.option]?.insurance?.[sweep.term];
  const bare = result.uninsured.total_cost;
  const cheapest = points.filter(({ x }) => x === sweep.cheapest?.deductible);
  const domain = [first.x / 1.02, last.x * 1.02] as const;
  const costs = [...points.flatMap(({ low, high }) => [low, high]), ...(bare == null ? [] : [bare])];
  const [least, most] = [Math.min(...costs), Math.max(...costs)];
  const margin = (most - least || Math.abs(most) || 1) * 0.08;
  const tip = (deductible: number, cost: number) => t('sweepTip', { deductible, cost: format.compactMoney(cost, 4) });
  return (
    <Chart
      title={t(sweep.term, { name: row.label })}
      description={cheapest.map(({ x, y }) => `${t('cheapest')}: ${tip(x, y)}`).join('') || row.label}
      plot={(width) => ({
        height: 250,
        marginLeft: 72,
        marginBottom: 28,
        x: { type: 'log', domain },
        y: {
          domain: [least - margin, most + margin],
          grid: true,
          tickFormat: (y: number) => format.compactMoney(y, 5),
        },
        marks: [
          logAxis(logTicks(...domain, width / 130), (x) => format.compactMoney(x, 6)),
          Plot.frame({ anchor: 'bottom', stroke: colours.ink }),
          Plot.areaY(points, { x: 'x', y1: 'low', y2: 'high', fill: row.colour, fillOpacity: 0.18 }),
          Plot.ruleY(bare == null ? [] : [bare], { stroke: colours.muted, strokeDasharray: '5 4' }),
          Plot.text(bare == null ? [] : [bare], {
            y: Number,
            text: () => t('uninsured'),
            frameAnchor: 'left',
            dx: 4,
            dy: -9,
          }),
          markers([
            ...(own && own !== cheapest[0]?.x ? [{ x: own, text: t('now', { deductible: own }) }] : []),
            ...cheapest.map(({ x }) => ({ x, text: t('cheapestMark', { deductible: x }), colour: colours.accent })),
          ]),
          Plot.dot(cheapest, { x: 'x', y: 'y', r: 5, fill: colours.accent }),
          labelledLines([{ label: '', colour: row.colour, points: points.map(({ x, y }) => [x, y] as const) }], tip),
        ],
      })}
    />
  );
}
