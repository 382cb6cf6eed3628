import { useContext } from 'preact/hooks';
import type { Frequency, Lda, Severity } from '../../generated/types';
import { getAt } from '../../lib/path';
import { common, format } from '../../locales';
import { t as frameText } from '../../locales/frame';
import { DataTable, Expanded } from '../../ui';
import { cellName, familyLabel, familyOf, parametersOf, partsOf } from './families';
import { t } from './text';

interface Parameter {
  family: string;
  label: string;
  value: number;
}

/** With those of the distribution inside it, if it is made from another. */
function parametersIn(distribution: Frequency | Severity): Parameter[] {
  const name = familyOf(distribution);
  const at = (key: string) => getAt(distribution, [name, key]);
  const [family, inner, losses] = [familyLabel(name), at('body') ?? at('severity'), at('losses')];
  if (Array.isArray(losses)) return [{ family, label: t('losses'), value: losses.length }];
  const own = parametersOf(name)
    .filter(({ key, optional }) => !optional || at(key))
    .map(({ key, label }) => ({ family, label, value: Number(at(key)) }));
  const parts = partsOf(distribution).flatMap(({ weight, severity }, index) => [
    { family: `${family}: ${t('partNumber', { number: index + 1 })}`, label: t('weight'), value: weight },
    ...parametersIn(severity),
  ]);
  return [...own, ...parts, ...(inner ? parametersIn(inner as Severity) : [])];
}

/** The loss model behind a figure, where the form does not list it. It is for exports: a report prints it with the inputs. */
export function ParametersInUse({ lda, owner }: { lda: Lda; owner?: string }) {
  if (!useContext(Expanded)) return null;
  const rows = lda.cells.flatMap((cell, index) =>
    [cell.frequency, cell.severity].flatMap(parametersIn).map((row) => ({ ...row, cell: cellName(cell, index) })),
  );
  return (
    <div class="parameters-in-use">
      <DataTable
        title={[owner, t('parametersInUse')].filter(Boolean).join(' · ')}
        rows={rows}
        columns={[
          { label: common('name'), kind: 'text', value: ({ cell }) => cell },
          { label: t('family'), kind: 'text', value: ({ family }) => family },
          { label: t('parameter'), kind: 'text', value: ({ label }) => label },
          { label: frameText('value'), value: ({ value }) => value, show: ({ value }) => format.number(value, 6) },
        ]}
      />
    </div>
  );
}
