import type { LossPeriod, OperationalCapital } from '../../../generated/types';
import { type Imported, type TableColumn, TableField } from '../../../import';
import { type Path, setAt } from '../../../lib/path';
import { common } from '../../../locales';
import { useModelEdit } from '../../../ui/form/context';
import { bookingColumns } from '../../operational/booking-columns';
import { LossPeriodFields } from '../../operational/loss-period-fields';
import type { BankInputs, CapitalByRule } from '../banks';
import { t } from '../text/form';

interface LossFieldsProps {
  input: BankInputs;
  result: CapitalByRule | undefined;
}

function yearsCounted(result: CapitalByRule | undefined): LossPeriod {
  const last_year = result?.loss_years.at(-1)?.year ?? new Date().getFullYear() - 1;
  return { first_year: result?.loss_years[0]?.year ?? last_year - 9, last_year };
}

/** The years stated for one register would silently cut another. */
const withoutPeriod =
  (period: Path) =>
  (whole: OperationalCapital, { source }: Imported) =>
    source.origin === 'last_import' ? whole : setAt(whole, period, undefined);

export function LossFields({ input, result }: LossFieldsProps) {
  const period = useModelEdit('loss_period').steps.slice(2);
  const years = yearsCounted(result);
  const byYear = Array.isArray(input.losses) && input.losses[0]?.['year'] !== undefined;
  const when: TableColumn = byYear
    ? { key: 'year', label: common('year'), kind: 'plain' }
    : { key: 'date', label: common('date'), kind: 'date' };
  return (
    <>
      <TableField<OperationalCapital>
        path="losses"
        table="operational_capital.losses"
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
        onImport={withoutPeriod(period)}
      />
      <LossPeriodFields found={years} hint={t('periodHint')} />
    </>
  );
}
