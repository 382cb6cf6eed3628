// What can be done to the open project as a whole.
import { createStore } from '../lib/store';
import { asNewcomer, isBank } from './following';
import { withoutStrayImports } from './imports';
import { analysisName, type Model, sameData } from './model';
import {
  type Entry,
  isLoaded,
  keptEntries,
  latestOf,
  newEntry,
  type OpenProject,
  selectModel,
  showProject,
  withShown,
  workspace,
} from './workspace';

interface Deletion {
  entry: Entry;
  project: string;
  place: number;
}

/** The models deleted during this visit, which can be put back. */
export const deletions = createStore<readonly Deletion[]>([]);

let afterDeletion: OpenProject | undefined;

export function editProject(change: Partial<Pick<OpenProject, 'title' | 'notes' | 'pins'>>): void {
  showProject({ ...workspace.get().project, ...change });
}

/** The open project's models of one analysis, once its page is there to say what they lack and where they came from. */
export const modelsOf = (name: string): Model[] =>
  keptEntries()
    .map(({ history }) => history.present)
    .filter((model) => analysisName(model) === name && isLoaded(name));

/** The open project's whole bank: of several, the one that was last on show. */
export const latestBank = () =>
  latestOf(
    keptEntries().filter(({ history }) => isBank(history.present)),
    workspace.get().project,
  );

/** The place in the project's file of the model on show, or of the last one shown if an example is on show. */
export function shownPlace(): number {
  const entries = keptEntries();
  const latest = latestOf(entries, workspace.get().project);
  return latest ? entries.indexOf(latest) : 0;
}

/** `title`, with a number after it if a model of the open project has it already. */
export function unusedTitle(title: string): string {
  const used = new Set(keptEntries().map(({ history }) => history.present.title));
  const stem = title.replace(/ \(\d{1,3}\)$/, '');
  let unused = title;
  for (let number = 2; used.has(unused); number++) unused = `${stem} (${number})`;
  return unused;
}

/** Puts a model into the project, and shows it. */
export function addModel(model: Model, { isShown = true } = {}): Entry {
  const { project } = workspace.get();
  const entry = newEntry(asNewcomer(withoutStrayImports(model)));
  const next = { ...project, entries: [...project.entries, entry] };
  showProject(isShown ? withShown(next, entry.id) : next);
  return entry;
}

/** Changes a model that need not be on show, as one step of its own undo. */
export function replaceModel(id: string, present: Model): void {
  const { project } = workspace.get();
  const replaced = (entry: Entry): Entry => {
    const past = [...entry.history.past, entry.history.present];
    return entry.id === id ? { ...entry, history: { past, present, future: [] } } : entry;
  };
  showProject({ ...project, entries: project.entries.map(replaced) });
}

/** Shows the project's model that `matches`, and answers whether it has one. */
export function selectMatching(matches: (model: Model) => boolean): boolean {
  const entry = keptEntries().find(({ history }) => matches(history.present));
  if (entry) selectModel(entry.id);
  return entry !== undefined;
}

export const selectEqual = (model: Model) => selectMatching((other) => sameData(other, model));

export function removeModel(id: string): void {
  const { project } = workspace.get();
  showProject({ ...project, entries: project.entries.filter((entry) => entry.id !== id) });
}

/** As `removeModel`, but `restoreModel` can take it back. */
export function deleteModel(entry: Entry): void {
  const { project } = workspace.get();
  deletions.set([...deletions.get(), { entry, project: project.id, place: project.entries.indexOf(entry) }]);
  removeModel(entry.id);
  afterDeletion = workspace.get().project;
}

export function restoreModel(id: string): void {
  const { project } = workspace.get();
  const deletion = deletions.get().find((one) => one.entry.id === id && one.project === project.id);
  if (!deletion) return;
  deletions.set(deletions.get().filter((other) => other !== deletion));
  // Another tab's change may have brought it back already.
  const others = project.entries.filter((entry) => entry.id !== id);
  showProject(withShown({ ...project, entries: others.toSpliced(deletion.place, 0, deletion.entry) }, id));
}

/** The id of the deleted model, if deleting it is the last thing that was done. Undo then means that. */
export const justDeleted = () =>
  afterDeletion === workspace.get().project ? deletions.get().at(-1)?.entry.id : undefined;
