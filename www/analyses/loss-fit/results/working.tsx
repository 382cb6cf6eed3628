import type { FitCapitalLevel, FrequencyFit, GroupFit, LossFit, LossFitResult } from '../../../generated/types';
import { common, format } from '../../../locales';
import { type Step, Working } from '../../../ui';
import { describe, parametersOf } from '../../operational/families';
import { groupName, severityName, USUAL_EXPONENT } from '../choices';
import { t as sourceText } from '../text/sources';
import { t } from '../text/working';
import { rankedFamilies } from './families';
import { hasMovedThreshold } from './frequency';

interface FitWorkingProps {
  input: LossFit;
  result: LossFitResult;
  group: GroupFit;
  measures: FitCapitalLevel | undefined;
}

const sentences = (...parts: (string | false)[]) => parts.filter(Boolean).join(' ');

/** The periods observed, times the share of their losses that was recorded. */
function exposure(fit: FrequencyFit): string {
  const periods = format.number(fit.years * (fit.period === 'month' ? 12 : 1), 4);
  return hasMovedThreshold(fit) ? `${periods} × ${format.number(fit.recorded_share, 4)}` : periods;
}

function adjustmentStep({ inflation, external_scaling: scaling }: LossFit, result: LossFitResult): Step | undefined {
  const scaled = result.external_events > 0 && scaling;
  if (!inflation && !scaled) return undefined;
  const exponent = format.number(scaling?.exponent ?? USUAL_EXPONENT);
  return {
    title: sourceText('adjustStep'),
    text: sentences(!!inflation && sourceText('inflationText'), !!scaled && sourceText('scalingText')),
    formulas: [
      ...(inflation ? [`x → x × ${format.number(1 + inflation, 6)}^{T − t}`] : []),
      ...(scaled ? [`x → x × (frac{${format.amount(scaled.own_size)}}{S})^{${exponent}}`] : []),
    ],
  };
}

function priorStep(
  { prior }: LossFit,
  { frequency, events, external_events }: GroupFit,
  hasCells: boolean,
): Step | undefined {
  if (!prior || !frequency?.posterior) return undefined;
  const { mean, credibility, prior_events, predictive } = frequency.posterior;
  const n = (value: number) => format.number(value, 4);
  const observed = n(frequency.years * frequency.recorded_share);
  const years = `${observed} + ${n(prior.frequency.years)}`;
  return {
    title: sourceText('priorStep'),
    text: sentences(sourceText('priorText'), hasCells && sourceText('priorOfCells')),
    formulas: [
      `λ = frac{${format.number(events - external_events)} + ${n(prior_events)}}{${years}} = ${n(mean)}`,
      `Z = frac{${observed}}{${years}} = ${format.percent(credibility, 3)}`,
      `N ~ ${describe(predictive)}`,
    ],
  };
}

export function FitWorking({ input, result, group, measures }: FitWorkingProps) {
  const best = rankedFamilies(group).find(({ family }) => family === group.best);
  const { frequency, tail } = group;
  const expected = result.capital?.expected_loss;
  const cells = result.capital?.cells ?? [];
  const count = best ? parametersOf(best.family).filter(({ key }) => key !== 'location').length : 0;
  const money = (value: number) => format.money(Number(value.toPrecision(4)));
  return (
    <Working
      steps={[
        adjustmentStep(input, result),
        best && {
          title: t('likelihood'),
          text: sentences(
            t('likelihoodText', {
              name: groupName(group),
              count: group.events,
              threshold: group.threshold,
              family: severityName(best.family),
            }),
            group.censored_events > 0 && t('censoredText'),
          ),
          formulas: [
            `ℓ = ∑ ln frac{f(x_{i})}{1 − F(H_{i})} = ${format.decimals(best.log_likelihood, 1)}`,
            `AIC = 2 × ${count} − 2ℓ = ${format.decimals(best.aic, 1)}`,
          ],
        },
        result.replicates > 0 && {
          title: t('tests'),
          text: t('testsText', { count: result.replicates, seed: result.seed }),
        },
        frequency && {
          title: t('counts'),
          text: sentences(
            t('countsText', { yearly: describe(frequency.yearly) }),
            hasMovedThreshold(frequency) && t('movedThreshold'),
          ),
          formulas: [
            `λ = frac{${format.number(group.events - group.external_events)}}{${exposure(frequency)}} = ${format.number(frequency.poisson.mean, 4)}`,
          ],
        },
        priorStep(input, group, result.cells.length > 0),
        tail && {
          title: t('tail'),
          text: t('tailText'),
          formulas: [
            'P(X > x) = p (1 + ξ frac{x − u}{β})^{−1/ξ}',
            `u = ${format.money(tail.threshold)};  p = ${format.percent(tail.probability, 3)};  ξ = ${format.number(tail.shape, 3)};  β = ${format.money(tail.scale)}`,
          ],
        },
        measures && {
          title: t('capital'),
          text: `${t('capitalText')} ${t(input.include_unrecorded ? 'withUnrecorded' : 'recordedOnly')}`,
          formulas:
            expected == null || measures.unexpected_loss === null
              ? [`VaR = ${money(measures.var)}`]
              : [
                  `${common('capital')} = ${money(measures.var)} − ${money(expected)} = ${money(measures.unexpected_loss)}`,
                ],
        },
        measures?.var_interval && {
          title: t('interval'),
          text: sentences(
            t('intervalText', { count: result.replicates }),
            cells.some(({ families }) => families.length > 1) && t('intervalOpen'),
            cells.length > 1 && t('intervalSum'),
          ),
        },
      ]}
      assumptions={[
        t(input.inflation ? 'stableInRealTerms' : 'stable'),
        t(input.external_scaling ? 'completeScaled' : 'complete'),
        t(result.capital?.allows_for_family === false ? 'familyGiven' : 'familyAmong'),
      ]}
      source={t('source')}
    />
  );
}
