import { useMemo, useState } from 'preact/hooks';
import { Registry } from '../lib/registry';
import { useStore } from '../lib/store';
import { language, translate } from '../locales';
import { t } from '../locales/frame';
import type { Model, Problem } from '../state/model';
import { type Run, useRun } from '../state/use-engine';
import type { Analysis } from './analysis';
import { Expanded, resultsExpanded } from './expanded';
import { useFirstFigures } from './first-figures';
import { type InputEntry, useOwner } from './form/context';
import { Choices } from './results/choice';
import { Progress } from './results/progress';
import { FirstTiles } from './results/tiles';
import { ResultsView } from './views';

/** Results that follow a model, and what its form needs in order to show a refusal. */
export function useLiveResults(analysis: Analysis, model: Model, isReady = true) {
  const run = useRun(isReady ? model : null, { looksFirst: true });
  const inputs = useMemo(() => new Registry<InputEntry>(), []);
  const [raised, raise] = useState<Problem>();
  const problem = raised ?? run.problem;
  const owner = useOwner(inputs, problem);
  const stale = problem !== undefined || run.status === 'cancelled';
  const current = run.last?.model.analysis === model.analysis;

  // Title and currency change no figure, so they reach the results without waiting for a run.
  const shown = useMemo(
    () => run.last && { report: run.last.report, model: { ...model, analysis: run.last.model.analysis } },
    [run.last, model.title, model.currency],
  );
  // The same element each time spares the charts a redraw on every keystroke.
  const results = useMemo(() => shown && <ResultsView analysis={analysis} {...shown} />, [shown, language.get()]);
  const expanded = useStore(resultsExpanded);
  // Expanded results are on their way to paper or a file, where first figures must not go.
  const { choices, tiles } = useFirstFigures(analysis, model, expanded || stale ? undefined : run.first);

  const state = stale ? 'stale' : run.status === 'done' && current ? 'done' : 'running';
  const pane = (
    <>
      <div class="run-status">
        <div role="status">{stale && <StaleNotice run={run} problem={problem} owner={owner} />}</div>
        <Progress run={run} />
      </div>
      <div class={tiles ? 'figures behind' : 'figures'}>
        <Expanded.Provider value={expanded}>
          <Choices.Provider value={choices}>
            <FirstTiles.Provider value={tiles}>
              {results ?? (!stale && <p class="awaiting">{t('computing')}</p>)}
            </FirstTiles.Provider>
          </Choices.Provider>
        </Expanded.Provider>
      </div>
    </>
  );
  return { state, shown, outdated: stale || !current, pane, form: { inputs, problem, ownerId: owner?.id, raise } };
}

interface StaleNoticeProps {
  run: Run;
  problem: Problem | undefined;
  owner: InputEntry | undefined;
}

function StaleNotice({ run, problem, owner }: StaleNoticeProps) {
  const showOwner = () => {
    const element = document.getElementById(owner?.id ?? '');
    (element?.querySelector<HTMLElement>('[aria-invalid="true"]') ?? element)?.focus();
  };
  const isEngineFault = !problem || problem.code.startsWith('engine_');
  return (
    <p class="notice problem">
      <span>
        {!problem && t('cancelled')}
        {problem && (!owner || !run.last) && translate(problem)}{' '}
        {problem?.path && !owner && <code>{problem.path}</code>} {run.last && t('stale')}
      </span>
      {owner && (
        <button type="button" onClick={showOwner}>
          {t('correct', { label: owner.label })}
        </button>
      )}
      {isEngineFault && (
        <button type="button" onClick={run.restart}>
          {t('runAgain')}
        </button>
      )}
    </p>
  );
}
