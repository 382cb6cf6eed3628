import { useState } from 'preact/hooks';
import type { ColumnMapping, Kind, PreviewRole, Unit } from '../../generated/types';
import { withColumn } from '../reading/settings';
import { describeLayout, describeUnused, notationOf, reasonsFor, roleLabel, unitName } from '../words';
import { Check, plainChoices, Select, toggled } from './controls';
import { namedColumns, type PartProps } from './parts';
import { t } from './text';

/** The mapping, as lines such as "Amount ← Gross loss, in thousands" in which every part is a control. */
export function Roles(props: PartProps) {
  const { destination, preview, settings, change } = props;
  const [showsAll, setShowsAll] = useState(false);
  const mapped = (role: PreviewRole) => preview.mapping.columns?.find((column) => column.role === role.name);
  const isInUse = (role: PreviewRole) =>
    role.is_required || mapped(role) || settings.columns?.[role.name] !== undefined;
  const spare = preview.roles.filter((role) => !isInUse(role));
  const names = spare.map(({ name }) => roleLabel(name, namedColumns(destination))).join(' · ');

  const offerOf = ({ name, offered }: PreviewRole) => {
    const offer = destination.importColumns?.find(({ key }) => key === name)?.offer;
    const header = settings.columns?.[name] || offered;
    if (!offer || !header) return null;
    const choose = (isOn: boolean) => change(withColumn(settings, name, isOn ? header : undefined));
    return (
      <Check key={name} name={`offer.${name}`} isOn={Boolean(settings.columns?.[name])} onChange={choose}>
        {offer(header)}
      </Check>
    );
  };
  return (
    <section>
      <h3>{t(preview.mapping.layout === 'by_rating' ? 'howRead' : 'mapping')}</h3>
      <div class="table-roles">
        {preview.roles
          .filter((role) => showsAll || isInUse(role))
          .map((role) => (
            <Role key={role.name} {...props} role={role} column={mapped(role)} />
          ))}
      </div>
      {spare.length > 0 && !showsAll && (
        <button type="button" class="quiet" onClick={() => setShowsAll(true)}>
          {t('moreRoles', { names })}
        </button>
      )}
      {preview.roles.map(offerOf)}
      <Figures {...props} />
      <p class="note">
        {preview.series?.are_returns && t('areReturns')} {describeLayout(preview.mapping)}{' '}
        {describeUnused(preview.mapping)}
      </p>
    </section>
  );
}

function Role({ role, column, ...props }: PartProps & { role: PreviewRole; column: ColumnMapping | undefined }) {
  const { destination, preview, settings, change } = props;
  const { name, is_required: isRequired, units, kind } = role;
  const label = roleLabel(name, namedColumns(destination));
  const notation = column && notationOf(column);
  const reasons = column && reasonsFor(column);
  return (
    <div>
      <span>
        {label} <span aria-hidden="true">←</span>
      </span>
      <Select
        name={`columns.${name}`}
        label={label}
        value={settings.columns?.[name] ?? column?.header ?? ''}
        isMissing={isRequired && !column}
        options={[{ value: '', label: t(isRequired ? 'choose' : 'notInFile') }, ...plainChoices(preview.headers)]}
        onChange={(header) => change(withColumn(settings, name, header))}
      />
      {column && units.length > 0 && <UnitSelect {...props} {...{ name, label, units, kind }} unit={column.unit} />}
      {(notation || reasons) && (
        <p class="note">
          {notation && `${notation.charAt(0).toUpperCase()}${notation.slice(1)}.`} {reasons}
        </p>
      )}
    </div>
  );
}

interface UnitSelectProps extends PartProps {
  name: string;
  label: string;
  units: readonly Unit[];
  kind: Kind | undefined;
  /** As read. Absent where several columns differ. */
  unit: Unit | undefined;
}

function UnitSelect({ name, label, units, kind, unit, preview, settings, change }: UnitSelectProps) {
  // A unit for all assets replaces those chosen for single ones.
  const stays = ([key]: [string, Unit]) => name !== '*' || preview.roles.some((role) => role.name === key);
  const kept = Object.fromEntries(Object.entries(settings.units ?? {}).filter(stays));
  const choose = (chosen: string) => change({ ...settings, units: { ...kept, [name]: chosen as Unit } });
  const value = settings.units?.[name] ?? unit ?? '';
  const options = [...new Set([...units, ...(value ? [value] : [])])].map((value) => ({
    value,
    label: unitName(value, kind),
  }));
  return (
    <Select
      name={`units.${name}`}
      label={t('unitOf', { name: label })}
      value={value}
      options={value ? options : [{ value, label: t('mixedUnits') }, ...options]}
      onChange={choose}
    />
  );
}

/** Assets and factors, which are read under their own names; or the block of a matrix. */
function Figures(props: PartProps) {
  const { destination, preview, settings, change } = props;
  const { other_units: units, mapping } = preview;
  const read = (mapping.columns ?? []).filter(({ reason }) => reason === 'numbers');
  const kind = units.includes('basis_points') ? 'fraction' : undefined;
  const common = read.every(({ unit }) => unit === read[0]?.unit) ? read[0]?.unit : undefined;
  const forAll = (label: string) => (
    <div>
      <span>{label}</span>
      <UnitSelect {...props} {...{ label, units, kind }} name="*" unit={common} />
    </div>
  );

  if (mapping.layout === 'by_rating') {
    // A matrix's rows add up to 1, which leaves its unit no choice.
    const isFixed = destination.table === 'transitions';
    return (
      <>
        {isFixed ? (
          <p>{`${roleLabel('*', [])}: ${unitName(common ?? 'plain', kind)}.`}</p>
        ) : (
          <div class="table-roles">{forAll(roleLabel('*', []))}</div>
        )}
        <p class="note">{read[0] && reasonsFor(read[0])}</p>
      </>
    );
  }
  const ignored = settings.ignore ?? [];
  const names = new Map(read.map((column) => [column.header ?? '', column]));
  const headers = [
    ...new Set([...preview.headers.filter((one) => names.has(one) || ignored.includes(one)), ...names.keys()]),
  ];
  if (headers.length === 0) return null;
  const line = (header: string) => {
    const { role: name = header, unit } = names.get(header) ?? {};
    const choose = (isRead: boolean) => change({ ...settings, ignore: toggled(ignored, header, !isRead) });
    return (
      <div key={header}>
        <Check name="read" value={header} isOn={!ignored.includes(header)} onChange={choose}>
          {name}
        </Check>
        {unit && units.length > 0 && <UnitSelect {...props} {...{ name, units, kind, unit }} label={name} />}
      </div>
    );
  };
  return (
    <fieldset class="table-figures">
      <legend>{t('otherColumns')}</legend>
      <div class={units.length > 0 ? 'table-roles' : 'table-answers'}>
        {units.length > 0 && read.length > 1 && forAll(t('allOthers'))}
        {headers.map(line)}
      </div>
    </fieldset>
  );
}
