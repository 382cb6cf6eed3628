import type { ScenarioResult, ScenariosResult } from '../../../generated/types';
import { DataTable } from '../../../ui';
import { hasControl, roughly } from '../in-words';
import { t } from '../text/results';
import { amountColumn, namedScenarios } from './rows';

export function Controls({ result, at }: { result: ScenariosResult; at: number }) {
  const rows = namedScenarios(result)
    .filter(hasControl)
    .sort((a, b) => (b.net_benefit ?? 0) - (a.net_benefit ?? 0));
  if (rows.length === 0) return <p class="note">{t('noControls')}</p>;
  const level = result.residual.total.levels[at]?.level ?? 0;
  const paying = rows.filter((row) => row.is_worth_its_cost).length;
  const [cost, net] = [roughly(result.control_cost), roughly(result.net_benefit)];
  const verdict = (row: ScenarioResult) => t(row.is_worth_its_cost ? 'yes' : 'no');
  return (
    <>
      <p>{t('controlsLead', { paying, count: rows.length, cost, net })}</p>
      <DataTable<ScenarioResult>
        title={t('controls')}
        rows={rows}
        columns={[
          { label: t('controlOf'), kind: 'text', value: (row) => row.name },
          {
            label: t('worth'),
            kind: 'text',
            value: verdict,
            show: (row) => <b class={row.is_worth_its_cost ? 'standing-within' : 'standing-beyond'}>{verdict(row)}</b>,
          },
          amountColumn(t('saving'), (row) => row.saving),
          amountColumn(t('cost'), (row) => row.control_cost),
          amountColumn(t('net'), (row) => row.net_benefit),
          amountColumn(
            t('varCut', { level }),
            ({ inherent, residual }) => (inherent.levels[at]?.var ?? 0) - (residual.levels[at]?.var ?? 0),
          ),
        ]}
        note={t('controlsNote')}
      />
    </>
  );
}
