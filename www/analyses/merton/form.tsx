import { useLayoutEffect } from 'preact/hooks';
import { limits } from '../../generated/facts';
import type { Merton } from '../../generated/types';
import { editableRow, rowNames, TableField } from '../../import';
import { Group, NumberField, type Range, useStore } from '../../ui';
import { edfColumns, firmColumns } from './columns';
import { openFirm } from './open-firm';
import { t } from './text/form';

const FIRST_FIRM = { equity: 3_000_000, equity_volatility: 0.4, debt: 10_000_000, rate: 0.03, horizon: 1 };

/** Two decades either side of an amount. */
function around(amount: unknown): Range | undefined {
  if (typeof amount !== 'number' || !(amount >= 1e-6 && amount < 1e18)) return undefined;
  const decade = Math.round(Math.log10(amount));
  return { min: 10 ** (decade - 2), max: 10 ** (decade + 2), log: true };
}

export function Form({ input: { firms } }: { input: Merton }) {
  useLayoutEffect(() => openFirm.set(0), []);
  const names = rowNames(firms, limits.charted_firms);
  const open = Math.min(useStore(openFirm), names.length - 1);
  const row = editableRow(firms, open, firmColumns());
  const last = Array.isArray(firms) ? firms.at(-1) : undefined;
  return (
    <>
      <div class="group">
        <TableField<Merton>
          path="firms"
          label={t('firms')}
          hint={t('firmsHint')}
          columns={firmColumns()}
          newRow={() => Object.fromEntries(Object.entries(last ?? FIRST_FIRM).filter(([key]) => key !== 'name'))}
        />
      </div>
      {row && (
        <Group
          label={names.length > 1 ? t('closeUpOf', { name: names[open] ?? '' }) : t('closeUp')}
          path={['firms', open]}
        >
          <NumberField
            path="equity"
            label={t('equityValue')}
            kind="money"
            slider={around(row['debt'] ?? row['long_term_debt'] ?? row['short_term_debt'])}
          />
          <NumberField
            path="equity_volatility"
            label={t('equityVolatility')}
            kind="percent"
            slider={{ min: 0.05, max: 1.5, step: 0.01 }}
          />
          <NumberField path="debt" label={t('debtDue')} kind="money" optional placeholder={t('theSum')} />
          <NumberField path="short_term_debt" label={t('shortDebt')} kind="money" optional />
          <NumberField path="long_term_debt" label={t('longDebt')} kind="money" optional hint={t('splitHint')} />
          <NumberField path="horizon" label={t('horizon')} slider={{ min: 0.25, max: 10, step: 0.25 }} />
          <NumberField path="rate" label={t('riskFreeRate')} kind="percent" />
          <NumberField path="drift" label={t('assetDrift')} kind="percent" optional placeholder={t('theRate')} />
        </Group>
      )}
      <Group label={t('edfGroup')}>
        <TableField<Merton>
          path="edf_table"
          label={t('edfTable')}
          hint={t('edfHint')}
          columns={edfColumns()}
          newRow={(index) => ({ distance: index + 1, edf: '' })}
          optional
        />
      </Group>
    </>
  );
}
