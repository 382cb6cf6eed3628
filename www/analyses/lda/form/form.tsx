import { useContext, useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { limits } from '../../../generated/facts';
import type { Cell, Lda, SeveritySketch } from '../../../generated/types';
import { setAt } from '../../../lib/path';
import { common } from '../../../locales';
import {
  EditButton,
  Expanded,
  Grid,
  type GridColumn,
  Group,
  LevelsField,
  MethodField,
  Scope,
  SelectField,
  TextField,
  useBinding,
  useQuery,
  useStore,
} from '../../../ui';
import { CoverFields } from '../../operational/cover-fields';
import { DependenceFields, hasMatrix, withCells } from '../../operational/dependence-fields';
import { cellName, familyOf, parametersOf } from '../../operational/families';
import { FrequencyFields } from '../../operational/frequency-fields';
import { openCell } from '../../operational/open-cell';
import { SeverityFields } from '../../operational/severity-fields';
import { SimulationFields } from '../../operational/simulation-fields';
import { TableSwitch } from '../../operational/table-switch';
import { t as cellText } from '../../operational/text';
import { periodName, t } from '../text/form';
import { CellPicker } from './cell-picker';
import { UnitFields } from './unit-fields';

const FIRST_CELL: Cell = { frequency: { poisson: { mean: 10 } }, severity: { lognormal: { mu: 9, sigma: 1 } } };

export function Form({ input }: { input: Lda }) {
  const { cells } = input;
  const expanded = useContext(Expanded);
  const open = Math.min(useStore(openCell), cells.length - 1);
  const [wantsTable, setWantsTable] = useState(false);
  const columns = cells.length > 1 ? tableColumns(cells) : undefined;
  const asTable = wantsTable && columns !== undefined;

  const faultyCell = /cells\[(\d+)\]/.exec(useBinding('cells').problem?.path ?? '')?.[1];
  useLayoutEffect(() => {
    if (faultyCell !== undefined) openCell.set(Number(faultyCell));
  }, [faultyCell]);

  const indices = cells.map((_, index) => index);
  const addCell = () => {
    const copied = cells.length > 0 ? withCells(input, [...indices, open]) : { ...input, cells: [FIRST_CELL] };
    openCell.set(cells.length);
    return setAt(copied, ['cells', cells.length, 'name'], cellName(undefined, cells.length));
  };
  const removeCell = () =>
    withCells(
      input,
      indices.filter((index) => index !== open),
    );

  return (
    <>
      {cells.length > 1 && (
        <Group label={t('cells')}>
          {columns && <TableSwitch label={t('cellView')} value={asTable} onChange={setWantsTable} />}
          {asTable ? (
            <Grid
              path="cells"
              label={t('parametersOfCells')}
              columns={columns}
              newRow={hasMatrix(input) ? undefined : (index) => ({ ...cells.at(-1), name: cellName(undefined, index) })}
            />
          ) : (
            <CellPicker cells={cells} open={open} />
          )}
        </Group>
      )}
      {!asTable &&
        (expanded ? indices : indices.slice(open, open + 1)).map((index) => (
          <Scope key={index} path={['cells', index]} label={cells.length > 1 ? cellName(cells[index], index) : ''}>
            <CellFields cells={cells} index={index} />
          </Scope>
        ))}
      {!asTable && (
        <div class="button-row cell-actions">
          {cells.length < limits.cells && (
            <EditButton path="" change={addCell}>
              + {t('addCell')}
            </EditButton>
          )}
          {cells.length > 1 && (
            <EditButton path="" change={removeCell}>
              {t('removeCell')}
            </EditButton>
          )}
        </div>
      )}
      {(cells.length > 1 || typeof input.dependence === 'object') && (
        <DependenceFields input={input} names={cells.map(cellName)} />
      )}
      <UnitFields />
      <div class="group">
        <SelectField
          path="period"
          label={t('period')}
          fallback="year"
          options={(['year', 'month'] as const).map((value) => ({ value, label: periodName(value) }))}
        />
      </div>
      <LevelsField />
      <MethodField>
        <SimulationFields />
      </MethodField>
    </>
  );
}

function CellFields({ cells, index }: { cells: readonly Cell[]; index: number }) {
  const severity = cells[index]?.severity;
  const request = useMemo(() => (severity ? { describe_severity: { severity } } : null), [severity]);
  const typical = useQuery<SeveritySketch>(request).answer?.median ?? 10_000;
  const used = (key: 'line' | 'event') => [...new Set(cells.flatMap((cell) => cell[key] ?? []))];
  return (
    <>
      {cells.length > 1 && (
        <div class="cell-names">
          <TextField path="name" label={common('name')} />
          <TextField path="line" label={cellText('line')} optional suggestions={used('line')} />
          <TextField path="event" label={cellText('event')} optional suggestions={used('event')} />
        </div>
      )}
      <FrequencyFields />
      <SeverityFields />
      <CoverFields initial={{ deductible: Number((5 * typical).toPrecision(1)) }} />
    </>
  );
}

/** The cells fit one table when they all use the same two families. */
function tableColumns(cells: readonly Cell[]): GridColumn[] | undefined {
  const columns: GridColumn[] = [{ key: 'name', label: common('name'), kind: 'text' }];
  for (const part of ['frequency', 'severity'] as const) {
    const [family, ...others] = new Set(cells.map((cell) => familyOf(cell[part])));
    const parameters = family ? parametersOf(family) : [];
    if (!family || others.length > 0 || parameters.length === 0) return undefined;
    columns.push(...parameters.map((parameter) => ({ ...parameter, key: [part, family, parameter.key] })));
  }
  return [
    ...columns,
    { key: 'line', label: cellText('line'), kind: 'text', optional: true },
    { key: 'event', label: cellText('event'), kind: 'text', optional: true },
  ];
}
