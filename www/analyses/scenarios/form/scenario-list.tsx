import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { limits } from '../../../generated/facts';
import type { ScenarioResult, Scenarios, ScenariosResult } from '../../../generated/types';
import { Importer } from '../../../import/importer';
import { getAt, listOf, toPath } from '../../../lib/path';
import { shownRun } from '../../../state/workspace';
import { Scope, useBinding, useInput, useStore } from '../../../ui';
import { Note } from '../../../ui/form/field';
import { Pager, usePage } from '../../../ui/pager';
import { NEW_ROW, type Row, scenarioName, tableColumns } from '../answers';
import { hasAnswers, hasControl, meaningOf, rateInWords, roughly, sizeInWords } from '../in-words';
import { t as echoText } from '../text/echo';
import { t } from '../text/form';
import { afterImport, without, withNewRow } from './edits';
import { ScenarioFields } from './scenario-fields';

const PAGE = 10;

/** By row, and not by place: a result on show may be older than the list, and holds only for the rows it was given. */
function useEchoes(): Map<unknown, ScenarioResult | undefined> {
  const run = useStore(shownRun);
  const rows = listOf(getAt(run?.model, ['analysis', 'scenarios', 'scenarios']));
  return new Map(rows.map((row, index) => [row, (run?.report.result as ScenariosResult).scenarios[index]]));
}

/** Each scenario in words, with what it comes to. One at a time is open for its answers. */
export function ScenarioList({ input, rows }: { input: Scenarios; rows: readonly Row[] }) {
  const whole = useBinding<Scenarios>('');
  const binding = useBinding<unknown>('scenarios');
  const { id, message } = useInput(binding, { label: t('scenarios'), text: String(rows.length) });
  const [open, setOpen] = useState<number | undefined>(rows.length === 1 ? 0 : undefined);
  const [search, setSearch] = useState('');
  const list = useRef<HTMLDivElement>(null);
  const focusNext = useRef<string>();
  const echoes = useEchoes();

  const nameAt = (index: number) => scenarioName(rows[index]?.['name'], index);
  const canSearch = rows.length > PAGE;
  const words = canSearch ? search.toLowerCase().split(/\s+/) : [];
  // The open scenario stays while its name is being changed.
  const found = [...rows.keys()].filter(
    (index) => index === open || words.every((word) => nameAt(index).toLowerCase().includes(word)),
  );
  const page = usePage(found.length, PAGE);
  const goTo = (index: number, focus?: string) => {
    focusNext.current = focus;
    setSearch('');
    setOpen(index);
    page.reveal(index);
  };

  const [step] = toPath(binding.problem?.path.slice(binding.path.length) ?? '');
  const faulty = typeof step === 'number' && step < rows.length ? step : undefined;
  useLayoutEffect(() => {
    // A refusal comes after a pause, and must not close a scenario that is being typed in.
    const isTyping = list.current?.querySelector('.scenario-fields')?.contains(document.activeElement);
    if (faulty !== undefined && faulty !== open && !isTyping) goTo(faulty);
  }, [faulty]);
  useLayoutEffect(() => {
    const target = focusNext.current && list.current?.querySelector<HTMLElement>(focusNext.current);
    if (!target) return;
    focusNext.current = undefined;
    target.focus();
  });

  const add = () => {
    whole.set(withNewRow(input));
    goTo(rows.length, `[name="${binding.path}[${rows.length}].name"]`);
  };
  const remove = (index: number) => {
    const isLast = rows.length === 1;
    whole.set(isLast ? { ...input, scenarios: [NEW_ROW] } : without(input, index));
    setOpen(isLast ? 0 : undefined);
    list.current?.focus({ preventScroll: true });
  };

  const findLabel = t('find', { count: rows.length });
  return (
    <Importer<Scenarios>
      path="scenarios"
      table="scenarios.scenarios"
      label={t('scenarios')}
      columns={tableColumns()}
      stored={undefined}
      onImport={afterImport}
    >
      <div class="scenario-list" id={id} ref={list} tabIndex={-1}>
        {canSearch && (
          <input
            type="search"
            aria-label={findLabel}
            placeholder={findLabel}
            value={search}
            onInput={({ currentTarget }) => (setSearch(currentTarget.value), setOpen(undefined), page.reveal(0))}
          />
        )}
        <ul aria-label={t('scenarios')}>
          {page.indices.map((place) => {
            const index = found[place] ?? 0;
            const row = rows[index] ?? {};
            const isOpen = index === open;
            const echo = isOpen ? undefined : echoes.get(row);
            return (
              <li key={index} class={index === faulty ? 'faulty' : undefined}>
                <button type="button" aria-expanded={isOpen} onClick={() => setOpen(isOpen ? undefined : index)}>
                  <b>{nameAt(index)}</b>
                  <small>
                    {hasAnswers(row) ? `${rateInWords(row)}; ${sizeInWords(row)}.` : echoText('unanswered')}
                  </small>
                  {echo && <span class="echo">{echoText('thatMeans', { meaning: meaningOf(echo.inherent) })}</span>}
                  {echo && hasControl(echo) && (
                    <small>{echoText('controlled', { mean: roughly(echo.residual.expected_loss) })}</small>
                  )}
                </button>
                {isOpen && (
                  <Scope path={['scenarios', index]}>
                    <ScenarioFields row={row} onRemove={() => remove(index)} />
                  </Scope>
                )}
              </li>
            );
          })}
        </ul>
        {found.length === 0 && rows.length > 0 && <p class="note">{t('noneFound')}</p>}
        <Note id={id} message={message && (faulty === undefined ? message : `${nameAt(faulty)}: ${message}`)} />
        <div class="button-row">
          {message && faulty !== undefined && (
            <button type="button" onClick={() => goTo(faulty, '[aria-invalid="true"]')}>
              {t('show', { name: nameAt(faulty) })}
            </button>
          )}
          {rows.length < limits.cells ? (
            <button type="button" class="quiet" onClick={add}>
              + {t('add')}
            </button>
          ) : (
            <span class="note">{t('full', { most: limits.cells })}</span>
          )}
          <Pager page={page} what={t('scenarios')} />
        </div>
      </div>
    </Importer>
  );
}
