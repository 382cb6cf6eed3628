// Brings back the last visit's work, and keeps this one's.
import { builtInModel, builtInPlace } from '../hosting/calculator';
import { type Project, sameData } from '../state/model';
import {
  currentEntry,
  currentProject,
  keptEntries,
  openModel,
  selectAnalysis,
  showProject,
  type Workspace,
  workspace,
} from '../state/workspace';
import { analysisNamed, loadAnalysis, titleOf } from '../ui/analysis-registry';
import { saveWork } from './files';
import { asProject, loadWork, refuse } from './load-model';
import { announce } from './notices';
import { autosave, openProject, startProjects } from './projects';
import { showProjects } from './projects-dialog';
import { askForPersistence, checkPersistence } from './storage/persistence';
import { RELEASED_PROJECT, releasedView } from './storage/released';
import { readJson, writeJson } from './storage/web-storage';
import { t } from './text';

/** What a tab had on show. */
interface View {
  project: string;
  recent: readonly string[];
  analysis?: string | undefined;
  /** The place in its menu of the example on show, if it was one. */
  example?: number | undefined;
}

let original: Project | undefined;

/** The project that this saved calculator came with. */
export const originalProject = () => original;

const openOriginal = (project: Project) => openProject(project, { storesOnChange: true, shown: builtInPlace() });

export function showOriginal(): void {
  announce('opening', undefined);
  if (original) void openOriginal(original);
}

/** A 53-bit hash. */
function fingerprint(text: string): string {
  let [low, high] = [0x811c9dc5, 0x9e3779b9];
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    low = Math.imul(low ^ code, 0x01000193);
    high = Math.imul(high ^ code, 0x5bd1e995);
    high ^= high >>> 15;
  }
  return ((high >>> 11) * 2 ** 32 + (low >>> 0)).toString(36);
}

export async function restoreWork(): Promise<void> {
  const builtIn = builtInModel();
  const json = builtIn === undefined || typeof builtIn === 'string' ? builtIn : JSON.stringify(builtIn);
  const refused = refuse(() => t('calculatorRefused'));
  if (json) original = await loadWork(json).then(asProject, refused);
  // Files opened from disk share one storage in some browsers, so each calculator's goes by what it came with.
  const scope = json ? `calculator-${fingerprint(json)}` : 'main';
  await startProjects(scope);
  reportStorage();

  const key = `tailcap.2.${scope}.view`;
  let view = readJson<View>(key, 'sessionStorage') ?? readJson<View>(key);
  if (!json && (await autosave().bringInReleased(t('earlierWork')))) {
    view = { project: RELEASED_PROJECT, ...releasedView() };
  } else if (!json) view ??= { project: '', recent: [], analysis: releasedView().analysis };
  await restoreView(view);
  const isStored = autosave()
    .projects.get()
    .some(({ id }) => id === workspace.get().project.id);
  if (original && isStored && !sameData(currentProject(), original)) {
    const actions = [{ label: () => t('showOriginal'), run: showOriginal }];
    announce('opening', { text: () => t('changedCalculator'), actions });
  }
  rememberView(key);
  followTabs(scope);
  keepOnLeaving();
  askOnceWorthKeeping();
}

async function restoreView(view: View | undefined): Promise<void> {
  const projects = autosave().projects.get();
  const wanted = projects.find(({ id }) => id === view?.project);
  // A calculator that was left on its original opens on it again.
  const id = (wanted ?? (original && view ? undefined : projects[0]))?.id;
  const copy = id === undefined ? undefined : await autosave().load(id);
  const recent = wanted && Array.isArray(view?.recent) ? view.recent : [];
  if (copy) showProject({ ...copy.project, recent });
  else if (original) return openOriginal(original);
  if (copy && !wanted) return;
  // If it cannot be fetched, another model stays on show.
  await loadAnalysis(view?.analysis ?? '').catch(() => undefined);
  const example = analysisNamed(view?.analysis ?? '')?.examples[view?.example ?? -1];
  if (example) openModel(example.model);
  else selectAnalysis(view?.analysis ?? '');
}

function viewOf({ project, current }: Workspace): View {
  const { present } = currentEntry().history;
  const isExample = present === currentEntry().preview;
  const examples = isExample ? analysisNamed(current)?.examples : undefined;
  const example = examples?.findIndex(({ model }) => model === present);
  const recent = project.recent.filter((id) => project.entries.some((entry) => entry.id === id));
  return { project: project.id, recent, analysis: current, example };
}

/** In the tab's own storage for a reload, and in the shared one for the next visit. */
function rememberView(key: string): void {
  let last: View | undefined;
  const remember = (now: Workspace) => {
    const view = viewOf(now);
    if (sameData(view, last)) return;
    last = view;
    writeJson(key, view, 'sessionStorage');
    writeJson(key, view);
  };
  remember(workspace.get());
  workspace.subscribe(remember);
}

function reportStorage(): void {
  autosave().fault.subscribe((fault) => {
    const save = { label: () => t('saveProject'), run: () => saveWork(currentProject()) };
    const makeRoom = { label: () => t('makeRoom'), run: showProjects };
    const text = () => t(fault === 'full' ? 'storageFull' : 'storageForbidden');
    announce('storage', fault && { text, isProblem: true, actions: fault === 'full' ? [save, makeRoom] : [save] });
  });
  autosave().forked.subscribe((model) => {
    if (model) announce('opening', { text: () => t('changedInTwoTabs', { title: titleOf(model) }) });
  });
}

function followTabs(scope: string): void {
  try {
    const channel = new BroadcastChannel(`tailcap.2.${scope}`);
    autosave().onStored = () => channel.postMessage('stored');
    // A hidden tab catches up when it is shown, and so computes nothing meanwhile.
    channel.onmessage = () => document.hidden || void autosave().refresh();
  } catch {
    // Each write still merges with what other tabs have stored.
  }
  document.addEventListener('visibilitychange', () => document.hidden || void autosave().refresh());
}

function keepOnLeaving(): void {
  const keep = () => {
    const isSafe = autosave().writeJournal();
    void autosave().flush();
    return isSafe;
  };
  addEventListener('pagehide', keep);
  document.addEventListener('visibilitychange', () => document.hidden && keep());
  addEventListener('beforeunload', (event) => {
    // Where nothing can be stored the page has said so, and waiting would not help.
    if (!keep() && autosave().fault.get() !== 'forbidden') event.preventDefault();
  });
}

/** Not for a slider moved on an example, since Firefox would put the question to every visitor. */
function askOnceWorthKeeping(): void {
  void checkPersistence();
  const stop = workspace.subscribe(({ project }) => {
    if (project.title === '' && keptEntries(project).every((entry) => entry.preview)) return;
    stop();
    void askForPersistence();
  });
}
