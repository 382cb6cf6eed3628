import { createStore } from '../lib/store';
import { announce } from '../sharing/notices';
import { pendingRuns } from '../state/use-engine';
import { currentModel, shownRun } from '../state/workspace';
import { analysisOf } from '../ui/analysis-registry';
import { isFramed } from '../ui/clipboard';
import { resultsExpanded } from '../ui/expanded';
import type { InputEntry } from '../ui/form/context';
import { listInputs } from '../ui/views';
import { t } from './text';

/** While the page is laid out for paper: the inputs that gave the figures on show. */
export const printLayout = createStore<{ inputs: InputEntry[]; wasExpanded: boolean } | undefined>(undefined);
let printings = 0;

function enterPrintLayout(): void {
  const model = shownRun.get()?.model ?? currentModel();
  const wasExpanded = printLayout.get()?.wasExpanded ?? resultsExpanded.get();
  printLayout.set({ inputs: listInputs(analysisOf(model), model), wasExpanded });
  resultsExpanded.set(true);
}

function leavePrintLayout(): void {
  const paper = printLayout.get();
  if (paper) resultsExpanded.set(paper.wasExpanded);
  printLayout.set(undefined);
}

/** The browser's own Print command gives the report too. */
export function startPrinting(): void {
  addEventListener('beforeprint', () => {
    printings += 1;
    enterPrintLayout();
  });
  addEventListener('afterprint', leavePrintLayout);
}

const pause = () => new Promise((resume) => setTimeout(resume, 50));

/** Unlike the browser's command, this waits for the figures that closed tabs have yet to compute. */
export async function printReport(): Promise<void> {
  announce('output', { text: () => t('preparing') });
  enterPrintLayout();
  do await pause();
  while (pendingRuns.list().length > 0);
  announce('output', undefined);
  enterPrintLayout();
  await pause();

  const before = printings;
  print();
  if (printings > before) return;
  leavePrintLayout();
  if (isFramed()) announce('output', { text: () => t('noPrinting'), isProblem: true });
}
