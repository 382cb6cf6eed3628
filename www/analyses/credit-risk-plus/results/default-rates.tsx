import type { CreditRiskPlusResult, SectorResult } from '../../../generated/types';
import { common } from '../../../locales';
import { BarChart, colours, DataTable } from '../../../ui';
import { t as form } from '../text/form';
import { t } from '../text/results';
import { Comparison, varBar } from './comparison';

export function DefaultRates({ result, at }: { result: CreditRiskPlusResult; at: number }) {
  const { fixed_rates: fixed, specific_expected_loss: specific, defaulted_exposure: defaulted } = result;
  const sectors: Partial<SectorResult>[] = [
    ...result.sectors,
    ...(specific > 0 ? [{ name: t('specific'), expected_loss: specific }] : []),
    ...(defaulted > 0 ? [{ name: t('defaulted'), expected_loss: defaulted }] : []),
  ];
  return (
    <>
      {fixed ? (
        <>
          <BarChart
            title={t('ratesTitle', { level: result.levels[at]?.level ?? 0 })}
            note={t('ratesNote')}
            bars={[varBar(t('fixed'), fixed, at), varBar(t('random'), result, at, colours.accent)]}
          />
          <Comparison title={t('ratesTab')} from={[t('fixed'), fixed]} to={[t('random'), result]} at={at} />
        </>
      ) : (
        <p class="note">{t('alreadyFixed')}</p>
      )}
      <DataTable
        title={t('sectors')}
        rows={sectors}
        columns={[
          { label: form('sector'), kind: 'text', value: (row) => row.name || t('oneSector') },
          { label: t('expectedDefaults'), kind: 'coefficient', value: (row) => row.expected_defaults },
          { label: common('expectedLoss'), kind: 'money', value: (row) => row.expected_loss },
          { label: t('variance'), kind: 'coefficient', value: (row) => row.variance },
        ]}
      />
    </>
  );
}
