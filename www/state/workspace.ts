import { createStore } from '../lib/store';
import { followImports, withoutStrayImports } from './imports';
import { analysisName, type Model, type Project, type Report } from './model';

export interface History {
  past: readonly Model[];
  present: Model;
  future: readonly Model[];
}

export interface Workspace {
  /** The name of the analysis on show. */
  current: string;
  histories: Readonly<Record<string, History>>;
  /** Counts the models opened, so that a form can start afresh with each. */
  opened: number;
}

const UNDO_STEPS = 200;
const COALESCE_MS = 1000;

export const workspace = createStore<Workspace>({ current: '', histories: {}, opened: 0 });

/** The report on show and the model that gave it; `stale` when the form has moved on. */
export const shownRun = createStore<{ model: Model; report: Report; stale: boolean } | undefined>(undefined);

let lastEdit: { key: string | undefined; time: number } | undefined;

/** Gives each analysis its first model, and shows the first of them. */
export function startWorkspace(models: readonly Model[]): void {
  const entries = models.map((present) => [analysisName(present), { past: [], present, future: [] }] as const);
  workspace.set({ current: entries[0]?.[0] ?? '', histories: Object.fromEntries(entries), opened: 0 });
}

export const hasAnalysis = (name: string) => Object.hasOwn(workspace.get().histories, name);

export function currentHistory(name = workspace.get().current): History {
  const history = workspace.get().histories[name];
  if (!history || !hasAnalysis(name)) throw new Error(`There is no analysis named ${name}`);
  return history;
}

export const currentModel = (): Model => currentHistory().present;

export function selectAnalysis(name: string): void {
  if (hasAnalysis(name) && name !== workspace.get().current) commit(currentHistory(name));
}

/** Shows a model in its analysis, which `hasAnalysis` must know. Undo brings back what it replaces. */
export function openModel(model: Model): void {
  commit(pushed(currentHistory(analysisName(model)), withoutStrayImports(model)), 1);
}

/** Edits that share an `undoGroup` and follow each other closely, like keystrokes, are undone together. */
export function editModel(change: (model: Model) => Model, undoGroup?: string): void {
  const history = currentHistory();
  const present = followImports(history.present, change(history.present));
  const continues = undoGroup !== undefined && lastEdit?.key === undoGroup && Date.now() - lastEdit.time < COALESCE_MS;
  commit(continues ? { ...history, present } : pushed(history, present));
  lastEdit = { key: undoGroup, time: Date.now() };
}

export function undo(): void {
  const { past, present, future } = currentHistory();
  const previous = past.at(-1);
  if (previous) commit({ past: past.slice(0, -1), present: previous, future: [present, ...future] });
}

export function redo(): void {
  const { past, present, future } = currentHistory();
  const [next, ...rest] = future;
  if (next) commit({ past: [...past, present], present: next, future: rest });
}

function pushed({ past, present }: History, next: Model): History {
  return { past: [...past, present].slice(-UNDO_STEPS), present: next, future: [] };
}

function commit(history: History, newlyOpened = 0): void {
  const { histories, opened } = workspace.get();
  const current = analysisName(history.present);
  lastEdit = undefined;
  workspace.set({ current, histories: { ...histories, [current]: history }, opened: opened + newlyOpened });
}

/** The open project, as its file holds it. An example on show that was never changed is no part of it. */
export const currentProject = (): Project => ({ format: 1, models: [currentModel()] });
