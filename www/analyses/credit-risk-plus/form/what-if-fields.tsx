import { useState } from 'preact/hooks';
import { limits } from '../../../generated/facts';
import type { CreditRiskPlus, CreditRiskPlusResult } from '../../../generated/types';
import { t as frame } from '../../../locales/frame';
import { shownRun } from '../../../state/workspace';
import { EditButton, Group, useBinding, useInput, useStore } from '../../../ui';
import { controlProps, FieldFrame } from '../../../ui/form/field';
import { largest } from '../largest';
import { openingLevel } from '../opening-level';
import { t } from '../text/form';

/** The model counts rows from 0 and the reader from 1. Other text is kept, for the engine to refuse. */
const readRows = (text: string) =>
  (text.match(/[^\s,;]+/g) ?? []).map((word) => (/^\d+$/.test(word) ? Number(word) - 1 : word));
const showRows = (rows: unknown) =>
  Array.isArray(rows) ? rows.map((row) => (typeof row === 'number' ? row + 1 : String(row))).join(', ') : '';

/** After a row of the table is removed, each what-if still means the same obligors. */
export function withoutRow(input: CreditRiskPlus, removed: number): CreditRiskPlus {
  const without = input.without
    ?.map((rows) => rows.filter((row) => row !== removed).map((row) => (row > removed ? row - 1 : row)))
    .filter((rows) => rows.length > 0);
  return { ...input, without };
}

export function WhatIfFields() {
  const { value } = useBinding<unknown>('without');
  const lists: unknown[] = Array.isArray(value) ? value : [];
  const run = useStore(shownRun);
  const result = run?.model.analysis['credit_risk_plus'] ? (run.report.result as CreditRiskPlusResult) : undefined;
  const addTop = (values: readonly number[] = []) => [...lists, largest(values, 2).sort((a, b) => a - b)];
  return (
    <Group label={t('whatIf')} path="without" hint={t('whatIfHint')}>
      {lists.map((_, index) => {
        const label = t('caseNumber', { number: index + 1 });
        return (
          <div class="with-button" key={index}>
            <RowsField index={index} label={label} />
            <EditButton path="" label={frame('removeNamed', { name: label })} change={() => lists.toSpliced(index, 1)}>
              ×
            </EditButton>
          </div>
        );
      })}
      {lists.length < limits.what_ifs && (
        <div class="button-row">
          <EditButton path="" change={() => addTop(result && openingLevel(result.levels)?.contributions)}>
            + {t('addRiskiest')}
          </EditButton>
          <EditButton path="" change={() => addTop(result?.obligors.map(({ exposure }) => exposure))}>
            + {t('addLargest')}
          </EditButton>
        </div>
      )}
    </Group>
  );
}

function RowsField({ index, label }: { index: number; label: string }) {
  const binding = useBinding<unknown>([index]);
  const [draft, setDraft] = useState<string>();
  const text = showRows(binding.value);
  const { id, message: refusal } = useInput(binding, { label, text });
  if (binding.access === 'hidden') return null;
  const message = refusal && t('badRows');
  return (
    <FieldFrame id={id} label={label} message={message}>
      <input
        {...controlProps(id, binding.path, message)}
        type="text"
        autocomplete="off"
        readOnly={binding.access === 'locked'}
        value={draft !== undefined && showRows(readRows(draft)) === text ? draft : text}
        onInput={({ currentTarget }) => {
          setDraft(currentTarget.value);
          binding.set(readRows(currentTarget.value), true);
        }}
        onBlur={() => setDraft(undefined)}
      />
    </FieldFrame>
  );
}
