import { limits } from '../../../generated/facts';
import type { BusinessUnit } from '../../../generated/types';
import { listOf } from '../../../lib/path';
import { common } from '../../../locales';
import { EditButton, Grid, useBinding } from '../../../ui';
import { t } from '../text/form';

export function UnitFields() {
  const units = listOf(useBinding<BusinessUnit[] | undefined>('units').value);
  const newUnit = (index: number): BusinessUnit => {
    const name = t('unitNumber', { number: index + 1 });
    return units.some((unit) => unit.name === name) ? newUnit(index + 1) : { name, indicator: 1 };
  };
  return (
    <div class="group">
      {units.length === 0 ? (
        <EditButton path="units" change={() => [0, 1].map(newUnit)}>
          + {t('addUnits')}
        </EditButton>
      ) : (
        <Grid
          path="units"
          label={t('units')}
          hint={t('unitsHint', { most: limits.units })}
          columns={[
            { key: 'name', label: common('name'), kind: 'text' },
            { key: 'indicator', label: t('indicator'), kind: 'number' },
          ]}
          newRow={newUnit}
          actions={
            <EditButton path="units" change={() => undefined}>
              {t('removeUnits')}
            </EditButton>
          }
        />
      )}
    </div>
  );
}
