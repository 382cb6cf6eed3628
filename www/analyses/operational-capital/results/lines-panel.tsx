import type { ByLine } from '../../../generated/types';
import { common } from '../../../locales';
import { DataTable } from '../../../ui';
import type { CapitalByRule } from '../banks';
import { t as inputText } from '../text/form';
import { t } from '../text/results';
import { useOwnedTitle } from './owner';

export function LinesPanel({ result: { tsa, asa } }: { result: CapitalByRule }) {
  const owned = useOwnedTitle();
  return (
    <div class="stack">
      {tsa && <Charges title={owned(t('chargesUnder', { name: t('tsa') }))} note={t('tsaCharges')} rule={tsa} />}
      {asa && <Charges title={owned(t('chargesUnder', { name: t('asa') }))} note={t('asaCharges')} rule={asa} />}
    </div>
  );
}

interface Row {
  label: string;
  beta?: number;
  charges: readonly number[];
}

function Charges({ title, note, rule }: { title: string; note: string; rule: ByLine }) {
  return (
    <DataTable<Row>
      title={title}
      note={note}
      rows={rule.working.map((line) => ({ ...line, label: inputText(line.line) }))}
      total={{ label: common('total'), charges: rule.yearly_charges }}
      columns={[
        { label: t('line'), kind: 'text', value: (row) => row.label },
        { label: 'β', kind: 'percent', value: (row) => row.beta, missing: '' },
        ...[0, 1, 2].map((year) => ({
          label: common('yearNumber', { number: year + 1 }),
          kind: 'money' as const,
          value: (row: Row) => row.charges[year],
        })),
      ]}
    />
  );
}
