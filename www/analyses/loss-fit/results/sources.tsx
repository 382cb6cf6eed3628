import type { LossFitResult, SourceEffect } from '../../../generated/types';
import { format } from '../../../locales';
import { DataTable } from '../../../ui';
import { t } from '../text/sources';
import { roughMoney } from './capital';

const signed = (value: number | null, show: (value: number, digits: number) => string) =>
  value === null ? '–' : (value > 0 ? '+' : '') + show(value, 2);

/** The capital without each further source of knowledge in turn. */
export function SourcesTable({ result: { sources, capital }, at }: { result: LossFitResult; at: number }) {
  const measures = capital?.levels[at];
  if (!capital || !measures || sources.length === 0) return null;
  const change = ({ levels }: SourceEffect) => levels[at]?.change ?? null;
  const share = ({ levels }: SourceEffect) => {
    const own = levels[at];
    return own?.var_without ? own.change / own.var_without : null;
  };
  const notes = [
    sources.length > 1 && t('effectsNote'),
    capital.allows_for_family && sources.some(({ source }) => source !== 'prior') && t('mayChangeFamily'),
    sources.some(({ levels }) => levels.length === 0) && t('noFigureWithout'),
  ];
  return (
    <DataTable<SourceEffect>
      title={t('effects', { level: measures.level })}
      rows={sources}
      note={notes.filter(Boolean).join(' ')}
      columns={[
        { label: t('source'), kind: 'text', value: (row) => t(row.source) },
        {
          label: t('change'),
          kind: 'money',
          value: change,
          show: (row) => signed(change(row), format.compactMoney),
        },
        {
          label: t('changeShare'),
          kind: 'percent',
          value: share,
          show: (row) => signed(share(row), format.percent),
        },
        roughMoney(t('varWithout'), (row) => row.levels[at]?.var_without),
        roughMoney(t('capitalWithout'), (row) => row.levels[at]?.unexpected_loss_without),
      ]}
    />
  );
}
