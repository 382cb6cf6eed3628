// Computes models and draws their results in full, for a workbook or a report to take what it needs.
import { render } from 'preact';
import { Registry } from '../lib/registry';
import { NotFetched } from '../sharing/load-model';
import { engine } from '../state/engine';
import { type Model, type Problem, type Report, sameData } from '../state/model';
import { toProblem } from '../state/runner';
import { pendingQueries, pendingRuns } from '../state/use-engine';
import { currentModel, shownRun } from '../state/workspace';
import type { Analysis } from '../ui/analysis';
import { analysisOf, loadPagesFor, titleOf } from '../ui/analysis-registry';
import { Expanded, resultsExpanded } from '../ui/expanded';
import type { InputEntry } from '../ui/form/context';
import { inTermsOf } from '../ui/model-terms';
import { needsOf } from '../ui/origin';
import { type Exportable, Exports, shownExports } from '../ui/results/exports';
import { listInputs, ResultsView } from '../ui/views';
import { withoutRepeats } from './followed';

/** What a workbook or a report is of: one model, or a project. */
export interface Cover {
  title: string;
  notes?: string | null | undefined;
}

interface Outcome {
  /** The inputs that gave the report. */
  model: Model;
  report?: Report;
  problem?: Problem;
  /** The form has moved on from `model`. */
  isStale?: boolean;
  /** The results as drawn, with every tab open. */
  drawn?: Element | null;
  exports: Exportable[];
}

export interface Findings extends Outcome {
  title: string;
  analysis: Analysis;
  inputs: InputEntry[];
}

/** Is called in the model's own currency and period, and must be done with the findings when it returns. */
type Take<T> = (findings: Findings) => T;

export interface Watch {
  signal: AbortSignal;
  /** Told each model's place in the list as its turn comes. */
  onModel: (index: number) => void;
}

const POLL_MS = 30;

function hand<T>(outcome: Outcome, take: Take<T>): T {
  const { model } = outcome;
  const analysis = analysisOf(model);
  return take({ ...outcome, analysis, title: titleOf(model), inputs: listInputs(analysis, model) });
}

/** Waits for what results compute for themselves, such as a check by another method. */
async function settle(signal: AbortSignal): Promise<void> {
  do {
    await new Promise((resume) => setTimeout(resume, POLL_MS));
    signal.throwIfAborted();
  } while (pendingRuns.list().length + pendingQueries.list().length > 0);
}

/** The open model as it is on show, with the level and the checks that the reader chose. */
export async function takeShown<T>(take: Take<T>, ready: () => Promise<void>): Promise<T> {
  const wasExpanded = resultsExpanded.get();
  resultsExpanded.set(true);
  try {
    await ready();
    const { model: computed = currentModel(), report, stale } = shownRun.get() ?? {};
    // Notes change no figure, so they may be newer than the run.
    const model = { ...currentModel(), analysis: computed.analysis, imports: computed.imports };
    const drawn = document.querySelector('#results .figures');
    return hand({ model, exports: shownExports.list(), ...(report && { report, drawn, isStale: stale }) }, take);
  } finally {
    resultsExpanded.set(wasExpanded);
  }
}

async function takeUnseen<T>(model: Model, take: Take<T>, signal: AbortSignal): Promise<T> {
  if (needsOf(model).length > 0) return inTermsOf(model, () => hand({ model, exports: [] }, take));
  let report: Report;
  try {
    report = await engine().run(model, { signal });
  } catch (error) {
    signal.throwIfAborted();
    return inTermsOf(model, () => hand({ model, problem: toProblem(error), exports: [] }, take));
  }
  const [drawn, exports] = [document.createElement('div'), new Registry<Exportable>()];
  const draw = () =>
    render(
      <Exports.Provider value={exports}>
        <Expanded.Provider value={true}>
          <ResultsView analysis={analysisOf(model)} model={model} report={report} />
        </Expanded.Provider>
      </Exports.Provider>,
      drawn,
    );
  try {
    inTermsOf(model, draw);
    await settle(signal);
    return inTermsOf(model, () => {
      // What was redrawn during the wait is in the open model's terms.
      draw();
      return hand({ model, report, drawn, exports: exports.list() }, take);
    });
  } finally {
    render(null, drawn);
  }
}

/** One model after another. A model that is refused has its reason in place of a report. */
export async function gather<T>(models: readonly Model[], take: Take<T>, { signal, onModel }: Watch): Promise<T[]> {
  const taken: T[] = [];
  const takeOnce: Take<T> = (findings) =>
    take({ ...findings, inputs: withoutRepeats(findings.inputs, findings.model, models) });
  for (const [index, model] of models.entries()) {
    onModel(index);
    await loadPagesFor(model).catch(() => {
      throw new NotFetched();
    });
    const isShown = shownRun.get() !== undefined && sameData(model, currentModel());
    taken.push(await (isShown ? takeShown(takeOnce, () => settle(signal)) : takeUnseen(model, takeOnce, signal)));
  }
  return taken;
}
