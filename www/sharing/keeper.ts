import { createStore } from '../lib/store';
import { analysisName, type Model } from '../state/model';
import { openModel, type Workspace, workspace } from '../state/workspace';
import { identify, keptJson, Shelf, type StorageFault } from './shelf';

/** A model and its later edits. Opening another model starts a new draft, and leaves this one on the shelf. */
interface Draft {
  model: Model;
  /** Its versions on the shelf: one, or two while the newer could not be stored. */
  ids: string[];
}

const PAUSE_MS = 400;
export const idOf = (model: Model) => identify(model).id;

/** Keeps the workspace on a shelf as it changes, and brings it back at the next visit. */
export class Keeper {
  readonly shelf: Shelf;
  readonly fault = createStore<StorageFault | undefined>(undefined);
  /** The work that was last put aside for another model. */
  readonly displaced = createStore<Model | undefined>(undefined);
  private readonly scope: string;
  /** Models that come with the page, which need no keeping. */
  private readonly given: readonly Model[];
  private givenById: Map<string, Model> | undefined;
  private readonly drafts = new WeakMap<Model, Draft>();
  private readonly changed = new Set<Draft>();
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(scope: string, given: readonly Model[]) {
    this.scope = scope;
    this.given = given;
    this.shelf = new Shelf(scope);
  }

  /** What an analysis last had open in this tab, or else in any tab. `read` refuses damaged JSON with undefined. */
  lastOpen(name: string, read: (json: string) => Model | undefined): Model | undefined {
    for (const id of this.recall(`open.${name}`)) {
      const kept = this.shelf.get(id);
      const model = kept ? read(keptJson(kept)) : this.givenModel(id);
      if (!model || analysisName(model) !== name) continue;
      this.drafts.set(model, { model, ids: kept ? [id] : [] });
      return model;
    }
    return undefined;
  }

  lastShown(): string | undefined {
    return this.recall('shown')[0];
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

  /** Opens a piece from the shelf to go on with it. */
  resume(model: Model, id = idOf(model)): void {
    const copy = { ...model };
    this.drafts.set(copy, { model: copy, ids: [id] });
    openModel(copy);
  }

  /** The ids of the pieces that are open in this tab. */
  openIds(): string[] {
    return Object.values(workspace.get().histories).flatMap(({ present }) => this.drafts.get(present)?.ids ?? []);
  }

  isGiven(model: Model): boolean {
    return this.given.includes(model) || this.givenModel(idOf(model)) !== undefined;
  }

  flush(): void {
    clearTimeout(this.timer);
    for (const draft of this.changed) this.store(draft);
    this.changed.clear();
    this.fault.set(this.shelf.fault);
  }

  /** Tries again to store what did not fit. */
  retry(): void {
    this.shelf.retry();
    for (const { present } of Object.values(workspace.get().histories)) {
      const draft = this.drafts.get(present);
      if (draft) this.changed.add(draft);
    }
    this.flush();
  }

  private follow(before: Workspace, now: Workspace): void {
    if (now.current !== before.current) this.remember('shown', now.current);
    const [old, model] = [before, now].map(({ histories }) => histories[now.current]?.present);
    if (!old || !model || old === model) return;
    const oldDraft = this.drafts.get(old) ?? { model: old, ids: [] };
    this.drafts.set(old, oldDraft);

    // Undo and redo come back to models already seen, and so to their drafts.
    const isOpened = now.opened !== before.opened;
    const known = isOpened && this.given.includes(model) ? undefined : this.drafts.get(model);
    const draft = known ?? (isOpened ? { model, ids: [] } : oldDraft);
    if (draft !== oldDraft) {
      // Written again, since another tab may have carried on from it and taken it off the shelf.
      this.changed.add(oldDraft);
      this.flush();
      const isAside = isOpened && oldDraft.ids.length > 0 && idOf(old) !== idOf(model);
      this.displaced.set(isAside ? old : undefined);
    }
    // An example is one object however often it is opened: its first edit starts a draft of its own.
    const own = draft === oldDraft && !known && this.given.includes(old) ? { model, ids: [] } : draft;
    own.model = model;
    this.drafts.set(model, own);
    // The last draft to be stored is the one that a reload opens.
    this.changed.delete(own);
    this.changed.add(own);
    clearTimeout(this.timer);
    if (isOpened) this.flush();
    else this.timer = setTimeout(() => this.flush(), PAUSE_MS);
  }

  private store(draft: Draft): void {
    const open = `open.${analysisName(draft.model)}`;
    if (this.isGiven(draft.model)) {
      for (const id of draft.ids.splice(0)) this.shelf.remove(id);
      this.remember(open, idOf(draft.model));
      return;
    }
    const { id, stored } = this.shelf.put(draft.model, draft.ids);
    draft.ids = stored ? [id] : [...draft.ids.filter((older) => older !== id && this.shelf.get(older)), id];
    if (stored) this.remember(open, id);
  }

  private givenModel(id: string): Model | undefined {
    this.givenById ??= new Map(this.given.map((model) => [idOf(model), model]));
    return this.givenById.get(id);
  }

  private remember(name: string, value: string): void {
    inEachStorage((storage) => storage.setItem(`tailcap.1.${this.scope}.${name}`, value));
  }

  private recall(name: string): string[] {
    return inEachStorage((storage) => storage.getItem(`tailcap.1.${this.scope}.${name}`)).filter((id) => id !== null);
  }
}

/** The tab's own storage, then the one that all tabs share. The shelf is what reports a storage that fails. */
function inEachStorage<T>(use: (storage: Storage) => T): T[] {
  return [() => sessionStorage, () => localStorage].flatMap((storage) => {
    try {
      return [use(storage())];
    } catch {
      return [];
    }
  });
}
