import { useMemo } from 'preact/hooks';
import type { TableSource } from '../generated/types';
import { type Binding, useInput } from '../ui/form/context';
import { showEntry } from '../ui/form/entry';
import { Note } from '../ui/form/field';
import type { OtherColumns, TableColumn } from './columns';
import { Sample } from './sample';
import { StoredText } from './stored-text';
import { t } from './text';

const SHOWN_ROWS = 6;
const ROWS_BEFORE_FAULT = 2;

interface SummaryProps<Value> {
  binding: Binding<Value>;
  label: string;
  hint: string;
  columns: readonly TableColumn[];
  others?: OtherColumns | undefined;
  source: TableSource | undefined;
}

/** A table that is not a list of rows: a long text, a file yet to be imported, or none. */
export function Summary<Value>({ binding, label, hint, columns, others, source }: SummaryProps<Value>) {
  const labels = columns.map((column) => column.label).join();
  const stored = useMemo(
    () => (typeof source?.text === 'string' ? new StoredText(source.text, source, columns, others) : undefined),
    [source, labels],
  );
  // Only text as an import writes it is known to be one row a line.
  const isImported = source?.header_line === 1 && source.decimal === 'point';
  const size =
    stored &&
    (isImported ? t('rowCount', { count: stored.lineCount - 1 }) : t('lineCount', { count: stored.lineCount }));
  const { id, message } = useInput(binding, {
    label,
    text: size ?? source?.file ?? t('none'),
    ...(stored && { table: (mostRows) => stored.table(label, mostRows) }),
  });

  const line = message === undefined ? undefined : binding.problem?.args?.['table_line'];
  const fault = typeof line === 'number' ? line : undefined;
  const first = Math.max((stored?.headerLine ?? 0) + 1, ((fault && stored?.textLine(fault)) ?? 0) - ROWS_BEFORE_FAULT);
  const rows = useMemo(() => stored?.rows(first, SHOWN_ROWS) ?? [], [stored, first]);

  return (
    <div class="sheet" id={id} tabIndex={-1}>
      <div class="sheet-head">
        <span>{label}</span>
        <span class="table-size">{size}</span>
      </div>
      {stored && (
        <Sample
          label={label}
          head={stored.columns.map((column) => column.label)}
          rows={rows.map((cells) => cells.map((cell, at) => showEntry(cell, stored.columns[at]?.kind ?? 'text')))}
          lines={rows.map((_, row) => stored.fileLine(first + row))}
          stressed={fault === undefined ? [] : [fault]}
        />
      )}
      {source?.file ? (
        <p class="notice">{t('fileWanted', { file: source.file })}</p>
      ) : (
        <Note id={id} hint={hint} message={message} />
      )}
    </div>
  );
}
