import { useContext } from 'preact/hooks';
import type { MarketVar } from '../../../generated/types';
import { getAt, setAt } from '../../../lib/path';
import { EditButton, useBinding, useInput } from '../../../ui';
import { InputAccess } from '../../../ui/form/context';
import { readEntry } from '../../../ui/form/entry';
import { areHeadings, hintsFrom } from '../../../ui/form/paste';
import { Sheet } from '../../../ui/form/sheet';
import type { Position } from '../../../ui/form/sheet-cell';
import { t } from '../text/form';
import { equalPositions } from './new-data';

const isSame = (a: string, b: string) => a.toLowerCase() === b.toLowerCase();

/** A row for each asset of the table, and for any position that names none of them. */
export function Positions({ assets, inUnits }: { assets: readonly string[]; inUnits: boolean }) {
  const binding = useBinding<MarketVar['positions'] | undefined>('positions');
  const accessAt = useContext(InputAccess);
  const positions = binding.value ?? {};
  const held = Object.keys(positions);
  const spelt = (asset: string) => (held.includes(asset) ? asset : held.find((name) => isSame(name, asset)));
  const names = [...new Set([...assets.map((asset) => spelt(asset) ?? asset), ...held])];
  const label = t('positions');
  const column = { label: t(inUnits ? 'units' : 'position'), kind: inUnits ? 'number' : 'money' } as const;
  const { id, message } = useInput(binding, {
    label,
    text: held.join(', '),
    table: () => ({
      title: label,
      columns: [{ label: t('asset'), kind: 'text' }, column],
      rows: Object.entries(positions),
    }),
  });
  if (binding.access === 'hidden') return null;

  const nameAt = (row: number) => names[row] ?? '';
  const pathAt = (row: number) => `${binding.path}.${nameAt(row)}`;
  const faulty = names.findIndex((_, row) => pathAt(row) === binding.problem?.path);
  const paste = ([top]: Position, block: string[][]) => {
    const lines = areHeadings(block[0]?.slice(-1) ?? []) ? block.slice(1) : block;
    const hints = hintsFrom(lines.map((line) => line.at(-1) ?? ''));
    let next = positions;
    let beyond = 0;
    lines.forEach(([first = '', ...others], row) => {
      const name = others.length > 0 ? (names.find((name) => isSame(name, first)) ?? first) : names[top + row];
      if (name) next = setAt(next, [name], readEntry(others.at(-1) ?? first, column.kind, true, hints));
      else beyond += 1;
    });
    binding.set(next);
    return t('pastedPositions', { count: lines.length - beyond, lines: lines.length });
  };

  return (
    <Sheet
      {...{ id, label, message }}
      hint={t('positionsHint')}
      fault={message && faulty >= 0 ? [faulty, 0] : undefined}
      columns={[{ ...column, optional: true }]}
      rowCount={names.length}
      rowLabel={nameAt}
      cell={([row]) => ({
        path: pathAt(row),
        value: getAt(positions, [nameAt(row)]),
        locked: accessAt(pathAt(row)) !== 'edit',
      })}
      onEdit={([row], value) => binding.set(setAt(positions, [nameAt(row)], value), true)}
      onPaste={binding.access === 'edit' ? paste : undefined}
      actions={
        assets.length > 1 &&
        !inUnits && (
          <EditButton path="positions" change={() => equalPositions(assets, positions)}>
            {t('spreadEqually')}
          </EditButton>
        )
      }
    />
  );
}
