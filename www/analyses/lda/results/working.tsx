import type { Frequency, Lda, LdaResult } from '../../../generated/types';
import { common, format } from '../../../locales';
import { type ResultsProps, type Step, variantOf, Working } from '../../../ui';
import { cellName, describe, meanFormula } from '../../operational/families';
import { hasAnnualTerms, hasBothKinds, recoveries } from '../../operational/recoveries';
import { t as cellText } from '../../operational/text';
import { t } from '../text/working';

const n = (value: number) => format.number(value, 6);

/** The transform of the year's loss, from the transform φ of one loss. */
function transform(frequency: Frequency): string {
  if ('poisson' in frequency) return `exp(${n(frequency.poisson.mean)} · (φ_{X} − 1))`;
  if ('binomial' in frequency) {
    const { trials, prob } = frequency.binomial;
    return `(${n(1 - prob)} + ${n(prob)} · φ_{X})^{${n(trials)}}`;
  }
  const { size, prob } = frequency.negative_binomial;
  return `(frac{${n(prob)}}{1 − ${n(1 - prob)} · φ_{X}})^{${n(size)}}`;
}

function spreadStep({ cells, dependence }: Lda, { total: { sd, sd_error: error } }: LdaResult): Step {
  const title = t('spread');
  if (sd == null) return { title, text: t('infiniteSpread') };
  const figure = format.amount(sd, error);
  const variancesAdd = cells.length === 1 || dependence === 'independent';
  if (!variancesAdd || cells.some(({ insurance }) => hasAnnualTerms(insurance)))
    return { title, text: t('spreadFromCurve'), formulas: [`SD = sqrt{E[(L − E[L])^{2}]} = ${figure}`] };
  const variance = 'E[N] Var[X] + Var[N] E[X]^{2}';
  return {
    title,
    text: t(cells.some(({ insurance }) => insurance) ? 'spreadFromNetMoments' : 'spreadFromMoments'),
    formulas: [`SD = sqrt{${cells.length > 1 ? `Σ (${variance})` : variance}} = ${figure}`],
  };
}

/** With the figures of the largest unit. */
function unitsStep({ units = [] }: Lda, result: LdaResult, at: number): Step | undefined {
  const indicators = units.map(({ indicator }) => indicator);
  const largest = Math.max(...indicators);
  const [unit, total] = [result.units[indicators.indexOf(largest)], result.total.levels[at]];
  const own = unit?.levels[at];
  if (!unit || !total || own?.capital == null) return undefined;
  const share = `frac{${n(largest)}}{${n(indicators.reduce((sum, indicator) => sum + indicator))}}`;
  return {
    title: t('units'),
    text: t('unitsText', { name: unit.name }),
    formulas: [
      `${share} × ${format.amount(total.unexpected_loss, total.var_error)} = ${format.amount(own.capital, own.capital_error)}`,
    ],
  };
}

export function LdaWorking({ input, result, at }: ResultsProps<Lda, LdaResult> & { at: number }) {
  const vars = result.cells.map((cell) => cell.levels[at]?.var ?? 0);
  const index = vars.indexOf(Math.max(...vars));
  const [cell, figures, measures] = [input.cells[index], result.cells[index], result.total.levels[at]];
  if (!cell || !figures || !measures) return null;

  const { grid, simulation } = result;
  const { mean_severity: severity, expected_events: events } = figures;
  const { precision, sampling } = (typeof input.method === 'object' && input.method?.simulation) || {};
  const count = input.cells.length;
  const dependence = variantOf(input.dependence) || 'comonotonic';
  const level = format.level(measures.level);
  const rounded = (value: number | null | undefined) => format.amount(value, measures.var_error);
  const benefit = `${rounded(measures.sum_of_vars)} − ${rounded(measures.var)} = ${rounded(measures.diversification_benefit)}`;

  return (
    <Working
      steps={[
        {
          title: t('model'),
          text: count > 1 ? t('modelOfManyText', { count, name: cellName(cell, index) }) : t('modelText'),
          formulas: [
            'L = X_{1} + X_{2} + … + X_{N}',
            `N ~ ${describe(cell.frequency)}`,
            `X ~ ${describe(cell.severity)}`,
          ],
        },
        {
          title: t('mean'),
          ...(severity == null
            ? { text: t('infiniteMean') }
            : {
                formulas: [
                  ['E[X]', meanFormula(cell.severity), format.number(severity, 8)].filter(Boolean).join(' = '),
                  `E[L] = E[N] × E[X] = ${n(events)} × ${format.number(severity, 8)} = ${format.amount(events * severity)}`,
                ],
              }),
        },
        cell.insurance && {
          title: t('insurance'),
          text: t('insuranceText', { net: format.amount(figures.expected_loss) }),
          formulas: recoveries(cell.insurance),
        },
        grid && {
          title: t('exact'),
          text: t('exactText', { points: grid.points, step: grid.step }),
          formulas: [`φ_{L} = ${transform(cell.frequency)}`],
        },
        !simulation &&
          input.cells.some(({ insurance }) => hasBothKinds(insurance)) && {
            title: t('bothKinds'),
            text: cellText('bothKinds'),
          },
        count > 1 && {
          title: t('joined'),
          text:
            dependence === 'clayton' || dependence === 'gumbel'
              ? `${t('copula')} ${t(dependence)}`
              : t(dependence === 'comonotonic' || dependence === 'independent' ? dependence : 'copula'),
          formulas: [
            dependence === 'comonotonic'
              ? `VaR = Σ VaR_{k} = ${rounded(measures.var)}`
              : `${t('benefit')} = Σ VaR_{k} − VaR = ${benefit}`,
          ],
        },
        simulation && {
          title: t('simulation'),
          text: (precision ? `${t('precisionText', { precision })} ` : '') + t('simulationText', simulation),
        },
        sampling === 'importance' && {
          title: t('importance'),
          text: t('importanceText'),
          formulas: ['frac{1}{w} = frac{1}{2} + frac{1}{2} Σ frac{g(X_{i})}{E[N] f(X_{i})}'],
        },
        result.is_conditional && {
          title: t('conditional'),
          text: t('conditionalText'),
          formulas: ['P(L > x) = E[N] × E[P(X > max(M, x − S))]'],
        },
        {
          title: t('measures'),
          formulas: [
            `VaR = (${t('leastX')} P(L ≤ x) ≥ ${level}) = ${rounded(measures.var)}`,
            ...(measures.unexpected_loss == null
              ? []
              : [
                  `${common('capital')} = ${rounded(measures.var)} − ${format.amount(result.total.expected_loss)} = ${rounded(measures.unexpected_loss)}`,
                ]),
            `ES = VaR + frac{E[max(L − VaR; 0)]}{1 − ${level}} = ${format.amount(measures.es, measures.es_error)}`,
          ],
        },
        spreadStep(input, result),
        unitsStep(input, result, at),
      ]}
      assumptions={[
        t('independentSizes'),
        t('knownParameters'),
        ...(input.cells.some(({ insurance }) => insurance) ? [t('insurerPays')] : []),
      ]}
      source={t('source')}
    />
  );
}
