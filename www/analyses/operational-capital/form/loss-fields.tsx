import type { LossPeriod, OperationalCapital, OperationalCapitalResult } from '../../../generated/types';
import { type Imported, type TableColumn, TableField } from '../../../import';
import { common } from '../../../locales';
import { bookingColumns } from '../../operational/booking-columns';
import { LossPeriodFields } from '../../operational/loss-period-fields';
import { t } from '../text/form';

interface LossFieldsProps {
  input: OperationalCapital;
  result: OperationalCapitalResult | undefined;
}

function yearsCounted(result: OperationalCapitalResult | undefined): LossPeriod {
  const last_year = result?.loss_years.at(-1)?.year ?? new Date().getFullYear() - 1;
  return { first_year: result?.loss_years[0]?.year ?? last_year - 9, last_year };
}

/** The years stated for one register would silently cut another. */
function withoutPeriod(input: OperationalCapital, { source }: Imported): OperationalCapital {
  if (source.origin === 'last_import') return input;
  return Object.fromEntries(Object.entries(input).filter(([key]) => key !== 'loss_period'));
}

export function LossFields({ input, result }: LossFieldsProps) {
  const years = yearsCounted(result);
  const byYear = Array.isArray(input.losses) && input.losses[0]?.['year'] !== undefined;
  const when: TableColumn = byYear
    ? { key: 'year', label: common('year'), kind: 'plain' }
    : { key: 'date', label: common('date'), kind: 'date' };
  return (
    <>
      <TableField<OperationalCapital>
        path="losses"
        label={t('lossTable')}
        hint={t('lossesHint')}
        columns={[
          when,
          { key: 'amount', label: common('amount'), kind: 'money' },
          { key: 'recovery', label: t('recovery'), kind: 'money', optional: true },
          { key: 'other_recovery', label: t('other_recovery'), kind: 'money', optional: true },
          ...bookingColumns(),
        ]}
        newRow={() => ({ [when.key]: byYear ? years.last_year : `${years.last_year}-12-31`, amount: 0 })}
        onImport={withoutPeriod}
      />
      <LossPeriodFields found={years} hint={t('periodHint')} />
    </>
  );
}
