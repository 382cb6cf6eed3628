// The projects of this browser: starting, opening, switching and deleting them.
import { createStore } from '../lib/store';
import { type Project, sameData } from '../state/model';
import { addModel } from '../state/project';
import {
  currentEntry,
  emptyProject,
  newEntry,
  type OpenProject,
  projectFile,
  showProject,
  withBanksUpToDate,
  workspace,
} from '../state/workspace';
import { withoutStrayImports } from '../state/imports';
import { announce } from './notices';
import { Autosave } from './storage/autosave';
import { indexedDatabase } from './storage/database';
import { t } from './text';

let started: Autosave | undefined;

export function autosave(): Autosave {
  if (!started) throw new Error('The projects have not been started');
  return started;
}

export function startProjects(scope: string): Promise<void> {
  started = new Autosave(scope, indexedDatabase);
  return started.start();
}

/** The projects deleted during this visit, which can be put back. */
export const deletedProjects = createStore<readonly OpenProject[]>([]);

export const projectTitle = ({ title }: { title?: string | null }) => title?.trim() || t('untitledProject');

export function newProject(title = '', notes = ''): void {
  const storesOnChange = title === '' && notes === '';
  showProject(autosave().hold({ ...emptyProject(), title, notes }, { storesOnChange }).project);
  void autosave().flush();
}

/** Answers whether the project could be read. */
export async function switchProject(id: string): Promise<boolean> {
  const copy = await autosave().load(id);
  if (copy) showProject(copy.project);
  else announce('opening', { text: () => t('projectUnreadable'), isProblem: true });
  return copy !== undefined;
}

/** Opens a project from outside beside those that are here. One that is here already, unchanged, is not doubled. */
export async function openProject(file: Project, { storesOnChange = false, shown = 0 } = {}): Promise<void> {
  const entries = file.models.map((model) => newEntry(withoutStrayImports(model)));
  const recent = entries.slice(shown, shown + 1).map(({ id }) => id);
  const project = { ...emptyProject(), title: file.title ?? '', notes: file.notes ?? '', entries, recent };
  await autosave().flush();
  for (const { id, title, models } of autosave().projects.get()) {
    const twin = title === project.title && models === entries.length ? await autosave().load(id) : undefined;
    if (twin && sameData(projectFile(twin.project), projectFile(project))) return showProject(twin.project);
  }
  showProject(autosave().hold(project, { storesOnChange }).project);
  await autosave().flush();
}

export async function deleteProject(id: string): Promise<void> {
  if (id === workspace.get().project.id) {
    const next = autosave()
      .projects.get()
      .find((other) => other.id !== id);
    if (!next || !(await switchProject(next.id))) newProject();
  }
  const deleted = await autosave()
    .remove(id)
    .catch(() => undefined);
  if (deleted) deletedProjects.set([...deletedProjects.get(), deleted]);
  else announce('opening', { text: () => t('projectUnreadable'), isProblem: true });
}

export async function restoreProject(project: OpenProject): Promise<void> {
  deletedProjects.set(deletedProjects.get().filter((other) => other !== project));
  autosave().hold(project);
  await autosave().flush();
}

/** Moves the model on show to the project with this id, or to a new one with this title, and goes with it. */
export async function moveModel(to: { id: string } | { title: string }): Promise<void> {
  const entry = currentEntry();
  const from = await autosave().load(workspace.get().project.id);
  if ('title' in to) newProject(to.title);
  else if (!(await switchProject(to.id))) return;
  addModel(entry.history.present);
  await autosave().flush();
  // If storage has no room for it in its new place, it must not lose its old one.
  if (!from || autosave().fault.get() === 'full') return;
  const entries = from.project.entries.filter(({ id }) => id !== entry.id);
  from.project = withBanksUpToDate({ ...from.project, entries }, from.project);
  await autosave().flush();
}
