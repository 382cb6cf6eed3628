import type { CreditCapital, CreditCapitalResult } from '../../../generated/types';
import { defineText } from '../../../locales';
import { type ResultsProps, useOffersNextSteps } from '../../../ui';
import { titleOf } from '../../../ui/analysis-registry';
import { handOver } from '../../../ui/hand-over';

const t = defineText({
  toRiskPlus: ['Economic capital with CreditRisk+', 'Capitale economico con CreditRisk+'],
  assumes: [
    'It takes one sector, and a PD’s volatility to be half of that PD.',
    'Assume un solo settore, e una volatilità pari a metà di ogni PD.',
  ],
  obligors: [
    'Each exposure is EAD × LGD, and each PD is after Basel’s floor. A PD’s volatility is taken as half of it, a starting value of Tailcap’s and not from your data.',
    'Ogni esposizione è EAD × LGD, e ogni PD è dopo il minimo di Basilea. La volatilità di una PD è posta a metà di essa: un valore di partenza di Tailcap, non ricavato dai tuoi dati.',
  ],
  leftOut: [
    'Exposures in default, or with nothing to lose, are left out: {count}.',
    'Sono escluse le esposizioni in default o senza nulla da perdere: {count}.',
  ],
});

/** Rids a product of its binary rounding. */
const tidy = (value: number) => Number(value.toPrecision(12));

/** Takes the loan book on to CreditRisk+, which sees the concentration that the IRB formula cannot. */
export function NextSteps({
  result: { exposures },
  model,
}: Pick<ResultsProps<CreditCapital, CreditCapitalResult>, 'result' | 'model'>) {
  if (!useOffersNextSteps()) return null;
  const atRisk = exposures.filter(({ ead, irb }) => ead * irb.lgd > 0 && irb.pd < 1);
  if (atRisk.length < 2) return null;
  const count = exposures.length - atRisk.length;
  const leftOut = count > 0 ? ` ${t('leftOut', { count })}` : '';

  const toRiskPlus = () => {
    const obligors = atRisk.map(({ name, ead, irb: { pd, lgd } }) => ({
      name,
      exposure: tidy(ead * lgd),
      pd,
      pd_sd: pd / 2,
    }));
    handOver(model, {
      title: `${titleOf(model)}: CreditRisk+`,
      analysis: { credit_risk_plus: { obligors, levels: [0.999] } },
      sources: { obligors: t('obligors') + leftOut },
    });
  };
  return (
    <div class="button-row result-actions">
      <button type="button" onClick={toRiskPlus}>
        {t('toRiskPlus')} →
      </button>
      <span class="note">{t('assumes') + leftOut}</span>
    </div>
  );
}
