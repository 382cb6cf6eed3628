import type { MarketVar, MarketVarResult } from '../../../generated/types';
import { type ResultsProps, useOffersNextSteps } from '../../../ui';
import { titleOf } from '../../../ui/analysis-registry';
import { handOver } from '../../../ui/hand-over';
import { tableOf } from '../../market/tables';
import type { Method } from '../methods';
import { t } from '../text/results';

type NextStepsProps = ResultsProps<MarketVar, MarketVarResult> & { method: Method; level: number };

/** Seven digits read well in a form. */
const tidy = (value: number | null | undefined) => Number(value?.toPrecision(7));

/** Takes the method on show to the backtest, or to the break-even multiplier against the equal-weights VaR. */
export function NextSteps({ result, model, method, level }: NextStepsProps) {
  if (!useOffersNextSteps()) return null;
  const { dates, pnl } = result.charts;
  const { name, charts } = method;
  const normal = result.methods.equal_weights;
  const hasShortfalls = method.es != null && !charts.es.includes(null);

  const open = (what: string, analysis: Record<string, unknown>) =>
    handOver(model, { title: `${titleOf(model)}: ${what}`, analysis });
  const backtest = () => {
    const tidied = { pnl: pnl.map(tidy), var: charts.var.map(tidy) };
    const keepsExceptions = charts.exceptions.every((day) => -tidy(pnl[day]) > tidy(charts.var[day]));
    open(name, { backtest: { days: tableOf(dates, keepsExceptions ? tidied : { pnl, var: charts.var }), level } });
  };
  const breakEven = (measure: 'var' | 'es') => {
    if (!normal) return;
    const path = tableOf(dates, {
      regulatory_var: normal.charts.var.map(tidy),
      internal_measure: charts[measure].map(tidy),
    });
    const today = { regulatory_var: tidy(normal.var), internal_measure: tidy(method[measure]) };
    open(t(`${measure}Of`, { name }), { break_even: { ...today, measure, exponent: 1, path } });
  };

  return (
    <div class="button-row" role="group" aria-label={t('next')}>
      <button type="button" onClick={backtest}>
        {t('toBacktest', { name })} →
      </button>
      {method.key !== 'equal_weights' && (
        <button type="button" disabled={!normal} onClick={() => breakEven('var')}>
          {t('toBreakEven')} →
        </button>
      )}
      <button type="button" disabled={!normal || !hasShortfalls} onClick={() => breakEven('es')}>
        {t('toBreakEvenEs')} →
      </button>
      {!(normal && hasShortfalls) && <span class="note">{t(normal ? 'needsShortfalls' : 'needsNormal')}</span>}
    </div>
  );
}
