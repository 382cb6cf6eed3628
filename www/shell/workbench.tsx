import { useLayoutEffect } from 'preact/hooks';
import { t } from '../locales/frame';
import type { Model } from '../state/model';
import { editModel, shownRun } from '../state/workspace';
import type { Analysis } from '../ui/analysis';
import { useLiveResults } from '../ui/live-results';
import { FormView } from '../ui/views';
import { Heading } from './heading';

/** One analysis at work: its form, and results that follow it. Key it by the model opened. */
export function Workbench({ analysis, model }: { analysis: Analysis; model: Model }) {
  const { state, shown, outdated, pane, form } = useLiveResults(analysis, model);
  useLayoutEffect(() => {
    shownRun.set(shown && { ...shown, stale: outdated });
    return () => shownRun.set(undefined);
  }, [shown, outdated]);

  return (
    <main class={analysis.wideForm ? 'workbench wide-form' : 'workbench'}>
      <Heading analysis={analysis} model={model} />
      <section class="inputs" aria-labelledby="inputs-heading">
        <h2 id="inputs-heading" class="unseen">
          {t('inputs')}
        </h2>
        <FormView analysis={analysis} host={{ model, edit: editModel, ...form }} />
      </section>
      <section class="results" id="results" tabIndex={-1} aria-labelledby="results-heading" data-state={state}>
        <h2 id="results-heading" class="unseen">
          {t('results')}
        </h2>
        {pane}
      </section>
    </main>
  );
}
