import { useEffect, useMemo } from 'preact/hooks';
import { limits } from '../../generated/facts';
import { statementOf } from '../../locales/messages';
import { Dialog, type Problem } from '../../ui';
import { FileButton } from '../file-button';
import { type Reading, TableReader, UNREADABLE } from '../reading/reader';
import type { Precedent } from '../reading/settings';
import { useReading } from '../reading/use-reading';
import type { Source } from '../sources';
import { t as fieldText } from '../text';
import { BadCells } from './bad-cells';
import './dialog.css';
import { Labels } from './labels';
import { FileLayout, SheetChoice } from './layout';
import { Outcome } from './outcome';
import type { Destination } from './parts';
import { Questions } from './questions';
import { Rates } from './rates';
import { Roles } from './roles';
import { t } from './text';

interface ImportDialogProps {
  source: Source;
  destination: Destination;
  /** How earlier files for this table were read, the latest first. */
  earlier: readonly Precedent[];
  onRead: (reading: Reading) => void;
  onFile: (file: File) => void;
  /** Starts again, without the choices made for an earlier file. */
  onForget: () => void;
  onAccept: (reading: Reading) => void;
  onClose: () => void;
}

const explain = (problem: Problem) => (problem.code === UNREADABLE ? t('unreadable') : statementOf(problem));

/** Shows what was read of a file, and takes the choices that settle how to read it. */
export function ImportDialog({ source, destination, earlier, ...events }: ImportDialogProps) {
  const { size } = source.content;
  const isTooLarge = size > limits.table_bytes;
  const reader = useMemo(
    () => (isTooLarge ? undefined : new TableReader(source, destination.table, destination.choices)),
    [source],
  );
  const { reading, settings, refusal, isBusy, change, changeLayout } = useReading(reader, earlier);
  useEffect(() => reading && events.onRead(reading), [reading]);

  const problem = refusal ?? reading?.preview.problem;
  const complaint = isTooLarge
    ? t('tooLarge', { size: Math.ceil(size / 1e6), most: limits.table_bytes / 1e6 })
    : problem && explain(problem);
  const part = reading && { ...reading, destination, settings, change, changeLayout };
  const hasColumns = !refusal && reading !== undefined && (reading.preview.headers.length > 0 || !problem);
  const ready = !isBusy && !refusal && reading?.preview.table ? reading : undefined;
  const title = t('importInto', { source: source.name ?? fieldText('pastedCells'), table: destination.label });

  return (
    <Dialog wide title={title} onClose={events.onClose}>
      <div class="table-import" aria-busy={isBusy}>
        {reading?.isRecalled && (
          <p class="notice table-recalled">
            {t('recalled')}
            <button type="button" onClick={events.onForget}>
              {t('forget')}
            </button>
          </p>
        )}
        {part && <SheetChoice {...part} />}
        <div role="alert">{complaint && <p class="notice problem">{complaint}</p>}</div>
        {part && hasColumns && (
          <>
            <Questions {...part} />
            <Labels {...part} />
            <Rates {...part} />
            <BadCells {...part} />
            <div class="table-reading">
              <Roles {...part} />
              <Outcome {...part} />
            </div>
          </>
        )}
        {part && <FileLayout {...part} />}
        <div class="button-row table-verdict">
          <button type="button" class="primary" disabled={!ready} onClick={() => ready && events.onAccept(ready)}>
            {ready ? t('useRows', { count: ready.preview.mapping.rows ?? 0 }) : t('useTable')}
          </button>
          <FileButton label={t('chooseAgain')} onFile={events.onFile} />
          <span class="note" role="status">
            {t(isBusy ? 'reading' : ready || complaint ? 'staysHere' : 'settleFirst')}
          </span>
        </div>
      </div>
    </Dialog>
  );
}
