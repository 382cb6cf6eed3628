import type { Fault } from '../../generated/types';
import { getAt, setAt } from '../../lib/path';
import { labelSetting } from '../reading/ambiguities';
import { Ask, Select } from './controls';
import type { PartProps } from './parts';
import { t } from './text';

/** Each label that the analysis does not know is mapped once for its column. */
export function Labels({ destination, preview, ambiguities: { labels }, settings, change }: PartProps) {
  const ofRole = (role: string) => {
    const faults = labels.filter((fault) => fault.role === role);
    const known = destination.columns.find(({ key }) => key === role)?.options;
    const named = (value: string) => known?.find((option) => option.value === value) ?? { value, label: value };
    const isOpen = faults.some((fault) => preview.faults.includes(fault));
    const state = !isOpen ? 'settled' : settings.bad_rows === 'leave_out' ? 'optional' : 'open';
    const line = (fault: Fault) => (
      <label key={fault.text}>
        <span>{t('labelRows', { text: fault.text, count: fault.count })}</span>
        <Select
          name={labelSetting(fault).join('.')}
          value={(getAt(settings, labelSetting(fault)) as string | undefined) ?? ''}
          options={[{ value: '', label: t('choose') }, ...fault.choices.map(named)]}
          onChange={(meaning) => change(setAt(settings, labelSetting(fault), meaning || undefined))}
        />
      </label>
    );
    return (
      <Ask key={role} question={t('whichLabels', { column: faults[0]?.column ?? '' })} state={state}>
        <div class="table-choices">{faults.map(line)}</div>
        {isOpen && destination.choices?.[role] && <p class="note">{t('ownLabels')}</p>}
      </Ask>
    );
  };
  return <>{[...new Set(labels.map(({ role }) => role ?? ''))].map(ofRole)}</>;
}
