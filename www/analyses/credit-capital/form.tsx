import type { CreditCapital } from '../../generated/types';
import { editableRow, rowNames, type TableColumn, TableField } from '../../import';
import { common } from '../../locales';
import { Group, NumberField, Scope, SelectField, TextField, useBinding } from '../../ui';
import { t } from './text/form';

const CLASSES = ['corporate', 'bank', 'sovereign', 'mortgage', 'revolving', 'other_retail'] as const;
const RETAIL: readonly unknown[] = ['mortgage', 'revolving', 'other_retail'];
const RATINGS = ['AAA', 'AA', 'A', 'BBB', 'BB', 'B', 'CCC'];
const MAX_LISTED = 200;

const columns = (): TableColumn[] => [
  { key: 'name', label: common('name'), kind: 'text', optional: true },
  { key: 'class', label: t('class'), options: CLASSES.map((value) => ({ value, label: t(value) })) },
  { key: 'ead', label: t('ead'), kind: 'money' },
  { key: 'pd', label: 'PD', kind: 'percent' },
  { key: 'lgd', label: 'LGD', kind: 'percent' },
  { key: 'maturity', label: t('years'), optional: true },
  { key: 'rating', label: common('rating'), kind: 'text', optional: true },
  { key: 'sales', label: t('sales'), optional: true },
  { key: 'loan_to_value', label: 'LTV', kind: 'percent', optional: true },
];

function keepFocus(input: CreditCapital, removed: number): CreditCapital {
  const { focus = 0 } = input;
  return focus > 0 && focus >= removed ? { ...input, focus: focus - 1 } : input;
}

export function Form({ input }: { input: CreditCapital }) {
  const { exposures, focus = 0 } = input;
  const row = editableRow(exposures, focus, columns());
  return (
    <>
      <div class="group">
        <SelectField
          path="rules"
          label={t('rules')}
          fallback="basel_3"
          options={(['basel_2', 'basel_3'] as const).map((value) => ({ value, label: t(value) }))}
        />
        <TableField<CreditCapital>
          path="exposures"
          label={t('exposures')}
          hint={t('exposuresHint')}
          columns={columns()}
          importColumns={[{ key: 'maturity', label: t('maturityColumn') }]}
          newRow={() => ({ class: 'corporate', ead: 1_000_000, pd: 0.01, lgd: 0.45 })}
          onImport={(next) => ({ ...next, focus: undefined })}
          onRemoveRow={keepFocus}
        />
      </div>
      <Group label={t('closeUp')} hint={t('closeUpHint')}>
        <FocusField names={rowNames(exposures, MAX_LISTED + 1)} />
        {row && (
          <Scope path={['exposures', focus]}>
            <LoanFields kind={row['class']} />
          </Scope>
        )}
      </Group>
      <Group label={t('bankGroup')} hint={t('bankHint')}>
        <NumberField path="own_funds" label={t('ownFunds')} kind="money" optional />
        <NumberField path="market_charge" label={t('marketCharge')} kind="money" optional placeholder="0" />
        <NumberField path="operational_charge" label={t('operationalCharge')} kind="money" optional placeholder="0" />
      </Group>
    </>
  );
}

/** By name in a short book, by row number in a long one. The model counts from 0 and the reader from 1. */
function FocusField({ names }: { names: readonly string[] }) {
  const { value = 0, set, problem } = useBinding<unknown>('focus');
  if (names.length === 1 && value === 0) return null;
  if (names.length > 0 && names.length <= MAX_LISTED && !problem) {
    return (
      <SelectField
        path="focus"
        label={common('exposure')}
        options={names.map((label, index) => ({ value: String(index), label }))}
        derived={{ value: String(value), set: (index) => set(Number(index)) }}
      />
    );
  }
  const shift = (row: unknown, by: number) => (typeof row === 'number' ? row + by : row);
  return (
    <NumberField
      path="focus"
      label={t('rowNumber')}
      kind="integer"
      refusal={t('noSuchRow')}
      derived={{ value: shift(value, 1), set: (row) => set(shift(row, -1), true) }}
    />
  );
}

function LoanFields({ kind }: { kind: unknown }) {
  return (
    <>
      <NumberField path="pd" label={t('pd')} kind="percent" slider={{ min: 0.0001, max: 0.5, log: true }} />
      <NumberField path="lgd" label={t('lgd')} kind="percent" slider={{ min: 0, max: 1, step: 0.01 }} />
      {!RETAIL.includes(kind) && (
        <>
          <MaturityField />
          <TextField path="rating" label={t('agencyRating')} optional suggestions={RATINGS} />
        </>
      )}
      {kind === 'corporate' && <NumberField path="sales" label={t('yearlySales')} hint={t('salesHint')} optional />}
      {kind === 'mortgage' && <NumberField path="loan_to_value" label={t('loanToValue')} kind="percent" optional />}
    </>
  );
}

function MaturityField() {
  const { value, set } = useBinding<unknown>('maturity');
  return (
    <NumberField
      path="maturity"
      label={t('maturity')}
      slider={{ min: 1, max: 5, step: 0.25 }}
      derived={{ value: value ?? 2.5, set: (years) => set(years, true) }}
    />
  );
}
