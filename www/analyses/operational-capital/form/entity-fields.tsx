import { useContext, useLayoutEffect, useState } from 'preact/hooks';
import { limits } from '../../../generated/facts';
import type { Entity, EntityResult } from '../../../generated/types';
import { common } from '../../../locales';
import { EditButton, Expanded, Grid, Group, Scope, TextField, useBinding, useStore } from '../../../ui';
import { TableSwitch } from '../../operational/table-switch';
import { BankPicker } from '../bank-picker';
import { bankName, blankBank, openBank } from '../banks';
import { t as formText } from '../text/form';
import { t } from '../text/group';
import { BankFields } from './bank-fields';

/** The banks of a group, of which one is open. */
export function EntityFields({ entities, results }: { entities: readonly Entity[]; results: readonly EntityResult[] }) {
  const expanded = useContext(Expanded);
  const open = Math.min(useStore(openBank), entities.length - 1);
  const [wantsTable, setWantsTable] = useState(false);
  const fitsTable = !expanded && entities.every((entity) => entity.business_indicator != null);
  const asTable = wantsTable && fitsTable;

  const faultPath = useBinding('entities').problem?.path ?? '';
  const faulty = /entities\[(\d+)\]/.exec(faultPath)?.[1];
  const isOutsideTable = faulty !== undefined && !/\]\.(name|business_indicator)$/.test(faultPath);
  useLayoutEffect(() => {
    // Mending one bank may bring up the next one's fault, which must not take the field from under the cursor.
    if (document.activeElement?.matches('input[name*=".entities["]')) return;
    if (faulty !== undefined) openBank.set(Number(faulty));
    if (isOutsideTable) setWantsTable(false);
  }, [faulty, isOutsideTable]);

  const add = () => {
    openBank.set(entities.length);
    return [...entities, blankBank(entities.length, entities)];
  };
  if (entities.length === 0) {
    return (
      <div class="group">
        <EditButton path="entities" change={add}>
          + {t('addBanks')}
        </EditButton>
      </div>
    );
  }
  const names = entities.map(({ name }, index) => bankName(name, index));
  return (
    <Group label={t('banks')} path="entities">
      {faulty !== undefined && Number(faulty) !== open && !asTable && !expanded && (
        <button type="button" class="quiet" onClick={() => openBank.set(Number(faulty))}>
          {t('goToFault', { name: names[Number(faulty)] ?? '' })} →
        </button>
      )}
      {fitsTable && <TableSwitch label={t('bankView')} value={asTable} onChange={setWantsTable} />}
      {asTable ? (
        <Grid
          path=""
          label={t('allBanks')}
          hint={t('tableHint', { most: limits.entities })}
          columns={[
            { key: 'name', label: common('name'), kind: 'text' },
            { key: 'business_indicator', label: formText('indicator'), kind: 'money' },
          ]}
          newRow={(index) => blankBank(index, entities)}
        />
      ) : (
        <>
          {!expanded && <BankPicker label={t('bankToEdit')} names={names} value={open} onChange={openBank.set} />}
          {entities.map(
            (entity, index) =>
              (expanded || index === open) && (
                <Scope key={`${index} of ${entities.length}`} path={[index]} label={bankName(entity.name, index)}>
                  <TextField path="name" label={common('name')} />
                  <BankFields input={entity} result={results.find(({ name }) => name === entity.name)} />
                </Scope>
              ),
          )}
          <div class="button-row bank-actions">
            {entities.length < limits.entities && (
              <EditButton path="" change={add}>
                + {t('addBank')}
              </EditButton>
            )}
            <EditButton path="" change={() => (entities.length > 1 ? entities.toSpliced(open, 1) : undefined)}>
              {t('removeBank')}
            </EditButton>
          </div>
        </>
      )}
    </Group>
  );
}
