import type { BookCapital, Charge, ExposureCapital } from '../../../generated/types';
import { format } from '../../../locales';
import { Working } from '../../../ui';
import { t as label } from '../text/results';
import { t } from '../text/working';
import { showRatio } from './ratios';

const n = (value: number) => format.number(value, 5);
const share = (value: number) => format.percent(value, 5);
const { money } = format;

/** G(99.9%), which is the same for every loan. */
const ONE_IN_A_THOUSAND = 3.090232;

function correlation({ class: kind, irb }: ExposureCapital): string[] {
  const { correlation_weight: w, correlation: r } = irb;
  if (w == null) return [`R = ${n(r)}`];
  const [decay, least, most] = kind === 'other_retail' ? [35, 0.03, 0.16] : [50, 0.12, 0.24];
  // Read back from R, since a table kept as text has no row to look the sales up in.
  const sales = 50 - (45 * (least * w + most * (1 - w) - r)) / 0.04;
  const isFirm = kind === 'corporate';
  const smallFirm = isFirm ? ` − ${n(0.04)} · frac{50 − S}{45}` : '';
  return [
    `w = frac{1 − e^{−${decay} × ${n(irb.pd)}}}{1 − e^{−${decay}}} = ${n(w)}`,
    ...(isFirm ? [`S = ${n(sales)}`] : []),
    `R = ${n(least)} · w + ${n(most)} · (1 − w)${smallFirm} = ${n(r)}`,
  ];
}

interface WorkingProps {
  total: BookCapital;
  loan: ExposureCapital;
  name: string;
  ownFunds: number | null | undefined;
}

export function CapitalWorking({ total, loan, name, ownFunds }: WorkingProps) {
  const { irb, ead } = loan;
  const slope = irb.maturity_slope;
  const fromTable = (approach: string, { risk_weight, capital }: Charge) =>
    `${approach}: 8% × ${share(risk_weight)} × ${money(ead)} = ${money(capital)}`;
  const isScaled = total.rules === 'basel_2';
  const { standardised, irb_floored: floored } = total;
  const { all_rwa, capital_ratio } = floored ?? total.irb;
  const factor = irb.maturity == null ? '' : ` × ${n(irb.maturity_adjustment)}`;
  return (
    <Working
      steps={[
        {
          title: t('tables'),
          text: t('tablesText', { name }),
          formulas: [
            fromTable(label('basel_1'), loan.basel_1),
            ...(loan.standardised ? [fromTable(label('standardised'), loan.standardised)] : []),
          ],
        },
        {
          title: t('correlation'),
          text: `${t('correlationText', { pd: irb.pd })} ${loan.class === 'corporate' ? t('smallFirm') : ''}`,
          formulas: correlation(loan),
        },
        {
          title: t('stress'),
          text: t('stressText'),
          formulas: [
            `G(${share(0.999)}) = ${n(ONE_IN_A_THOUSAND)}`,
            `PD* = N(frac{G(${share(irb.pd)}) + sqrt{${n(irb.correlation)}} × ${n(ONE_IN_A_THOUSAND)}}{sqrt{1 − ${n(irb.correlation)}}}) = ${share(irb.stressed_pd)}`,
          ],
        },
        irb.maturity != null &&
          slope != null && {
            title: t('maturity'),
            text: t('maturityText'),
            formulas: [
              // The engine holds the PD at 0.001% here, away from the formula's pole.
              `b = (${n(0.11852)} − ${n(0.05478)} × ln ${n(Math.max(irb.pd, 1e-5))})^{2} = ${n(slope)}`,
              `m = frac{1 + (${n(irb.maturity)} − ${n(2.5)}) × ${n(slope)}}{1 − ${n(1.5)} × ${n(slope)}} = ${n(irb.maturity_adjustment)}`,
            ],
          },
        {
          title: t('capital'),
          text: t('capitalText'),
          formulas: [
            `K = EAD × LGD × (PD* − PD)${factor && ' × m'}`,
            `K = ${money(ead)} × ${share(irb.lgd)} × (${share(irb.stressed_pd)} − ${share(irb.pd)})${factor} = ${money(irb.capital)}`,
            `RWA = ${n(12.5)} × K = ${money(irb.rwa)}`,
          ],
        },
        {
          title: t('book'),
          text: t(isScaled ? 'scalingText' : 'floorText'),
          formulas: [
            `RWA = ${isScaled ? `${n(1.06)} × ` : ''}Σ RWA_{i} = ${money(total.irb.rwa)}`,
            floored && standardised
              ? `RWA_{${t('allRisks')}} = max(${money(total.irb.all_rwa)}; ${share(0.725)} × ${money(standardised.all_rwa)}) = ${money(all_rwa)}`
              : `RWA_{${t('allRisks')}} = ${money(all_rwa)}`,
            ...(ownFunds == null || capital_ratio == null
              ? []
              : [`${label('ratioTab')} = frac{${money(ownFunds)}}{${money(all_rwa)}} = ${showRatio(capital_ratio)}`]),
          ],
        },
      ]}
      assumptions={[t('granular'), t('asGiven'), t('oecd'), t('baselText')]}
      source={t('source')}
    />
  );
}
