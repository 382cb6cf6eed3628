import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import type { Model } from '../../www/state/model.ts';

/** A browser's storage, with room for so many characters. */
function storageOf(room = Infinity) {
  const items = new Map<string, string>();
  return {
    room,
    get length() {
      return items.size;
    },
    key: (index: number) => [...items.keys()][index] ?? null,
    getItem: (key: string) => items.get(key) ?? null,
    removeItem: (key: string) => void items.delete(key),
    setItem(key: string, value: string) {
      const used = [...new Map(items).set(key, value)].flat().join('').length;
      if (used > this.room) throw new DOMException('Full', 'QuotaExceededError');
      items.set(key, value);
    },
  };
}

const model = (title: string, data: unknown = {}): Model => ({ format: 1, title, analysis: { one: data } });
const [example, otherExample] = [model('Example'), model('Other example')];
let storage: ReturnType<typeof storageOf>;

beforeEach(() => void vi.stubGlobal('localStorage', (storage = storageOf())));
afterEach(() => void vi.unstubAllGlobals());

/** A tab: modules of its own over the shared storage. */
async function visit(scope = 'main') {
  vi.resetModules();
  const store = await import('../../www/state/workspace.ts');
  const { Autosave } = await import('../../www/sharing/autosave.ts');
  const autosave = new Autosave(scope, [example, otherExample]);
  store.startWorkspace([autosave.lastOpen('one', (json) => JSON.parse(json) as Model) ?? example]);
  autosave.watch();
  const rename = (title: string) => {
    store.editModel((current) => ({ ...current, title }));
    autosave.flush();
  };
  const kept = () => {
    autosave.flush();
    return autosave.storage
      .list()
      .map(({ title }) => title)
      .sort();
  };
  return { ...store, autosave, rename, kept };
}

test('edits replace each other, and come back at the next visit of the same scope only', async () => {
  const tab = await visit();
  tab.rename('A');
  tab.rename('AB');
  expect(tab.kept()).toEqual(['AB']);
  expect((await visit()).currentModel().title).toBe('AB');
  expect((await visit('calculator-1')).currentModel()).toBe(example);
});

test('opening, undoing and redoing lose no work', async () => {
  const tab = await visit();
  tab.rename('Mine');
  tab.openModel(model('Link'));
  expect(tab.autosave.displaced.get()?.title).toBe('Mine');
  tab.undo();
  tab.redo();
  tab.rename('Link, edited');
  tab.openModel(example);
  tab.rename('Second try');
  tab.openModel(otherExample);
  expect(tab.kept()).toEqual(['Link, edited', 'Mine', 'Second try']);
  expect((await visit()).currentModel()).toBe(otherExample);
});

test('a quick undo and redo leave the edit as what a reload opens', async () => {
  const tab = await visit();
  tab.editModel((current) => ({ ...current, title: 'Mine' }));
  tab.undo();
  tab.redo();
  tab.autosave.flush();
  expect((await visit()).currentModel().title).toBe('Mine');
});

test('two tabs that go on from the same work both keep theirs', async () => {
  (await visit()).rename('Shared');
  const [left, right] = [await visit(), await visit()];
  left.rename('Left');
  right.rename('Right');
  expect(left.kept()).toEqual(['Left', 'Right']);
});

test('a large model is packed, and can be edited where only one copy fits', async () => {
  const losses = Array.from({ length: 100_000 }, (_, index) => ({ amount: (index * 7919) % 100_003 }));
  storage.room = JSON.stringify(losses).length / 2.5;
  const tab = await visit();
  tab.openModel(model('Large', losses));
  tab.rename('Larger');
  expect(tab.autosave.fault.get()).toBeUndefined();
  expect((await visit()).currentModel()).toEqual(model('Larger', losses));
});

test.each([0, 400])('a storage with room for %i is reported full, and keeps what it had', async (room) => {
  const tab = await visit();
  tab.rename('Stored');
  storage.room = room;
  tab.rename('Too long '.repeat(50));
  expect(tab.autosave.fault.get()).toBe('full');
  expect((await visit()).currentModel().title).toBe('Stored');
  storage.room = Infinity;
  tab.autosave.retry();
  expect(tab.autosave.fault.get()).toBeUndefined();
  expect(tab.kept()).toEqual(['Too long '.repeat(50)]);
});

test.each([
  ['one table', { text: 'x'.repeat(10_000_001) }],
  ['several tables', [{ text: 'x'.repeat(5_000_000) }, { text: 'y'.repeat(5_000_000) }]],
])('a model over the limit through %s is reported as such, and lasts as long as the tab', async (_, data) => {
  const tab = await visit();
  tab.rename('Stored');
  tab.openModel(model('Huge', data));
  expect(tab.autosave.fault.get()).toBe('oversized');
  expect(tab.kept()).toEqual(['Huge', 'Stored']);
  expect((await visit()).currentModel().title).toBe('Stored');
});

test('with no storage, earlier work is held for as long as the tab lives', async () => {
  vi.stubGlobal('localStorage', undefined);
  const tab = await visit();
  tab.rename('First');
  tab.rename('Mine');
  tab.openModel(otherExample);
  expect(tab.autosave.fault.get()).toBe('forbidden');
  expect(tab.kept()).toEqual(['Mine']);
});
