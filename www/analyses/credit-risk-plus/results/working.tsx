import { common, format } from '../../../locales';
import { Working } from '../../../ui';
import { largest } from '../largest';
import { t as label } from '../text/results';
import { t } from '../text/working';
import { obligorName } from './contributions';
import type { AtLevel } from './results';

const MAX_SECTORS_SHOWN = 5;
const n = (value: number) => format.number(value, 5);
const { money } = format;

export function RiskPlusWorking({ result, measures }: AtLevel) {
  const { expected_loss: mean, unit, fixed_rates: isRandom, defaulted_exposure: defaulted } = result;
  const level = format.level(measures.level);
  const rounded = (value: number) => format.figure(value, 'money', measures.var_error);
  const [top = 0] = largest(measures.contributions, 1);
  const sectors = result.sectors.slice(0, MAX_SECTORS_SHOWN).map(({ name, expected_defaults, variance }) => {
    const of = name && `_{${name.replace(/[{}]/g, '')}}`;
    return `μ${of} = ${n(expected_defaults)}${isRandom ? `;  v${of} = ${n(variance)}` : ''}`;
  });
  const own = isRandom && result.specific_expected_loss > 0 ? 'e^{μ_{0} · (P_{0}(z) − 1)} · ' : '';
  return (
    <Working
      steps={[
        {
          title: t('mean'),
          text: t('meanText', { count: result.obligors.length }),
          formulas: [`EL = Σ p_{i} · E_{i} = ${money(mean)}`],
        },
        {
          title: t('sectors'),
          text: t(isRandom ? 'sectorsText' : 'fixedText'),
          formulas: [
            'μ_{k} = Σ w_{ik} · p_{i}',
            ...(isRandom ? ['v_{k} = (frac{Σ w_{ik} · σ_{i}}{μ_{k}})^{2}'] : []),
            ...sectors,
          ],
        },
        unit != null && { title: t('bands'), text: t('bandsText', { unit }) },
        {
          title: t('distribution'),
          text: t('distributionText') + (defaulted > 0 ? ` ${t('defaultedText', { amount: defaulted })}` : ''),
          formulas: [
            isRandom
              ? `G(z) = ${own}Π (1 + v_{k} · μ_{k} · (1 − P_{k}(z)))^{−1/v_{k}}`
              : 'G(z) = Π e^{μ_{k} · (P_{k}(z) − 1)}',
            `${common('sd')} = sqrt{Σ p_{i} · E_{i}^{2}${isRandom ? ' + Σ v_{k} · EL_{k}^{2}' : ''}} = ${money(result.sd)}`,
          ],
        },
        {
          title: t('measures'),
          formulas: [
            `VaR_{${level}} = ${rounded(measures.var)}`,
            `${label('capital')} = ${rounded(measures.var)} − ${money(mean)} = ${rounded(measures.economic_capital)}`,
            `ES = VaR + frac{E[max(L − VaR; 0)]}{1 − ${level}} = ${format.figure(measures.es ?? NaN, 'money', measures.es_error)}`,
          ],
        },
        {
          title: t('contributions'),
          text: t('contributionsText', { name: obligorName(result, top) }),
          formulas: [
            `C_{i} = EL_{i} + (VaR − EL) · frac{Cov(L_{i}; L)}{Var(L)} = ${rounded(measures.contributions[top] ?? 0)}`,
          ],
        },
      ]}
      assumptions={[t('defaultsOnly'), t('poisson'), t('independent')]}
      source={t('source')}
    />
  );
}
