import type { LeftOut, Message } from '../../generated/types';
import { statementOf } from '../../locales/messages';
import { keysOf, shownColumns } from '../columns';
import { Sample, showValue } from '../sample';
import { describeLeftOut, roleLabel } from '../words';
import { Check, toggled } from './controls';
import { FileLines, isLayoutAmbiguous } from './layout';
import { namedColumns, type PartProps } from './parts';
import { t } from './text';

const SHOWN_ROWS = 6;
const SHOWN_RATINGS = 30;
const MAX_LINES_TO_KEEP = 200;

/** What the file comes to: its first rows, the rows left out, and the reader's notes. */
export function Outcome(props: PartProps) {
  const { destination, preview, settings } = props;
  const rows = preview.first_rows.slice(0, preview.mapping.layout === 'by_rating' ? SHOWN_RATINGS : SHOWN_ROWS);
  const others = preview.series?.are_returns ? { label: '', kind: 'percent' as const } : destination.others;
  const keys = keysOf(rows);
  const shown = shownColumns(destination.columns, others, keys).filter(({ key }) => keys.includes(key));
  // Figures that wait on an answer would only be a guess.
  const isSettled = !preview.questions.some((question) => question.is_blocking);
  const named = ({ args, ...note }: Message) => ({
    ...note,
    args:
      typeof args['name'] === 'string' ? { ...args, name: roleLabel(args['name'], namedColumns(destination)) } : args,
  });
  return (
    <section>
      {!isSettled && !isLayoutAmbiguous(preview) && (
        <>
          <h3>{t('asItStands')}</h3>
          <FileLines preview={preview} />
        </>
      )}
      {isSettled && rows.length > 0 && (
        <>
          <h3>{t('understood')}</h3>
          <Sample
            label={t('understood')}
            head={shown.map((column) => column.label)}
            rows={rows.map((row) => shown.map((column) => showValue(row[column.key], column)))}
          />
        </>
      )}
      {preview.mapping.left_out?.map((group) => (
        <RowsLeftOut key={group.reason} {...props} group={group} />
      ))}
      {settings.keep && (
        <div class="table-left-out">
          {t('kept')}
          <KeepLines {...props} lines={settings.keep} />
        </div>
      )}
      {preview.notes
        .filter(({ code }) => code !== 'columns_ignored')
        .map((note, index) => (
          <p key={index} class="notice">
            {statementOf(named(note))}
          </p>
        ))}
    </section>
  );
}

function RowsLeftOut({ group, ...props }: PartProps & { group: LeftOut }) {
  const { preview, settings, change } = props;
  const isByUser = group.reason === 'chosen' || group.reason === 'bad_cell';
  return (
    <div class="table-left-out">
      {describeLeftOut(group)} {!isByUser && t('suchAs', { text: group.text })}
      {group.reason === 'chosen' && (
        <button type="button" class="quiet" onClick={() => change({ ...settings, leave_out: [] })}>
          {t('restore')}
        </button>
      )}
      {!isByUser && preview.mapping.layout !== 'by_rating' && (
        <details>
          <summary>{t('keepSome')}</summary>
          <KeepLines {...props} lines={group.lines.slice(0, MAX_LINES_TO_KEEP)} />
        </details>
      )}
    </div>
  );
}

function KeepLines({ lines, settings, change }: PartProps & { lines: readonly number[] }) {
  return (
    <div class="table-answers">
      {lines.map((line) => (
        <Check
          key={line}
          name="keep"
          value={line}
          isOn={settings.keep?.includes(line) ?? false}
          onChange={(isOn) => change({ ...settings, keep: toggled(settings.keep, line, isOn) })}
        >
          {t('keepLine', { line })}
        </Check>
      ))}
    </div>
  );
}
