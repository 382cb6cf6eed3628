import { createStore } from '../../lib/store';
import { analysisName, type Model } from '../../state/model';
import {
  emptyProject,
  hasAnalysis,
  keptEntries,
  newEntry,
  newId,
  type OpenProject,
  showProject,
  workspace,
} from '../../state/workspace';
import type { Database, StoredProject } from './database';
import type { Change, ProjectRecord } from './records';
import { forgetReleased, RELEASED_PROJECT, releasedIds, releasedModels } from './released';
import { keysUnder, readJson, removeKey, writeJson } from './web-storage';
import { WorkingCopy } from './working-copy';

export type StorageFault = 'full' | 'forbidden';

export interface ProjectSummary {
  id: string;
  title: string;
  models: number;
  saved: number;
}

const DEBOUNCE_MS = 400;

/** Stored data may be damaged, or come from a version with more analyses. What fails this is left as it is. */
function isModel(model: Model | null | undefined): boolean {
  const isLabel = (value: unknown) => value == null || typeof value === 'string';
  return !!model?.analysis && hasAnalysis(analysisName(model)) && [model.title, model.currency].every(isLabel);
}

/** Keeps the projects of one scope in storage as they change. What cannot be stored lasts as long as the tab. */
export class Autosave {
  readonly fault = createStore<StorageFault | undefined>(undefined);
  /** Newest first. */
  readonly projects = createStore<readonly ProjectSummary[]>([]);
  /** The last model that another tab had changed too. */
  readonly forked = createStore<Model | undefined>(undefined);
  /** Called after each write, for other tabs to `refresh`. */
  onStored = () => {};
  private readonly scope: string;
  private readonly database: Database;
  private readonly copies = new Map<string, WorkingCopy>();
  private readonly tab = newId();
  private readonly journalPrefix: string;
  private records: ProjectRecord[] = [];
  private writes = 0;
  private queue: Promise<unknown> = Promise.resolve();
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(scope: string, database: Database) {
    this.scope = scope;
    this.database = database;
    this.journalPrefix = `tailcap.2.${scope}.unsaved.`;
  }

  /** Stores what closed tabs left unsaved, and follows the workspace from now on. */
  async start(): Promise<void> {
    this.hold(workspace.get().project, { storesOnChange: true });
    workspace.subscribe(({ project }) => {
      const copy = this.copies.get(project.id);
      if (!copy || copy.project === project) return;
      copy.project = project;
      clearTimeout(this.timer);
      this.timer = setTimeout(() => void this.flush(), DEBOUNCE_MS);
    });
    for (const key of keysUnder(this.journalPrefix)) await this.replay(key).catch(() => undefined);
    await this.list();
  }

  /** Brings the first release's models that are not here yet into one project. Answers whether there were any. */
  async bringInReleased(title: string): Promise<boolean> {
    const record = this.records.find(({ id }) => id === RELEASED_PROJECT);
    const unknown = releasedIds().filter((id) => !record?.models.some((model) => model.id === id));
    const found = (await releasedModels(unknown)).filter(({ model }) => isModel(model));
    if (found.length === 0) return false;
    const copy = record ? await this.load(record.id) : this.hold({ ...emptyProject(RELEASED_PROJECT), title });
    if (!copy) return false;
    const entries = [...copy.project.entries, ...found.map(({ id, model }) => newEntry(model, id))];
    copy.project = { ...copy.project, entries };
    await this.flush();
    return true;
  }

  /** Looks after a project that storage does not have. */
  hold(project: OpenProject, options?: { storesOnChange: boolean }): WorkingCopy {
    const copy = new WorkingCopy(project, options);
    this.copies.set(project.id, copy);
    this.publish();
    return copy;
  }

  /** Undefined if storage no longer has the project, or cannot be read. */
  load(id: string): Promise<WorkingCopy | undefined> {
    return this.inTurn(async () => {
      const known = this.copies.get(id);
      const stored = this.copies.has(id) ? undefined : await this.read(id).catch(() => undefined);
      if (stored) this.copies.set(id, WorkingCopy.from(stored));
      if (known) await this.takeIn(known);
      return this.copies.get(id);
    });
  }

  /** Deletes a project that is not the open one, and gives it back for an undo. */
  async remove(id: string): Promise<OpenProject | undefined> {
    const copy = await this.load(id);
    if (!copy) return undefined;
    await this.inTurn(async () => {
      if (copy.isStored) await this.database.remove(id);
      forgetReleased(this.records.find((record) => record.id === id)?.models.map((model) => model.id) ?? []);
      this.copies.delete(id);
      this.records = this.records.filter((record) => record.id !== id);
      this.onStored();
    });
    await this.flush();
    return copy.project;
  }

  flush(): Promise<void> {
    clearTimeout(this.timer);
    return this.inTurn(async () => {
      let fault: StorageFault | undefined;
      for (const copy of this.copies.values()) {
        try {
          await this.store(copy);
        } catch (error) {
          fault = (error as Error | null)?.name === 'QuotaExceededError' ? 'full' : 'forbidden';
        }
      }
      if (this.unsaved().length === 0) removeKey(this.journalPrefix + this.tab);
      this.fault.set(fault);
      this.publish();
    });
  }

  /** Takes in what other tabs have stored. */
  async refresh(): Promise<void> {
    await this.load(workspace.get().project.id);
    await this.list();
  }

  /**
   * A closing tab cannot wait for IndexedDB, so it leaves its last changes in `localStorage` for the next visit.
   * Answers false if they do not fit.
   */
  writeJournal(): boolean {
    const changes = this.unsaved();
    return changes.length === 0 || writeJson(this.journalPrefix + this.tab, changes);
  }

  private async replay(key: string): Promise<void> {
    for (const change of readJson<Change[]>(key) ?? []) forgetReleased((await this.database.write(change)).removed);
    removeKey(key);
  }

  private unsaved(): Change[] {
    return [...this.copies.values()].flatMap((copy) => this.changeOf(copy) ?? []);
  }

  private changeOf(copy: WorkingCopy): Change | undefined {
    const changes = copy.changes();
    return changes && { ...changes, scope: this.scope, revision: { tab: this.tab, count: ++this.writes } };
  }

  private async store(copy: WorkingCopy): Promise<void> {
    const change = this.changeOf(copy);
    if (!change) return;
    const merged = await this.database.write(change);
    copy.settle(change, merged);
    this.show(copy);
    forgetReleased(merged.removed);
    this.records = [...this.records.filter(({ id }) => id !== change.project), merged.record];
    this.onStored();
    const forked = change.put.find(({ id }) => merged.forks.has(id));
    if (forked) this.forked.set(forked.model);
    if (merged.isNew) await this.store(copy);
    else if (forked || merged.removed.length < change.removed.length) await this.takeIn(copy);
  }

  private async read(id: string, copy?: WorkingCopy): Promise<StoredProject | undefined> {
    const stored = await this.database.read(id, (model) => !copy?.knows(model.id, model.revision));
    return stored && { ...stored, models: new Map([...stored.models].filter(([, model]) => isModel(model))) };
  }

  private async takeIn(copy: WorkingCopy): Promise<void> {
    try {
      const stored = await this.read(copy.project.id, copy);
      copy.takeIn(stored);
    } catch {
      // This tab's copy stands, and its next write reports the fault.
    }
    this.show(copy);
  }

  private show({ project }: WorkingCopy): void {
    const open = workspace.get().project;
    if (open.id === project.id && open !== project) showProject(project);
  }

  private list(): Promise<void> {
    return this.inTurn(async () => {
      const all = await this.database.list().catch(() => this.records);
      this.records = all.filter(({ scope }) => scope === this.scope);
      this.publish();
    });
  }

  private publish(): void {
    const stored = this.records.map(({ id, title, models, saved }) => ({ id, title, models: models.length, saved }));
    const unsaved = [...this.copies.values()]
      .filter((copy) => copy.changes())
      .map(({ project, saved }) => ({
        id: project.id,
        title: project.title,
        models: keptEntries(project).length,
        saved,
      }));
    const all = new Map([...stored, ...unsaved].map((summary) => [summary.id, summary]));
    this.projects.set([...all.values()].sort((a, b) => b.saved - a.saved));
  }

  /** One read or write at a time, so that each starts from what the one before left. */
  private inTurn<T>(work: () => Promise<T>): Promise<T> {
    const done = this.queue.then(work);
    this.queue = done.catch(() => undefined);
    return done;
  }
}
