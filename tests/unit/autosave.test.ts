import { readFileSync } from 'node:fs';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import type { Database } from '../../www/sharing/storage/database.ts';
import { merge, type ProjectRecord } from '../../www/sharing/storage/records.ts';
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

/** Stands in for IndexedDB, which the browser tests use. With a `fault` it refuses to write. */
function databaseOf() {
  const [records, models] = [new Map<string, ProjectRecord>(), new Map<string, Model>()];
  const state = { fault: '', written: [] as Model[] };
  const answer = <T>(work: () => T) => Promise.resolve().then(() => structuredClone(work()));
  const database: Database = {
    list: () => answer(() => [...records.values()]),
    read: (id, wanted) =>
      answer(() => {
        const record = records.get(id);
        const found = record?.models.filter(wanted).map((one) => [one.id, models.get(id + one.id)!] as const);
        return record && { record, models: new Map(found) };
      }),
    write: (change) =>
      answer(() => {
        if (state.fault) throw new DOMException('Refused', state.fault);
        const merged = merge(records.get(change.project), change);
        for (const [id, model] of merged.put) models.set(change.project + id, model);
        state.written.push(...merged.put.values());
        records.set(change.project, merged.record);
        return merged;
      }),
    remove: (id) => answer(() => void records.delete(id)),
  };
  return Object.assign(state, { database, records });
}

const model = (title: string, name = 'lda'): Model => ({ format: 1, title, analysis: { [name]: {} } });
const examples = [model('Example'), model('Register', 'loss_fit')];
let storage: ReturnType<typeof storageOf>;
let stored: ReturnType<typeof databaseOf>;

beforeEach(() => {
  vi.useFakeTimers();
  vi.stubGlobal('localStorage', (storage = storageOf()));
  stored = databaseOf();
});
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

/** A tab: modules of its own over the shared storage. It opens the newest project. */
async function visit(scope = 'main') {
  vi.resetModules();
  const store = { ...(await import('../../www/state/workspace.ts')), ...(await import('../../www/state/project.ts')) };
  const { Autosave } = await import('../../www/sharing/storage/autosave.ts');
  const autosave = new Autosave(scope, stored.database);
  store.startWorkspace(examples);
  await autosave.start();
  await autosave.bringInReleased('Earlier work');
  const newest = await autosave.load(autosave.projects.get()[0]?.id ?? '');
  if (newest) store.showProject(newest.project);
  const rename = (title: string) => store.editModel((current) => ({ ...current, title }));
  const titles = () => store.currentProject().models.map(({ title }) => title);
  return { ...store, autosave, rename, titles };
}

async function visitWith(...titles: string[]) {
  const tab = await visit();
  for (const title of titles) tab.addModel(model(title));
  await tab.autosave.flush();
  return tab;
}

const titlesAtNextVisit = async () => (await visit()).titles();

test('a project comes back at the next visit of the same scope only, with its notes and pins', async () => {
  const tab = await visitWith('A', 'B');
  const header = { title: 'Client', notes: 'Call Monday', pins: [{ label: 'A', model: model('A'), result: 7 }] };
  tab.editProject(header);
  await vi.runAllTimersAsync();
  const next = await visit();
  expect(next.titles()).toEqual(['A', 'B']);
  expect(next.workspace.get().project).toMatchObject(header);
  expect((await visit('calculator-1')).titles()).toEqual([]);
});

test('looking at examples stores nothing, and an edit writes only its own model', async () => {
  const tab = await visit();
  tab.selectAnalysis('loss_fit');
  await tab.autosave.flush();
  expect(stored.records.size).toBe(0);
  const other = await visitWith('A', 'B');
  stored.written.length = 0;
  other.rename('B2');
  await other.autosave.flush();
  expect(stored.written).toEqual([model('B2')]);
});

test('a deleted model that is put back returns to its place', async () => {
  const tab = await visitWith('A', 'B');
  const first = tab.keptEntries()[0]!;
  tab.deleteModel(first);
  await tab.autosave.flush();
  expect(await titlesAtNextVisit()).toEqual(['B']);
  tab.restoreModel(first.id);
  await tab.autosave.flush();
  expect(await titlesAtNextVisit()).toEqual(['A', 'B']);
});

describe('two tabs', () => {
  test('merge changes to different things, and see each other’s', async () => {
    const [one, two] = [await visitWith('A'), await visit()];
    one.rename('A1');
    one.editProject({ title: 'Client' });
    two.addModel(model('B'));
    two.editProject({ notes: 'Notes' });
    for (const tab of [one, two]) await tab.autosave.flush();
    for (const tab of [one, two]) await tab.autosave.refresh();
    for (const tab of [one, two]) {
      expect(tab.currentProject()).toEqual({
        format: 1,
        title: 'Client',
        notes: 'Notes',
        models: ['A1', 'B'].map((title) => model(title)),
      });
    }
  });

  test('that change one model each keep their version', async () => {
    const [one, two] = [await visitWith('A'), await visit()];
    one.rename('First');
    two.rename('Second');
    for (const tab of [one, two]) await tab.autosave.flush();
    await one.autosave.refresh();
    expect([one, two].map((tab) => tab.currentModel().title)).toEqual(['First', 'Second']);
    expect(two.autosave.forked.get()?.title).toBe('Second');
    two.rename('Second, again');
    await two.autosave.flush();
    expect((await titlesAtNextVisit()).sort()).toEqual(['First', 'Second, again']);
  });

  test('lose no edit to a deletion, whichever comes first', async () => {
    for (const deletesFirst of [true, false]) {
      stored = databaseOf();
      const [one, two] = [await visitWith('A'), await visit()];
      one.rename('Edited');
      two.deleteModel(two.currentEntry());
      for (const tab of deletesFirst ? [two, one] : [one, two]) await tab.autosave.flush();
      expect(await titlesAtNextVisit()).toEqual(['Edited']);
    }
  });

  test('leave a deleted project deleted, unless one goes on with it', async () => {
    const tab = await visitWith('A', 'B');
    stored.records.clear();
    await tab.autosave.refresh();
    await tab.autosave.flush();
    expect(stored.records.size).toBe(0);
    tab.rename('B2');
    await tab.autosave.flush();
    expect(await titlesAtNextVisit()).toEqual(['A', 'B2']);
  });
});

test('storage that was cleared under an open tab gets the whole project again', async () => {
  const tab = await visitWith('A', 'B');
  tab.editProject({ title: 'Client' });
  await tab.autosave.flush();
  stored.records.clear();
  tab.rename('B2');
  await tab.autosave.flush();
  expect((await visit()).currentProject()).toEqual(tab.currentProject());
});

test.each([
  ['QuotaExceededError', 'full'],
  ['SecurityError', 'forbidden'],
])('a refusal (%s) is reported, and the work waits in the tab', async (error, fault) => {
  stored.fault = error;
  const tab = await visitWith('A');
  expect(tab.autosave.fault.get()).toBe(fault);
  expect(tab.autosave.projects.get()).toMatchObject([{ models: 1 }]);
  stored.fault = '';
  await tab.autosave.flush();
  expect(tab.autosave.fault.get()).toBeUndefined();
  expect(await titlesAtNextVisit()).toEqual(['A']);
});

test('a tab that closes before it has stored leaves its edit for the next visit, or says that it cannot', async () => {
  const tab = await visitWith('A');
  tab.rename('Last word');
  storage.room = 10;
  expect(tab.autosave.writeJournal()).toBe(false);
  storage.room = Infinity;
  expect(tab.autosave.writeJournal()).toBe(true);
  expect(await titlesAtNextVisit()).toEqual(['Last word']);
  expect(storage.length).toBe(0);
});

test('the first release’s models are brought in once, and stay away when deleted', async () => {
  const released = readFileSync(new URL('../fixtures/format-1/storage.json', import.meta.url), 'utf8');
  for (const [key, value] of Object.entries(JSON.parse(released) as Record<string, string>))
    storage.setItem(key, value);
  storage.setItem('tailcap.1.main.work.damaged', '{"saved":1,"packed":"xyz"}');
  expect(await titlesAtNextVisit()).toEqual(['Bank robberies', 'many-losses', 'Perdite più vecchie']);

  const tab = await visit();
  tab.rename('Renamed');
  tab.deleteModel(tab.keptEntries()[1]!);
  await tab.autosave.flush();
  expect(await titlesAtNextVisit()).toEqual(['Bank robberies', 'Renamed']);
});
