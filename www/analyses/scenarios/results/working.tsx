import { useContext, useState } from 'preact/hooks';
import type { OneScenario, ScenarioResult, Scenarios, ScenariosResult } from '../../../generated/types';
import { listOf } from '../../../lib/path';
import { common, format } from '../../../locales';
import { Expanded, type ResultsProps, shorten, type Step, Working } from '../../../ui';
import { describe, meanFormula } from '../../operational/families';
import type { Answer, Row } from '../answers';
import { hasControl } from '../in-words';
import { standingName, t as resultsText } from '../text/results';
import { t } from '../text/working';
import { namedScenarios } from './rows';
import { dependenceInWords, hasControls } from './stages';

const SIGNS = { within: '≤', too_close: '≈', beyond: '>' };

const n = (value: number | null | undefined) => (value == null ? '∞' : format.number(value, 5));

/** The row's answers. A table that the model holds as text has none to show, and only their outcome is given. */
type Answers = Partial<Record<Answer, number>>;

const answersOf = (row: Row = {}): Answers =>
  Object.fromEntries(Object.entries(row).filter(([, value]) => typeof value === 'number'));

function rateStep(name: string, { frequency, expected_events }: OneScenario, answers: Answers): Step {
  const title = t('rate', { name });
  if (!('negative_binomial' in frequency)) {
    const inverse = answers.every ? `frac{1}{${n(answers.every)}} = ` : '';
    return { title, text: t('poisson'), formulas: [`E[N] = λ = ${inverse}${n(expected_events)}`] };
  }
  const { frequency_low: low, frequency_high: high } = answers;
  const { size, prob } = frequency.negative_binomial;
  return {
    title,
    text: t('gammaRate'),
    formulas: [
      ...(low && high ? [`P(λ < ${n(low)}) = P(λ > ${n(high)}) = 5%`] : []),
      `N ~ ${describe(frequency)}`,
      `E[N] = ${n(size)} × frac{1 − ${n(prob)}}{${n(prob)}} = ${n(expected_events)}`,
    ],
  };
}

function sizeStep({ severity, mean_severity, expected_events }: OneScenario, answers: Answers): Step {
  const title = t('size');
  const mean = (formula: string) => ['E[X]', formula, format.amount(mean_severity)].filter(Boolean).join(' = ');
  if ('pert' in severity) {
    const { minimum, most_likely, maximum } = severity.pert;
    const shape = (from: number, to: number) =>
      `1 + 4 × frac{${n(to)} − ${n(from)}}{${n(maximum)} − ${n(minimum)}} = ${n(1 + (4 * (to - from)) / (maximum - minimum))}`;
    const shapes =
      maximum > minimum ? [`α = ${shape(minimum, most_likely)}`, `β = ${shape(most_likely, maximum)}`] : [];
    const formula = `frac{${n(minimum)} + 4 × ${n(most_likely)} + ${n(maximum)}}{6}`;
    return { title, text: t('threePoints'), formulas: [...shapes, mean(formula)] };
  }
  if (!('lognormal' in severity)) return { title, text: t('constant'), formulas: [mean('')] };
  const { mu, sigma } = severity.lognormal;
  const { low, high, typical, rare, rare_every: years } = answers;
  const last = mean(meanFormula(severity));
  if (low && high) {
    const formulas = [
      `μ = frac{ln ${n(low)} + ln ${n(high)}}{2} = ${n(mu)}`,
      `σ = frac{ln ${n(high)} − ln ${n(low)}}{2 × ${n(1.6449)}} = ${n(sigma)}`,
    ];
    return { title, text: t('sizeRange'), formulas: [...formulas, last] };
  }
  if (typical && rare && years) {
    const events = n(expected_events * years);
    const score = n(Math.log(rare / typical) / sigma);
    const formulas = [
      `μ = ln ${n(typical)} = ${n(mu)}`,
      `z = Φ^{−1}(1 − frac{1}{${events}}) = ${score}`,
      `σ = frac{ln ${n(rare)} − ln ${n(typical)}}{${score}} = ${n(sigma)}`,
    ];
    return { title, text: t('typicalAndRare', { years, events }), formulas: [...formulas, last] };
  }
  return { title, formulas: [`X ~ ${describe(severity)}`, last] };
}

const meanYear = (one: OneScenario) =>
  `E[L] = E[N] × E[X] = ${n(one.expected_events)} × ${n(one.mean_severity)} = ${format.amount(one.expected_loss)}`;

function controlStep({ inherent, residual, control_cost, net_benefit }: ScenarioResult, answers: Answers): Step {
  const cut = (name: string, before: number | null, share: number | undefined, after: number | null) =>
    share ? [`${name} = ${n(before)} × (1 − ${format.percent(share)}) = ${n(after)}`] : [];
  const terms = [inherent.expected_loss, residual.expected_loss, control_cost].map((term) => format.amount(term));
  return {
    title: t('control'),
    text: t('controlText'),
    formulas: [
      ...cut('E[N]', inherent.expected_events, answers.frequency_cut, residual.expected_events),
      ...cut('E[X]', inherent.mean_severity, answers.size_cut, residual.mean_severity),
      meanYear(residual),
      `${resultsText('net')} = ${terms.join(' − ')} = ${format.amount(net_benefit)}`,
    ],
  };
}

export function ScenariosWorking({ input, result, at }: ResultsProps<Scenarios, ScenariosResult> & { at: number }) {
  const [chosen, choose] = useState<number>();
  const onPaper = useContext(Expanded);
  const scenarios = namedScenarios(result);
  const index =
    chosen !== undefined && chosen < scenarios.length ? chosen : scenarios.findIndex(({ rank }) => rank === 1);
  const { total } = result.residual;
  const [scenario, measures] = [scenarios[index], total.levels[at]];
  if (!scenario || !measures) return null;

  const answers = answersOf(listOf<Row>(input.scenarios)[index]);
  const { inherent } = scenario;
  const rounded = (value: number | null) => format.amount(value, measures.var_error);
  const method = result.simulation ? t('simulatedText', { years: result.simulation.years }) : t('exactText');
  const controlled = hasControls(result);
  return (
    <>
      {scenarios.length > 1 && !onPaper && (
        <label class="button-row">
          <span class="note">{t('shown')}</span>
          <select value={index} onChange={({ currentTarget }) => choose(Number(currentTarget.value))}>
            {scenarios.map(({ name }, place) => (
              <option key={place} value={place}>
                {shorten(name, 32)}
              </option>
            ))}
          </select>
        </label>
      )}
      <Working
        steps={[
          rateStep(scenario.name, inherent, answers),
          sizeStep(inherent, answers),
          {
            title: t('year'),
            text: t('yearText'),
            formulas: [
              'L = X_{1} + X_{2} + … + X_{N}',
              meanYear(inherent),
              `(${t('leastX')} P(L ≤ x) ≥ 99%) = ${format.compactMoney(inherent.once_in_100_years)}`,
            ],
          },
          hasControl(scenario) && controlStep(scenario, answers),
          {
            title: controlled ? resultsText('afterControls', { label: t('total') }) : t('total'),
            text: scenarios.length > 1 ? `${dependenceInWords(input)} ${method}` : method,
            formulas: [
              `E[S] = Σ E[L_{k}] = ${format.amount(total.expected_loss)}`,
              `VaR = (${t('leastX')} P(S ≤ x) ≥ ${format.level(measures.level)}) = ${rounded(measures.var)}`,
              `${common('capital')} = ${rounded(measures.var)} − ${format.amount(total.expected_loss)} = ${rounded(measures.unexpected_loss)}`,
              `ES = VaR + frac{E[max(S − VaR; 0)]}{1 − ${format.level(measures.level)}} = ${format.amount(measures.es, measures.es_error)}`,
            ],
          },
          result.appetite.length > 0 && {
            title: resultsText('appetite'),
            text: t('appetiteText'),
            formulas: result.appetite.map(
              ({ loss, probability, residual, residual_standing: standing }) =>
                `P(S > ${format.money(loss)}) = ${format.percent(residual, 3)} ${SIGNS[standing]} ${format.percent(probability)}: ${standingName(standing).toLowerCase()}`,
            ),
          },
        ]}
        assumptions={[
          t('answersAreExact'),
          t('independentSizes'),
          t('tails'),
          ...(controlled ? [t('controlsWork')] : []),
        ]}
        source={t('source')}
      />
    </>
  );
}
