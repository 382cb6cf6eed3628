import type { ComponentChildren } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { t } from '../../locales/frame';
import { Dialog } from '../dialog';
import { Explained } from '../glossary/term';
import { Pager, usePage } from '../pager';
import { Note } from './field';
import { splitCells } from './paste';
import { CellInput, isText, isUnreadable, type Position, type SheetCell, type SheetColumn } from './sheet-cell';
import { positionOf, stepOf } from './sheet-keys';

interface SheetProps {
  id: string;
  label: string;
  hint: string | undefined;
  message: string | undefined;
  /** Where the refusal lies; the column is −1 when it concerns a whole row. */
  fault: Position | undefined;
  columns: readonly SheetColumn[];
  rowCount: number;
  rowLabel?: (row: number) => string;
  cell: (at: Position) => SheetCell;
  onEdit: (at: Position, value: unknown) => void;
  /** Returns a sentence on what was done. */
  onPaste: ((at: Position, cells: string[][]) => string) | undefined;
  onAdd?: (() => void) | undefined;
  onRemove?: ((row: number) => void) | undefined;
  actions?: ComponentChildren;
}

/** The editable table under `Grid` and `Matrix`: one Tab stop with arrow keys inside, paging, paste, and a larger view. */
export function Sheet(props: SheetProps) {
  const { id, label, columns, rowCount, fault, onAdd, onRemove, onPaste } = props;
  const [enlarged, setEnlarged] = useState(false);
  const [note, setNote] = useState<string>();
  const [focus, setFocus] = useState<Position>();
  const [visited, setVisited] = useState<Position>();
  const table = useRef<HTMLTableElement>(null);
  const rows = usePage(rowCount, enlarged ? 20 : 12, { expands: false });
  const across = usePage(columns.length, 20, { expands: false });
  const rowName = props.rowLabel ?? ((row: number) => t('row', { row: row + 1 }));

  const goTo = (at: Position) => {
    rows.reveal(at[0]);
    across.reveal(at[1]);
    setFocus(at);
  };

  // A row's Remove button counts as one more column.
  const width = columns.length + (onRemove ? 1 : 0);
  const isWithin = ([row, column]: Position) => row >= 0 && row < rowCount && column >= 0 && column < width;
  const takesFocus = (at: Position) => !(columns[at[1]]?.options && props.cell(at).locked);
  const shownColumns = [...across.indices, ...(onRemove ? [columns.length] : [])];
  const stops = rows.indices.flatMap((row) => shownColumns.map((column): Position => [row, column])).filter(takesFocus);
  const tabStop = (stops.find((at) => at.join() === visited?.join()) ?? stops[0])?.join();
  const tabIndexAt = (at: Position) => (at.join() === tabStop ? 0 : -1);

  const onKeyDown = (event: KeyboardEvent) => {
    const [from, step] = [positionOf(event.target), stepOf(event)];
    if (!from || !step) return;
    event.preventDefault();
    let to = from;
    do to = [to[0] + step[0], to[1] + step[1]];
    while (isWithin(to) && !takesFocus(to));
    if (isWithin(to)) goTo(to);
  };
  useLayoutEffect(() => {
    const target = focus && table.current?.querySelector<HTMLElement>(`[data-at="${focus.join()}"]`);
    target?.focus();
    if (target instanceof HTMLInputElement) target.select();
  }, [focus]);
  useLayoutEffect(() => {
    if (!fault) return;
    rows.reveal(fault[0]);
    if (fault[1] >= 0) across.reveal(fault[1]);
  }, [fault?.join()]);

  const cellAt = (row: number, column: number) => {
    const at: Position = [row, column];
    const spec = columns[column] ?? { label: '' };
    const paste = (event: ClipboardEvent) => {
      const cells = splitCells(event.clipboardData?.getData('text/plain') ?? '');
      if (!onPaste || cells.flat().length < 2) return;
      event.preventDefault();
      setNote(onPaste(at, cells));
    };
    return (
      <td key={column} onPaste={paste}>
        <CellInput
          {...props.cell(at)}
          at={at}
          column={spec}
          label={`${spec.label}, ${rowName(row)}`}
          noteId={`${id}-note`}
          faulty={fault?.[0] === row && (fault[1] === column || fault[1] < 0)}
          tabIndex={tabIndexAt(at)}
          onEdit={(value) => props.onEdit(at, value)}
          onEcho={setNote}
        />
      </td>
    );
  };

  const place = fault && [rowName(fault[0]), columns[fault[1]]?.label].filter(Boolean).join(', ');
  const unreadable = fault && fault[1] >= 0 && isUnreadable(props.cell(fault).value, columns[fault[1]]);
  const reason = unreadable ? t('needsNumber') : props.message;
  const body = (
    <>
      {/* Firefox would make a box that scrolls a Tab stop of its own. */}
      <div class="sheet-scroll" tabIndex={-1}>
        <table
          ref={table}
          role="grid"
          aria-label={label}
          onKeyDown={onKeyDown}
          onFocusIn={({ target }) => setVisited(positionOf(target))}
        >
          <thead>
            <tr>
              <td />
              {across.indices.map((column) => (
                <th key={column} scope="col" class={isText(columns[column]) ? 'text' : undefined}>
                  <Explained text={columns[column]?.label ?? ''} tabStop={false} />
                </th>
              ))}
              {onRemove && <td />}
            </tr>
          </thead>
          <tbody>
            {rows.indices.map((row) => (
              <tr key={row}>
                <th scope="row">{props.rowLabel?.(row) ?? row + 1}</th>
                {across.indices.map((column) => cellAt(row, column))}
                {onRemove && (
                  <td class="row-action">
                    <button
                      type="button"
                      class="quiet"
                      data-at={[row, columns.length].join()}
                      tabIndex={tabIndexAt([row, columns.length])}
                      aria-label={t('removeNamed', { name: rowName(row) })}
                      onClick={() => onRemove(row)}
                    >
                      ×
                    </button>
                  </td>
                )}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <Note
        id={id}
        hint={note ?? props.hint ?? (onPaste && t('pasteHint'))}
        message={reason && (place ? `${place}: ${reason}` : reason)}
      />
      <div class="button-row">
        {onAdd && (
          <button type="button" class="quiet" onClick={() => (onAdd(), goTo([rowCount, 0]))}>
            + {t('addRow')}
          </button>
        )}
        {props.actions}
        <Pager page={rows} what={t('rows')} />
        <Pager page={across} what={t('columns')} />
      </div>
    </>
  );

  return (
    <div class="sheet" id={id} tabIndex={-1}>
      <div class="sheet-head">
        <span>{label}</span>
        <button type="button" class="quiet" onClick={() => setEnlarged(true)}>
          {t('enlarge')}
        </button>
      </div>
      {enlarged ? (
        <Dialog wide title={label} onClose={() => setEnlarged(false)}>
          {body}
        </Dialog>
      ) : (
        body
      )}
    </div>
  );
}
