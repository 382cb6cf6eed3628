// Brings back the last visit's work, and opens what comes from outside without losing any.
import { builtInModel } from '../hosting/calculator';
import { importDropped } from '../import/drops';
import { analysisName, type Model, sameData } from '../state/model';
import { currentHistory, currentModel, openModel, selectAnalysis, startWorkspace, workspace } from '../state/workspace';
import { registeredAnalyses, titleOf } from '../ui/analysis-registry';
import { Autosave } from './autosave';
import { EarlierWork } from './earlier-work';
import { acceptDrops, isOtherPage, readModelFile, saveModel } from './files';
import { linkKind, readFragment } from './link';
import { loadModel, parseRenderable, reasonFor } from './load-model';
import { showModal } from './modal';
import { announce } from './notices';
import { t } from './text';
import { fingerprint, MAX_SAVED_LENGTH, type StorageFault } from './work-storage';

const STORAGE_FAULTS: Record<StorageFault, () => string> = {
  full: () => t('storageFull'),
  forbidden: () => t('storageForbidden'),
  oversized: () => t('tooLargeToKeep', { most: MAX_SAVED_LENGTH }),
};

let autosave: Autosave;
let original: Model | undefined;

/** The model that this saved calculator came with. */
export const originalModel = () => original;

export function builtInJson(): string | undefined {
  const model = builtInModel();
  return model === undefined || typeof model === 'string' ? model : JSON.stringify(model);
}

export async function restoreWork(): Promise<void> {
  const builtIn = builtInJson();
  if (builtIn) original = await loadModel(builtIn).catch(refuse(() => t('calculatorRefused')));
  const own = original ? [original] : [];
  const analyses = registeredAnalyses();
  const examples = analyses.flatMap(({ examples }) => examples.map(({ model }) => model));
  // Files opened from disk share one storage in some browsers, so each calculator's goes by its model.
  autosave = new Autosave(builtIn ? `calculator-${fingerprint(builtIn)}` : 'main', [...examples, ...own]);

  startWorkspace(
    analyses.map(
      ({ name, examples }) =>
        autosave.lastOpen(name, parseRenderable) ??
        own.find((model) => analysisName(model) === name) ??
        examples[0].model,
    ),
  );
  selectAnalysis(original ? analysisName(original) : (autosave.lastShown() ?? ''));
  if (original && !sameData(currentModel(), original)) {
    const actions = [{ label: () => t('showOriginal'), run: showOriginal }];
    announce('opening', { text: () => t('changedCalculator'), actions });
  }
  startAutosave();
}

function startAutosave(): void {
  autosave.watch();
  addEventListener('pagehide', () => autosave.flush());
  document.addEventListener('visibilitychange', () => autosave.flush());

  autosave.displaced.subscribe((model) => {
    const actions = model ? [{ label: () => t('bringBack'), run: () => bringBack(model) }] : [];
    announce('opening', model && { text: () => t('putAside', { title: titleOf(model) }), actions });
  });
  autosave.fault.subscribe((fault) => {
    const save = { label: () => t('saveModel'), run: () => saveModel(currentModel()) };
    const actions = fault === 'full' ? [save, { label: () => t('makeRoom'), run: showEarlierWork }] : [save];
    announce('storage', fault && { text: STORAGE_FAULTS[fault], isProblem: true, actions });
  });
}

function bringBack(model: Model): void {
  autosave.resume(model);
  autosave.displaced.set(undefined);
}

export function showOriginal(): void {
  if (original) open(original);
}

export function showEarlierWork(): void {
  autosave.flush();
  showModal((close) => <EarlierWork autosave={autosave} onClose={close} />);
}

function refuse(what: () => string) {
  return (error: unknown): undefined => {
    announce('opening', { text: () => `${what()} ${reasonFor(error)} ${t('nothingLost')}`, isProblem: true });
  };
}

function open(model: Model): void {
  const name = analysisName(model);
  if (sameData(currentHistory(name).present, model)) selectAnalysis(name);
  else {
    autosave.displaced.set(undefined);
    announce('opening', undefined);
    openModel(model);
  }
}

export async function openFile(file: File): Promise<void> {
  const refused = refuse(() => t('fileRefused', { name: file.name }));
  const model = await readModelFile(file).then(loadModel).catch(refused);
  if (!model) return;
  announce('opening', undefined);
  open(model);
}

async function openDropped(file: File): Promise<void> {
  const isTable = (await isOtherPage(file)) && importDropped(file);
  if (!isTable) await openFile(file);
}

function setFragment(fragment: string): void {
  try {
    history.replaceState(null, '', fragment);
  } catch {
    // A sandboxed frame may not touch its history.
  }
}

async function openLink(): Promise<void> {
  const fragment = location.hash;
  if (linkKind(fragment) === 'embed') return location.reload();
  if (linkKind(fragment) !== 'model') return;
  const refused = refuse(() => t('linkRefused'));
  const model = await readFragment(fragment).then(loadModel).catch(refused);
  if (!model || location.hash !== fragment) return;

  // The router would otherwise add a step to the history when the analysis changes.
  setFragment(`#${analysisName(model)}`);
  announce('opening', undefined);
  open(model);
  setFragment(fragment);
  // The address holds the link only while that is what the page shows, so a reload never takes back an edit.
  const linked = currentModel();
  const stop = workspace.subscribe(({ current }) => {
    if (currentModel() === linked) return;
    stop();
    if (location.hash === fragment) setFragment(`#${current}`);
  });
}

export async function startOpening(): Promise<void> {
  acceptDrops((file) => void openDropped(file));
  addEventListener('hashchange', () => void openLink());
  await openLink();
}
