import type { FirmResult } from '../../../generated/types';
import { format } from '../../../locales';
import { Working } from '../../../ui';
import { t } from '../text/working';
import { hasDrift, showSmall } from './figures';

const n = (value: number) => format.number(value, 5);
const share = (value: number) => format.percent(value, 5);
const equals = (value: number) => showSmall(value).replace(/^(?!<)/, '= ');
const { money } = format;

/** `given` is the firm's row in the model. A table kept as text has none, and its inputs stay as symbols. */
export function MertonWorking({ firm, given }: { firm: FirmResult; given: Record<string, unknown> }) {
  const input = (key: string, symbol: string, show: (value: number) => string) => {
    const value = given[key];
    return typeof value === 'number' ? show(value).replace(/^−.*/, '($&)') : symbol;
  };
  const equity = input('equity', 'E', money);
  const rate = input('rate', 'r', share);
  const years = input('horizon', 'T', n);
  const [assets, debt, volatility] = [money(firm.assets), money(firm.debt), share(firm.asset_volatility)];
  const kmv = {
    title: t('kmv'),
    text: `${t('kmvText')} ${firm.edf == null ? '' : t('edfText')}`,
    formulas: [
      `DD = frac{${assets} − ${money(firm.default_point)}}{${assets} × ${volatility}} = ${n(firm.distance_to_default)}`,
      ...(firm.edf == null ? [] : [`EDF = ${format.percent(firm.edf)}`]),
    ],
  };
  const closing = { assumptions: [t('oneBond'), t('lognormal'), t('frictionless')], source: t('source') };
  if (firm.d1 === null || firm.d2 === null) {
    const formulas = [`V = E = ${assets}`, `σ_{V} = σ_{E} = ${volatility}`, 'PD = 0'];
    return <Working steps={[{ title: t('noDebt'), formulas }, kmv]} {...closing} />;
  }
  return (
    <Working
      steps={[
        {
          title: t('call'),
          text: t('callText'),
          formulas: [
            `${equity} = V · N(d_{1}) − ${debt} · e^{−${rate} × ${years}} · N(d_{2})`,
            `${input('equity_volatility', 'σ_{E}', share)} × ${equity} = σ_{V} · V · N(d_{1})`,
          ],
        },
        {
          title: t('solve'),
          formulas: [
            `V = ${assets}`,
            `σ_{V} = ${volatility}`,
            `d_{1} = frac{ln(V / D) + (r + σ_{V}^{2} / 2) · T}{σ_{V} · sqrt{T}} = ${n(firm.d1)}`,
            `d_{2} = d_{1} − σ_{V} · sqrt{T} = ${n(firm.d2)}`,
          ],
        },
        {
          title: t('pd'),
          text: hasDrift(firm) ? t('driftText', { neutral: showSmall(firm.risk_neutral_pd) }) : t('neutralText'),
          formulas: [
            hasDrift(firm)
              ? `PD = N(−d_{2} − frac{(${input('drift', 'μ', share)} − ${rate}) · sqrt{${years}}}{${volatility}}) ${equals(firm.pd)}`
              : `PD = N(−d_{2}) = N(${n(-firm.d2)}) ${equals(firm.pd)}`,
          ],
        },
        {
          title: t('debt'),
          text: t('debtText'),
          formulas: [
            `B = V − E = ${assets} − ${equity} = ${money(firm.debt_value)}`,
            `s = frac{ln(${debt} / ${money(firm.debt_value)})}{${years}} − ${rate} ${equals(firm.spread)}`,
          ],
        },
        kmv,
      ]}
      {...closing}
    />
  );
}
