import { type ComponentChildren, render } from 'preact';
import { useErrorBoundary, useLayoutEffect } from 'preact/hooks';
import { Registry } from '../lib/registry';
import { t } from '../locales/frame';
import type { Model, Report } from '../state/model';
import { type Analysis, uneditedExample } from './analysis';
import { Expanded } from './expanded';
import { type FormHost, FormProvider, type InputEntry } from './form/context';
import { TermArea } from './glossary/term';
import { Printed } from './results/printed';
import { ShownWarnings } from './results/warnings';

/** A model from a file may have any shape. If it cannot be drawn, the rest of the page, and Undo, must still work. */
function ErrorBoundary({ subject, children }: { subject: unknown; children: ComponentChildren }) {
  const [error, retry] = useErrorBoundary((thrown) => console.error(thrown)) as [unknown, () => void];
  useLayoutEffect(() => void (error && retry()), [subject]);
  return error ? <p class="notice problem">{t('cannotDraw')}</p> : <>{children}</>;
}

export function FormView({ analysis, host }: { analysis: Analysis; host: FormHost }) {
  return (
    <ErrorBoundary subject={host.model}>
      <FormProvider host={host}>
        <TermArea.Provider value={analysis.area}>
          <analysis.Form input={host.model.analysis[analysis.name]} />
        </TermArea.Provider>
      </FormProvider>
    </ErrorBoundary>
  );
}

/** The analysis's own results with their warnings, and a paper's figures if the model is its example. */
export function ResultsView({ analysis, model, report }: { analysis: Analysis; model: Model; report: Report }) {
  const printed = uneditedExample(analysis, model)?.printed?.(report.result);
  return (
    <ErrorBoundary subject={report}>
      <TermArea.Provider value={analysis.area}>
        <ShownWarnings.Provider value={{ warnings: report.warnings, Remedy: analysis.Remedy }}>
          <analysis.Results
            input={model.analysis[analysis.name]}
            result={report.result}
            model={model}
            report={report}
          />
        </ShownWarnings.Provider>
      </TermArea.Provider>
      {printed && <Printed {...printed} />}
    </ErrorBoundary>
  );
}

/** Every input of a model, folded ones included, found by drawing its form out of sight. Call it outside a render. */
export function listInputs(analysis: Analysis, model: Model): InputEntry[] {
  const inputs = new Registry<InputEntry>();
  const ignore = () => undefined;
  const holder = document.createElement('div');
  render(
    <Expanded.Provider value={true}>
      <FormView analysis={analysis} host={{ model, inputs, edit: ignore, raise: ignore }} />
    </Expanded.Provider>,
    holder,
  );
  const entries = inputs.list().filter((entry) => entry.text !== undefined);
  render(null, holder);
  return entries;
}
