import { useState } from 'preact/hooks';
import type { FrequencyFit, GroupFit } from '../../../generated/types';
import { format } from '../../../locales';
import { DataTable, Segmented, variantOf } from '../../../ui';
import { describe } from '../../operational/families';
import { t as familyText } from '../../operational/text';
import { groupName } from '../choices';
import { t } from '../text/results';
import { t as sourceText } from '../text/sources';
import { showP } from './axes';
import { PpPlot, QqPlot } from './compared';
import { PeriodsChart } from './periods';
import { trendSentence } from './trend';

type CountFamily = 'poisson' | 'negative_binomial';

export const yearlyEvents = ({ poisson, period }: FrequencyFit) => poisson.mean * (period === 'month' ? 12 : 1);
export const hasMovedThreshold = (fit: FrequencyFit) => fit.recorded_share < 1 - 1e-9;
const countFamily = (fit: FrequencyFit) => variantOf(fit.yearly) as CountFamily;

const day = (iso: string) => format.date(new Date(iso));

function parameterRows({ poisson, negative_binomial: mixed }: FrequencyFit) {
  const { mean, standard_error: error } = poisson;
  const keys = mixed ? (['size', 'prob'] as const) : [];
  return [
    { family: 'poisson' as CountFamily, name: t('meanCount'), value: mean, error, moments: mean, fit: poisson },
    ...keys.flatMap((key) =>
      mixed
        ? {
            family: 'negative_binomial' as CountFamily,
            name: familyText(key),
            value: mixed[key],
            error: mixed.standard_errors[key],
            moments: mixed.moments[key],
            fit: mixed,
          }
        : [],
    ),
  ];
}

export function FrequencyPanel({ group, isInflated }: { group: GroupFit; isInflated: boolean }) {
  const [wanted, want] = useState<CountFamily>();
  const fit = group.frequency;
  if (!fit) return null;
  const { charts, poisson, period, posterior, grossed_up_mean: grossedUp } = fit;
  const used = countFamily(fit);
  const families: CountFamily[] = fit.negative_binomial ? ['poisson', 'negative_binomial'] : ['poisson'];
  const drawn = wanted && families.includes(wanted) ? wanted : used;
  const family = familyText(drawn);
  const yearly = yearlyEvents(fit);
  const rate = { count: format.number(yearly, 3) };
  const sentences = [
    t('timeCovered', { from: day(fit.from), to: day(fit.to), years: format.number(fit.years, 3) }),
    isInflated && hasMovedThreshold(fit) && sourceText('thresholdInflated'),
    hasMovedThreshold(fit)
      ? t('movedThreshold', { ...rate, threshold: group.threshold, share: fit.recorded_share })
      : t('recordedRate', rate),
    posterior
      ? sourceText('blended', { mean: format.number(posterior.mean, 3), credibility: posterior.credibility })
      : t('modelledAs', { family: familyText(used) }),
    trendSentence('counts', group.count_trend),
    poisson.dispersion !== null &&
      t('dispersion', { ratio: format.number(poisson.dispersion, 3), p: showP(poisson.dispersion_p_value) }),
    grossedUp !== null && grossedUp > 1.005 * yearly && t('grossedUp', { count: format.number(grossedUp, 3) }),
  ];
  return (
    <>
      <p>{sentences.filter(Boolean).join(' ')}</p>
      {charts && (
        <PeriodsChart
          title={t(`${period}Counts`)}
          note={t('countsNote', { name: groupName(group) })}
          periods={charts.periods}
          value="events"
          lines={[{ y: poisson.mean, text: t('meanIs', { mean: format.number(poisson.mean, 3) }) }]}
        />
      )}
      <DataTable
        title={t(`${period}Fit`, { count: fit.periods })}
        rows={parameterRows(fit)}
        highlight={(row) => !posterior && row.family === used}
        columns={[
          { label: t('family'), kind: 'text', value: (row) => familyText(row.family) },
          { label: t('parameter'), kind: 'text', value: (row) => row.name },
          { label: t('byLikelihood'), kind: 'coefficient', value: (row) => row.value },
          { label: t('standardError'), value: (row) => row.error, show: (row) => format.number(row.error ?? NaN, 2) },
          { label: t('byMoments'), kind: 'coefficient', value: (row) => row.moments },
          { label: 'AIC', value: (row) => row.fit.aic, show: (row) => format.decimals(row.fit.aic, 1) },
          { label: 'BIC', value: (row) => row.fit.bic, show: (row) => format.decimals(row.fit.bic, 1) },
        ]}
        note={!fit.negative_binomial && t('noNegativeBinomial')}
      />
      {posterior && (
        <DataTable
          title={sourceText('posterior')}
          rows={[posterior]}
          columns={[
            { label: sourceText('predictive'), kind: 'text', value: (row) => describe(row.predictive) },
            { label: sourceText('posteriorMean'), kind: 'coefficient', value: (row) => row.mean },
            {
              label: sourceText('credibility'),
              kind: 'percent',
              value: (row) => row.credibility,
              show: (row) => format.percent(row.credibility, 3),
            },
            {
              label: sourceText('priorEvents'),
              value: (row) => row.prior_events,
              show: (row) => format.number(row.prior_events, 3),
            },
          ]}
        />
      )}
      {charts && families.length > 1 && (
        <Segmented
          label={t('familyDrawn')}
          options={families.map((value) => ({ value, label: familyText(value) }))}
          value={drawn}
          onChange={want}
        />
      )}
      {charts && (
        <div class="fit-pair">
          <PpPlot title={t('pp', { family })} points={charts.pp[drawn] ?? []} />
          <QqPlot title={t('qq', { family })} points={charts.qq[drawn] ?? []} />
        </div>
      )}
    </>
  );
}
