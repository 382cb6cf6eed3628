import type { FirmResult } from '../../../generated/types';
import { common, format } from '../../../locales';
import { type Column, DataTable } from '../../../ui';
import { t } from '../text/results';
import { firmName, hasDrift, showSmall } from './figures';

export function smallColumn(label: string, key: 'pd' | 'risk_neutral_pd' | 'spread'): Column<FirmResult> {
  return {
    label,
    kind: 'percent',
    value: (row) => row[key],
    show: (row) => (row.debt > 0 ? showSmall(row[key]) : format.percent(0)),
  };
}

export function FirmsTable({ firms, firm }: { firms: readonly FirmResult[]; firm: FirmResult }) {
  return (
    <DataTable
      title={t('mertonTable')}
      rows={firms}
      highlight={(row) => row === firm}
      columns={[
        { label: common('name'), kind: 'text', value: firmName },
        { label: t('assets'), kind: 'money', value: (row) => row.assets },
        { label: t('assetVolatility'), kind: 'percent', value: (row) => row.asset_volatility },
        smallColumn('PD', 'pd'),
        ...(firms.some(hasDrift) ? [smallColumn(t('neutralPd'), 'risk_neutral_pd')] : []),
        { label: t('debtValue'), kind: 'money', value: (row) => row.debt_value },
        smallColumn(t('spread'), 'spread'),
      ]}
    />
  );
}
