import { limits } from '../../generated/facts';
import { reasonOf } from '../../locales/messages';
import { isBadCell } from '../reading/ambiguities';
import { Ask, Check } from './controls';
import type { PartProps } from './parts';
import { t } from './text';

/** Every bad cell by the file's own line, and the choice to go on without their rows. */
export function BadCells({ preview: { faults, bad_row_count: count }, settings, change }: PartProps) {
  if (faults.length === 0) return null;
  const cells = faults.filter(isBadCell);
  const isLeftOut = settings.bad_rows === 'leave_out';
  const leaveOut = count > 0 && (
    <Check
      name="bad_rows"
      isOn={isLeftOut}
      onChange={(isOn) => change({ ...settings, bad_rows: isOn ? 'leave_out' : null })}
    >
      {t(cells.length === faults.length ? 'leaveOut' : cells.length > 0 ? 'leaveAllOut' : 'leaveRestOut', { count })}
    </Check>
  );
  if (cells.length === 0) return <>{leaveOut}</>;
  return (
    <Ask question={t('badCells')} state={isLeftOut ? 'settled' : 'open'}>
      <div class="table-sample table-faults" tabIndex={0} role="group" aria-label={t('badCells')}>
        <table>
          <thead>
            <tr>
              {(['line', 'column', 'cell', 'fault'] as const).map((key) => (
                <th key={key} scope="col">
                  {t(key)}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {cells.map(({ line, column, text, problem }, index) => (
              <tr key={index}>
                <th scope="row">{line}</th>
                <td>{column}</td>
                <td>{text}</td>
                <td>{problem.code === 'not_number' ? t('notNumber') : reasonOf(problem)}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {cells.length >= limits.shown_faults && <p class="note">{t('firstFaults', { count: cells.length })}</p>}
      {leaveOut}
      {leaveOut && <p class="note">{t('orMend')}</p>}
    </Ask>
  );
}
