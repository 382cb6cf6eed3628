import { toPath } from '../lib/path';
import { translate } from '../locales';
import type { Problem } from '../state/model';
import type { TableColumn } from './columns';
import { t } from './text';
import { roleLabel } from './words';

const MAX_SHOWN = 200;

interface OtherFaultsProps {
  /** Of the table. */
  path: string;
  faults: readonly Problem[];
  columns: readonly TableColumn[];
}

/** The faults of a table after the first, which its grid or summary shows. */
export function OtherFaults({ path, faults, columns }: OtherFaultsProps) {
  const line = (fault: Problem, index: number) => {
    const [row, key = ''] = toPath(fault.path.slice(path.length));
    const kind = columns.find((column) => column.key === key)?.kind;
    return (
      <li key={index}>
        {typeof row === 'number' && t('inRow', { row: row + 1, column: roleLabel(String(key), columns) })}{' '}
        {translate(fault, kind === 'date' ? undefined : kind)}
      </li>
    );
  };
  return (
    <div class="other-faults" tabIndex={0} role="group" aria-label={t('otherFaults')}>
      {t('otherFaults')}
      <ul>
        {faults.slice(0, MAX_SHOWN).map(line)}
        {faults.length > MAX_SHOWN && <li>…</li>}
      </ul>
    </div>
  );
}
