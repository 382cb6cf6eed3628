import { useMemo } from 'preact/hooks';
import type { CreditRiskPlus } from '../../../generated/types';
import { keysOf, type TableColumn, TableField } from '../../../import';
import { common } from '../../../locales';
import { LevelsField, SelectField } from '../../../ui';
import { t } from '../text/form';
import { WhatIfFields, withoutRow } from './what-if-fields';

const WEIGHT = 'sectors.';

export function Form({ input: { obligors } }: { input: CreditRiskPlus }) {
  const keys = useMemo(() => (Array.isArray(obligors) ? keysOf(obligors) : []), [obligors]);
  const columns: TableColumn[] = [
    { key: 'name', label: common('name'), kind: 'text', optional: true },
    { key: 'issuer', label: t('issuer'), kind: 'text', optional: true },
    { key: 'exposure', label: common('exposure'), kind: 'money' },
    { key: 'pd', label: 'PD', kind: 'percent' },
    { key: 'pd_sd', label: t('pdSd'), kind: 'percent', optional: true },
    { key: 'sector', label: t('sector'), kind: 'text', optional: true },
    ...keys
      .filter((key) => key.startsWith(WEIGHT))
      .map((key): TableColumn => ({ key, label: key.slice(WEIGHT.length), kind: 'percent', optional: true })),
  ];
  return (
    <>
      <div class="group">
        <TableField<CreditRiskPlus>
          path="obligors"
          label={t('obligors')}
          hint={t('obligorsHint')}
          columns={columns}
          importColumns={[{ key: 'lgd', label: 'LGD' }]}
          others={{ label: t('sector'), kind: 'percent' }}
          newRow={() => ({ exposure: 1_000_000, pd: 0.01, pd_sd: 0.005 })}
          onImport={(next) => ({ ...next, without: undefined })}
          onRemoveRow={withoutRow}
        />
        <p class="note">{t('sectorsHint')}</p>
      </div>
      <WhatIfFields />
      <div class="group">
        <SelectField
          path="convention"
          label={t('convention')}
          hint={t('conventionHint')}
          options={[
            { value: '', label: t('fine') },
            { value: 'credit_suisse', label: t('creditSuisse') },
          ]}
        />
      </div>
      <LevelsField />
    </>
  );
}
