import { useState } from 'preact/hooks';
import { getAt, setAt } from '../lib/path';
import { analysisName } from '../state/model';
import { useBinding, useModelEdit } from '../ui/form/context';
import type { FieldProps } from '../ui/form/field';
import { renameColumn, type Row, type TableValue } from './columns';
import { type Imported, Importer, type ImporterProps } from './importer';
import { RowsGrid } from './rows-grid';
import { Summary } from './summary';
import { t } from './text';

type PassedOn = 'columns' | 'importColumns' | 'others' | 'choices' | 'takesDrops' | 'keyFor' | 'actions';

interface TableFieldProps<Input> extends FieldProps, Pick<ImporterProps<Input>, PassedOn> {
  /** The engine's name for the table, where that is not its path, as `loss_fit.losses` is. */
  table?: string;
  newRow?: (index: number) => Row;
  /** The model may lack the table. */
  optional?: boolean;
  /**
   * Given the analysis's whole input with the new table in it, resets what belonged to the old data.
   * It is not called for the text or the file that the model itself gives.
   */
  onImport?: (input: Input, imported: Imported) => Input;
  /** The same after one of the `others` is renamed, or removed (`to` is undefined). */
  onRename?: (input: Input, from: string, to: string | undefined) => Input;
  /** The same after a row is removed, for what refers to rows by their place. */
  onRemoveRow?: (input: Input, row: number) => Input;
}

/** A model's table: a grid or a summary, with the import of files and pasted cells. */
export function TableField<Input>(props: TableFieldProps<Input>) {
  const { path, label, hint, columns, others, optional, newRow = () => ({}) } = props;
  const binding = useBinding<TableValue | null | undefined>(path);
  const { edit, steps } = useModelEdit(path);
  const [imports, setImports] = useState(0);
  const { value } = binding;
  const stored = value && !Array.isArray(value) ? value : undefined;

  const replace = (table: unknown, adjust: (input: Input) => Input | undefined) =>
    edit((model) => {
      const next = setAt(model, steps, table);
      const root = ['analysis', analysisName(model)];
      const input = getAt(next, root) as Input;
      return setAt(next, root, adjust(input) ?? input);
    });
  const onImport = (input: Input, imported: Imported) => {
    setImports(imports + 1);
    return imported.source.origin === 'model' ? input : (props.onImport?.(input, imported) ?? input);
  };

  const actions = (
    <>
      {!value && (
        <button type="button" class="quiet" onClick={() => binding.set([newRow(0)])}>
          {t('typeRows')}
        </button>
      )}
      {optional && value && (
        <button type="button" class="quiet" onClick={() => binding.set(undefined)}>
          {t('removeTable')}
        </button>
      )}
      {props.actions}
    </>
  );
  return (
    <Importer
      {...props}
      {...{ stored, onImport, actions }}
      table={props.table ?? binding.path.replace(/^analysis\./, '')}
    >
      {Array.isArray(value) ? (
        <RowsGrid
          key={imports}
          {...{ path, label, hint, columns, others, newRow }}
          editable={binding.access === 'edit'}
          rows={value}
          onRemove={(row) => replace(value.toSpliced(row, 1), (input) => props.onRemoveRow?.(input, row))}
          onRename={(from, to) => replace(renameColumn(value, from, to), (input) => props.onRename?.(input, from, to))}
        />
      ) : (
        <Summary
          {...{ binding, label, columns, others }}
          hint={stored ? t('readOnly') : (hint ?? t('dropHint'))}
          source={stored}
        />
      )}
    </Importer>
  );
}
