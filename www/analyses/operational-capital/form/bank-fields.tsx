import type { ComponentChildren } from 'preact';
import { useRef } from 'preact/hooks';
import type { Accounts } from '../../../generated/types';
import { common } from '../../../locales';
import { EditButton, Group, Matrix, NumberField, SelectField, useBinding } from '../../../ui';
import type { BankInputs, CapitalByRule } from '../banks';
import { t } from '../text/form';
import { LossFields } from './loss-fields';
import { ModelFields } from './model-fields';

const LINES = [
  'corporate_finance',
  'trading_and_sales',
  'retail_banking',
  'commercial_banking',
  'payment_and_settlement',
  'agency_services',
  'asset_management',
  'retail_brokerage',
] as const;
const LOAN_LINES = ['retail_banking', 'commercial_banking'] as const;
const ITEMS = [
  'interest_income',
  'interest_expense',
  'interest_earning_assets',
  'lease_income',
  'lease_expense',
  'dividend_income',
  'fee_income',
  'fee_expense',
  'other_income',
  'other_expense',
  'trading_book_result',
  'banking_book_result',
] as const;

const ZEROS = [0, 0, 0];
const NO_ACCOUNTS: Accounts = { interest_income: ZEROS, interest_expense: ZEROS, interest_earning_assets: ZEROS };

type Part = keyof BankInputs;

function without(input: BankInputs, parts: readonly Part[]): BankInputs {
  return Object.fromEntries(Object.entries(input).filter(([key]) => !parts.includes(key as Part)));
}

interface BankFieldsProps {
  input: BankInputs;
  result: CapitalByRule | undefined;
  /** A group has figures from its banks even with no inputs of its own. */
  mayBeEmpty?: boolean;
}

/** The inputs of the bank in scope. */
export function BankFields({ input, result, mayBeEmpty = false }: BankFieldsProps) {
  const hasIndicator = input.accounts != null || input.business_indicator != null;
  const hasIncome = input.gross_income != null;
  return (
    <>
      <Optional
        label={t('indicator')}
        add={t('addIndicator')}
        remove={(hasIncome || mayBeEmpty) && t('removeIndicator')}
        isPresent={hasIndicator}
        parts={['accounts', 'business_indicator', 'losses', 'loss_period']}
        initial={{ accounts: NO_ACCOUNTS }}
      >
        <IndicatorFields input={input} computed={result?.basel_3?.business_indicator} />
      </Optional>
      {(hasIndicator || input.losses != null) && (
        <Optional
          label={t('losses')}
          add={t('addLosses')}
          remove={t('removeLosses')}
          isPresent={input.losses != null || input.loss_period != null}
          parts={['losses', 'loss_period']}
          initial={{ losses: [] }}
        >
          <LossFields input={input} result={result} />
        </Optional>
      )}
      <Optional
        label={t('income')}
        add={t('addIncome')}
        remove={(hasIndicator || mayBeEmpty) && t('removeIncome')}
        isPresent={hasIncome}
        parts={['gross_income', 'loans']}
        initial={{ gross_income: { retail_banking: ZEROS } }}
      >
        <ThreeYears path="gross_income" label={t('byLine')} rows={LINES} hint={t('incomeHint')} />
      </Optional>
      {(hasIncome || input.loans != null) && (
        <Optional
          label={t('loans')}
          add={t('addLoans')}
          remove={t('removeLoans')}
          isPresent={input.loans != null}
          parts={['loans']}
          initial={{ loans: {} }}
        >
          <ThreeYears path="loans" label={t('outstanding')} rows={LOAN_LINES} hint={t('loansHint')} />
        </Optional>
      )}
      <ModelFields />
    </>
  );
}

interface OptionalProps {
  label: string;
  add: string;
  /** False for the last group that gives a figure. */
  remove: string | false;
  isPresent: boolean;
  /** What goes when the group is removed, with whatever depends on it. */
  parts: readonly Part[];
  initial: BankInputs;
  children: ComponentChildren;
}

/** A group of inputs that can be left out. Adding it again brings back what it held. */
function Optional({ label, add, remove, isPresent, parts, initial, children }: OptionalProps) {
  const held = useRef<BankInputs>();
  const drop = (input: BankInputs) => {
    held.current = Object.fromEntries(Object.entries(input).filter(([key]) => parts.includes(key as Part)));
    return without(input, parts);
  };
  if (!isPresent) {
    return (
      <div class="group">
        <EditButton<BankInputs> path="" change={(input) => ({ ...input, ...(held.current ?? initial) })}>
          + {add}
        </EditButton>
      </div>
    );
  }
  return (
    <Group label={label}>
      {children}
      {remove && (
        <EditButton path="" change={drop}>
          {remove}
        </EditButton>
      )}
    </Group>
  );
}

function IndicatorFields({ input, computed }: { input: BankInputs; computed: number | undefined }) {
  const whole = useBinding<BankInputs>('');
  const accounts = useRef(NO_ACCOUNTS);
  const choose = (source: string) => {
    accounts.current = input.accounts ?? accounts.current;
    const business_indicator = (computed === undefined ? '' : Math.round(computed)) as number;
    const given = source === 'accounts' ? { accounts: accounts.current } : { business_indicator };
    whole.set({ ...without(input, ['accounts', 'business_indicator']), ...given });
  };
  return (
    <>
      {whole.access === 'edit' && (
        <SelectField
          path="indicator_source"
          label={t('source')}
          options={[
            { value: 'accounts', label: t('fromAccounts') },
            { value: 'given', label: t('given') },
          ]}
          derived={{ value: input.accounts ? 'accounts' : 'given', set: choose }}
        />
      )}
      {input.accounts && <ThreeYears path="accounts" label={t('accounts')} rows={ITEMS} hint={t('accountsHint')} />}
      {input.business_indicator != null && (
        <NumberField
          path="business_indicator"
          label={t('indicator')}
          kind="money"
          slider={{ min: 1e8, max: 1e11, log: true }}
        />
      )}
    </>
  );
}

interface ThreeYearsProps {
  path: string;
  label: string;
  hint: string;
  rows: typeof LINES | typeof LOAN_LINES | typeof ITEMS;
}

function ThreeYears({ rows, ...field }: ThreeYearsProps) {
  return (
    <div class="three-years">
      <Matrix
        {...field}
        kind="money"
        rowKeys={rows}
        rowLabels={rows.map((key) => t(key))}
        columnLabels={[1, 2, 3].map((number) => common('yearNumber', { number }))}
      />
    </div>
  );
}
