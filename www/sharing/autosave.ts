import { createStore } from '../lib/store';
import { analysisName, type Model } from '../state/model';
import { openModel, type Workspace, workspace } from '../state/workspace';
import { identify, savedJson, type StorageFault, WorkStorage } from './work-storage';

/** A model and its later edits. Opening another model starts a new draft, and leaves this one in storage. */
interface Draft {
  model: Model;
  /** Its versions in storage: one, or two while the newer could not be stored. */
  ids: string[];
}

const DEBOUNCE_MS = 400;
export const idOf = (model: Model) => identify(model).id;

/** Saves the workspace as it changes, and brings it back at the next visit. */
export class Autosave {
  readonly storage: WorkStorage;
  readonly fault = createStore<StorageFault | undefined>(undefined);
  /** The work that was last put aside for another model. */
  readonly displaced = createStore<Model | undefined>(undefined);
  private readonly scope: string;
  /** Models that come with the page, which need no saving. */
  private readonly builtIn: readonly Model[];
  private builtInById: Map<string, Model> | undefined;
  private readonly drafts = new WeakMap<Model, Draft>();
  private readonly changed = new Set<Draft>();
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(scope: string, builtIn: readonly Model[]) {
    this.scope = scope;
    this.builtIn = builtIn;
    this.storage = new WorkStorage(scope);
  }

  /** What an analysis last had open in this tab, or else in any tab. `read` refuses damaged JSON with undefined. */
  lastOpen(name: string, read: (json: string) => Model | undefined): Model | undefined {
    for (const id of this.readSetting(`open.${name}`)) {
      const work = this.storage.get(id);
      const model = work ? read(savedJson(work)) : this.builtInModel(id);
      if (!model || analysisName(model) !== name) continue;
      this.drafts.set(model, { model, ids: work ? [id] : [] });
      return model;
    }
    return undefined;
  }

  lastShown(): string | undefined {
    return this.readSetting('shown')[0];
  }

  /** Follows the workspace from now on. */
  watch(): void {
    let before = workspace.get();
    workspace.subscribe((now) => {
      const previous = before;
      before = now;
      this.follow(previous, now);
    });
  }

  /** Opens saved work to go on with it. */
  resume(model: Model, id = idOf(model)): void {
    const copy = { ...model };
    this.drafts.set(copy, { model: copy, ids: [id] });
    openModel(copy);
  }

  /** The ids of the saved work that is open in this tab. */
  openIds(): string[] {
    return Object.values(workspace.get().histories).flatMap(({ present }) => this.drafts.get(present)?.ids ?? []);
  }

  isBuiltIn(model: Model): boolean {
    return this.builtIn.includes(model) || this.builtInModel(idOf(model)) !== undefined;
  }

  flush(): void {
    clearTimeout(this.timer);
    for (const draft of this.changed) this.store(draft);
    this.changed.clear();
    this.fault.set(this.storage.fault);
  }

  /** Tries again to store what did not fit. */
  retry(): void {
    this.storage.retry();
    for (const { present } of Object.values(workspace.get().histories)) {
      const draft = this.drafts.get(present);
      if (draft) this.changed.add(draft);
    }
    this.flush();
  }

  private follow(before: Workspace, now: Workspace): void {
    if (now.current !== before.current) this.writeSetting('shown', now.current);
    const [old, model] = [before, now].map(({ histories }) => histories[now.current]?.present);
    if (!old || !model || old === model) return;
    const oldDraft = this.drafts.get(old) ?? { model: old, ids: [] };
    this.drafts.set(old, oldDraft);

    // Undo and redo come back to models already seen, and so to their drafts.
    const isOpened = now.opened !== before.opened;
    const known = isOpened && this.builtIn.includes(model) ? undefined : this.drafts.get(model);
    const draft = known ?? (isOpened ? { model, ids: [] } : oldDraft);
    if (draft !== oldDraft) {
      // Written again, since another tab may have carried on from it and removed it from storage.
      this.changed.add(oldDraft);
      this.flush();
      const isAside = isOpened && oldDraft.ids.length > 0 && idOf(old) !== idOf(model);
      this.displaced.set(isAside ? old : undefined);
    }
    // An example is one object however often it is opened: its first edit starts a draft of its own.
    const own = draft === oldDraft && !known && this.builtIn.includes(old) ? { model, ids: [] } : draft;
    own.model = model;
    this.drafts.set(model, own);
    // The last draft to be stored is the one that a reload opens.
    this.changed.delete(own);
    this.changed.add(own);
    clearTimeout(this.timer);
    if (isOpened) this.flush();
    else this.timer = setTimeout(() => this.flush(), DEBOUNCE_MS);
  }

  private store(draft: Draft): void {
    const open = `open.${analysisName(draft.model)}`;
    if (this.isBuiltIn(draft.model)) {
      for (const id of draft.ids.splice(0)) this.storage.remove(id);
      this.writeSetting(open, idOf(draft.model));
      return;
    }
    const { id, stored } = this.storage.put(draft.model, draft.ids);
    draft.ids = stored ? [id] : [...draft.ids.filter((older) => older !== id && this.storage.get(older)), id];
    if (stored) this.writeSetting(open, id);
  }

  private builtInModel(id: string): Model | undefined {
    this.builtInById ??= new Map(this.builtIn.map((model) => [idOf(model), model]));
    return this.builtInById.get(id);
  }

  private writeSetting(name: string, value: string): void {
    inEachStorage((storage) => storage.setItem(`tailcap.1.${this.scope}.${name}`, value));
  }

  private readSetting(name: string): string[] {
    return inEachStorage((storage) => storage.getItem(`tailcap.1.${this.scope}.${name}`)).filter((id) => id !== null);
  }
}

/** The tab's own storage, then the one that all tabs share. `WorkStorage` is what reports a storage that fails. */
function inEachStorage<T>(use: (storage: Storage) => T): T[] {
  return [() => sessionStorage, () => localStorage].flatMap((storage) => {
    try {
      return [use(storage())];
    } catch {
      return [];
    }
  });
}
