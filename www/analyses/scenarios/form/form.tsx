import { useContext, useState } from 'preact/hooks';
import type { Scenarios } from '../../../generated/types';
import { editableRow, TableField } from '../../../import';
import { listOf } from '../../../lib/path';
import { EditButton, Expanded, Grid, Group, LevelsField, MethodField } from '../../../ui';
import { DependenceFields } from '../../operational/dependence-fields';
import { SimulationFields } from '../../operational/simulation-fields';
import { TableSwitch } from '../../operational/table-switch';
import { type Row, scenarioName, tableColumns } from '../answers';
import { t } from '../text/form';
import { afterImport, afterRemoval } from './edits';
import { ScenarioList } from './scenario-list';

export function Form({ input }: { input: Scenarios }) {
  const [wantsTable, setWantsTable] = useState(false);
  const expanded = useContext(Expanded);
  const columns = tableColumns();
  const rows = listOf<Row>(input.scenarios);
  // Only the table shows a key that the engine does not know, and lets the user remove it.
  const canList = !expanded && Array.isArray(input.scenarios) && rows.every((_, at) => editableRow(rows, at, columns));
  return (
    <>
      <Group label={t('whatCanGoWrong')}>
        {canList && (
          <TableSwitch label={t('view')} otherwise={t('inWords')} value={wantsTable} onChange={setWantsTable} />
        )}
        {canList && !wantsTable ? (
          <ScenarioList input={input} rows={rows} />
        ) : (
          <TableField<Scenarios>
            path="scenarios"
            label={t('scenarios')}
            hint={t('tableHint')}
            columns={columns}
            onImport={afterImport}
            onRemoveRow={afterRemoval}
          />
        )}
      </Group>
      <AppetiteFields count={listOf(input.appetite).length} />
      {(rows.length !== 1 || typeof input.dependence === 'object') && (
        <DependenceFields
          input={input}
          names={rows.map((row, index) => scenarioName(row?.['name'], index))}
          label={t('dependence')}
          fallback="independent"
          hints={{ independent: t('independentHint'), comonotonic: t('comonotonicHint') }}
        />
      )}
      <LevelsField />
      <MethodField automaticHint={t('automaticHint')}>
        <SimulationFields />
      </MethodField>
    </>
  );
}

const newPoint = () => ({ loss: '', probability: '' });

function AppetiteFields({ count }: { count: number }) {
  return (
    <Group label={t('appetite')} hint={t('appetiteHint')}>
      {count === 0 ? (
        <EditButton path="appetite" change={() => [newPoint()]}>
          + {t('addPoint')}
        </EditButton>
      ) : (
        <Grid
          path="appetite"
          label={t('points')}
          columns={[
            { key: 'loss', label: t('loss'), kind: 'money' },
            { key: 'probability', label: t('probability'), kind: 'percent' },
          ]}
          newRow={newPoint}
        />
      )}
    </Group>
  );
}
