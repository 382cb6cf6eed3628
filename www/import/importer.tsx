import type { ComponentChildren } from 'preact';
import { useContext, useRef, useState } from 'preact/hooks';
import type { Import, TablePreview, TableSource } from '../generated/types';
import { getAt, type PathLike, pathText, setAt } from '../lib/path';
import { analysisName, type Model } from '../state/model';
import { InputNotes, useBinding, useModelEdit } from '../ui/form/context';
import { hasExampleCurrency, isFromExample } from '../ui/origin';
import { currencyOf, recordOf, sourceOf, withRecord } from './accept';
import { ImportDialog } from './dialog/import-dialog';
import { type Destination, namedColumns } from './dialog/parts';
import { useDrops } from './drops';
import { FileButton } from './file-button';
import './import.css';
import { awaitsTable, newModelFor, NewModels } from './new-model';
import { OtherFaults } from './other-faults';
import { PasteDialog } from './paste-dialog';
import type { Reading } from './reading/reader';
import { isWholeTable, type Source } from './sources';
import { t } from './text';
import { describeMapping } from './words';

/** What an analysis is told of an import. */
export interface Imported {
  preview: TablePreview;
  source: Source;
  /** What the model that takes the table had in its place. */
  replaced: unknown;
}

export interface ImporterProps<Input> extends Destination {
  path: PathLike;
  /** The model holds the table as text, or names its file. */
  stored: TableSource | undefined;
  /** Takes files dropped elsewhere on a page with several tables. By default the first does. */
  takesDrops?: boolean | undefined;
  /** Whether cells pasted into the grid are for the import, besides those under headings. */
  takesPaste?: (text: string) => boolean;
  /** The key beside `path` under which the table belongs instead. */
  keyFor?: ((preview: TablePreview) => string) | undefined;
  /** Given the analysis's whole input with the new table in it, fits the rest to that. */
  onImport?: ((input: Input, imported: Imported) => Input) | undefined;
  /** The label of the button that reads `stored` text. Without one it is offered only beside a refusal. */
  readLabel?: string;
  actions?: ComponentChildren;
  /** The grid or the summary. */
  children: ComponentChildren;
}

/** Around a model's table: takes files and pasted cells for it, and says how the last were read. */
export function Importer<Input>(props: ImporterProps<Input>) {
  const { path, stored, readLabel } = props;
  const binding = useBinding<unknown>(path);
  const { model, edit, steps } = useModelEdit(path);
  const addModel = useContext(NewModels);
  const [source, setSource] = useState<Source & { key: number }>();
  const [isPasting, setPasting] = useState(false);
  /** The choices of an import that was not finished, for when the mended file comes. */
  const unfinished = useRef<Import>();
  const entry = model.imports?.[binding.path];
  const editable = binding.access === 'edit';

  const begin = (next: Source) => {
    setPasting(false);
    setSource((last) => ({ ...next, key: (last?.key ?? 0) + 1 }));
  };
  const ofModel = { settings: { ...stored, file: undefined, text: undefined }, origin: 'model' } as const;
  const takeFile = (file: File) => {
    const isAskedFor = stored?.file?.split(/[\\/]/).at(-1) === file.name;
    begin({ content: file, name: file.name, ...(isAskedFor && ofModel) });
  };
  const takeText = (text: string) => begin({ content: new Blob([text]) });
  const element = useDrops(editable, props.takesDrops ?? false, takeFile);
  if (binding.access === 'hidden') return null;

  const interceptPaste = (event: ClipboardEvent) => {
    const text = event.clipboardData?.getData('text/plain') ?? '';
    if (!editable || !(isWholeTable(text) || props.takesPaste?.(text))) return;
    event.preventDefault();
    event.stopPropagation();
    takeText(text);
  };

  /** `base` with the table in it, the record of how it was read, and the rest fitted to it. */
  const filled = (base: Model, reading: Reading, source: Source): Model => {
    const { preview } = reading;
    const place = props.keyFor ? [...steps.slice(0, -1), props.keyFor(preview)] : steps;
    const root = ['analysis', analysisName(base)];
    const next = setAt(props.keyFor ? setAt(base, steps, undefined) : base, place, preview.table);
    const input = getAt(next, root) as Input;
    const imported = { preview, source, replaced: getAt(base, steps) };
    const fitted = setAt(next, root, props.onImport?.(input, imported) ?? input);
    return withRecord(fitted, pathText(place), reading, source, entry);
  };
  const accept = (reading: Reading, source: Source) => {
    const title = source.name?.replace(/\.\w+$/, '') ?? t('pastedCells');
    const named = currencyOf(reading.preview);
    const isReadAgain = source.origin !== undefined;
    const isCurrencyOfOldFile = model.currency === currencyOf(entry);
    if (addModel && !isReadAgain && !awaitsTable(model, binding.path)) {
      const currency = named ?? (isCurrencyOfOldFile || hasExampleCurrency(model) ? undefined : model.currency);
      const fill = (base: Model, keepsChoices: boolean) => {
        const next = filled(base, reading, keepsChoices ? { ...source, origin: 'last_import' } : source);
        return setAt({ ...next, title }, ['currency'], keepsChoices ? (named ?? base.currency) : currency);
      };
      addModel(newModelFor(model, binding.path, fill));
    } else {
      // An example's title and currency would misname the user's own data.
      const isMisnamed = !isReadAgain && (!model.title || isFromExample(model));
      const currency = isMisnamed || !model.currency || isCurrencyOfOldFile ? named : undefined;
      edit((current) => ({
        ...filled(current, reading, source),
        ...(isMisnamed && { title }),
        ...(currency && { currency }),
      }));
    }
    unfinished.current = undefined;
    setSource(undefined);
  };

  const remember = (reading: Reading, source: Source) => {
    // A look at the wrong file must not cost the choices made for the right one.
    if (Object.keys(reading.settings).length > 0) unfinished.current = recordOf(reading, source);
  };
  const forget = (source: Source) => {
    unfinished.current = undefined;
    begin({ ...source, settings: {} });
  };

  const earlier = [unfinished.current, entry].flatMap((one) => (one ? [{ settings: {}, mapping: {}, ...one }] : []));
  const file = sourceOf(entry);
  const heading = entry?.mapping?.file ? t('howRead', { source: entry.mapping.file }) : t('howPasted');
  const describe = () => describeMapping(entry?.mapping ?? {}, entry?.settings ?? {}, namedColumns(props));
  const text = stored?.text;
  return (
    <div class="table-field" ref={element} data-table={binding.path}>
      <div onPasteCapture={interceptPaste}>
        <InputNotes.Provider value={entry && (() => [`${heading}:`, ...describe()])}>
          {props.children}
        </InputNotes.Provider>
      </div>
      {binding.problem?.others && (
        <OtherFaults path={binding.path} faults={binding.problem.others} columns={props.columns} />
      )}
      {entry && (
        <details class="table-record">
          <summary>{heading}</summary>
          <ul>
            {describe().map((line, index) => (
              <li key={index}>{line}</li>
            ))}
          </ul>
          {editable && !file && <p class="note">{t('importToChange')}</p>}
        </details>
      )}
      {editable && (
        <div class="button-row table-actions">
          <FileButton label={t('importFile')} primary={Boolean(stored?.file)} onFile={takeFile} />
          <button type="button" onClick={() => setPasting(true)}>
            {t('pasteCells')}
          </button>
          {file && (
            <button type="button" class="quiet" onClick={() => begin(file)}>
              {t('changeReading')}
            </button>
          )}
          {!file && typeof text === 'string' && (readLabel ?? binding.problem) && (
            <button type="button" onClick={() => begin({ content: new Blob([text]), ...ofModel })}>
              {readLabel ?? t('readAgain')}
            </button>
          )}
          {props.actions}
        </div>
      )}
      {isPasting && <PasteDialog onPaste={takeText} onClose={() => setPasting(false)} />}
      {source && (
        <ImportDialog
          key={source.key}
          source={source}
          destination={props}
          earlier={earlier}
          onRead={(reading) => remember(reading, source)}
          onFile={takeFile}
          onForget={() => forget(source)}
          onAccept={(reading) => accept(reading, source)}
          onClose={() => setSource(undefined)}
        />
      )}
    </div>
  );
}
