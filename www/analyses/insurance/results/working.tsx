import type { Insurance, InsuranceResult } from '../../../generated/types';
import { format } from '../../../locales';
import { type ResultsProps, Working } from '../../../ui';
import { hasBothKinds, recoveries } from '../../operational/recoveries';
import { t as cellText } from '../../operational/text';
import { t } from '../text/working';
import { type OptionRow } from './rows';

export function InsuranceWorking(props: ResultsProps<Insurance, InsuranceResult> & { rows: readonly OptionRow[] }) {
  const { input, result, rows } = props;
  const { loading = 0, tax = 0, cost_of_capital: rate = 0.1 } = input;
  const percent = (value: number) => format.percent(value, 6);
  const exactly = rows.some(({ cover }) => hasBothKinds(cover)) ? `${t('exact')} ${cellText('bothKinds')}` : t('exact');

  const optionStep = (row: OptionRow) => {
    const { cover, isQuoted } = row;
    const capital = format.amount(row.unexpected_loss, row.var_error);
    const priced = `${format.amount(row.expected_recoveries)} × (1 + ${percent(loading)}) × (1 + ${percent(tax)}) = `;
    const total = format.amount(row.total_cost, row.total_cost_error);
    return {
      title: row.label,
      ...(isQuoted && { text: t('quoted') }),
      formulas: [
        ...(cover ? recoveries(cover) : []),
        `P = ${cover && !isQuoted ? priced : ''}${format.amount(row.premium)}`,
        ...(row.retained_loss == null
          ? ['EL = ∞']
          : [
              `UL = ${format.amount(row.var, row.var_error)} − ${format.amount(row.retained_loss)} = ${capital}`,
              `C = ${format.amount(row.retained_loss)} + ${format.amount(row.premium)} + ${percent(rate)} × ${capital} = ${total}`,
            ]),
      ],
    };
  };

  return (
    <Working
      steps={[
        {
          title: t('retained'),
          text: `${t('retainedText')} ${result.simulation ? t('simulated', result.simulation) : exactly}`,
          formulas: ['L = X_{1} + … + X_{N} − R'],
        },
        {
          title: t('cost'),
          text: t('costText'),
          formulas: [`UL = VaR_{${format.level(rows[0]?.level ?? 0.999)}}(L) − EL`, 'C = EL + P + k × UL'],
        },
        ...rows.map(optionStep),
        {
          title: t('relief'),
          text: t('reliefText'),
          formulas: ['min(1 − frac{UL}{UL_{0}}; 20%)'],
        },
      ]}
      assumptions={[t('paysInFull'), t('sameLosses'), t('pricing'), t('economic')]}
      source={t('source')}
    />
  );
}
