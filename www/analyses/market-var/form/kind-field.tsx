import { useRef } from 'preact/hooks';
import type { Import, MarketVar } from '../../../generated/types';
import type { TableValue } from '../../../import';
import { pathText, setAt } from '../../../lib/path';
import { withImport } from '../../../state/imports';
import { SelectField, useBinding } from '../../../ui';
import { useModelEdit } from '../../../ui/form/context';
import { t } from '../text/form';
import { kindOf } from './new-data';

interface Series {
  table: TableValue;
  entry?: Import | undefined;
}

const isEmpty = (table: TableValue) => Array.isArray(table) && table.length === 0;

/** Prices or returns. The table of the other kind is set aside until it is asked for again, not misread. */
export function KindField({ input }: { input: MarketVar }) {
  const { model, edit, steps } = useModelEdit('');
  const setAside = useRef(new Map<string, Series>()).current;
  const kind = kindOf(input);
  const pathOf = (kind: string) => pathText([...steps, kind]);
  const show = (kind: string, { table, entry }: Series) => {
    const { prices, returns, ...rest } = input;
    edit((current) => withImport(setAt(current, steps, { ...rest, [kind]: table }), pathOf(kind), entry));
  };
  const set = (next: string) => {
    setAside.set(kind, { table: input[kind] ?? [], entry: model.imports?.[pathOf(kind)] });
    show(next, setAside.get(next) ?? { table: [] });
  };
  const other = setAside.get(kind === 'prices' ? 'returns' : 'prices');
  if (useBinding(kind).access !== 'edit') return null;
  return (
    <>
      <SelectField
        path="series"
        label={t('kind')}
        options={(['prices', 'returns'] as const).map((value) => ({ value, label: t(value) }))}
        derived={{ value: kind, set }}
      />
      {other && !isEmpty(other.table) && isEmpty(input[kind] ?? []) && (
        <button type="button" class="quiet" onClick={() => show(kind, other)}>
          {t(`${kind}AfterAll`)}
        </button>
      )}
    </>
  );
}
