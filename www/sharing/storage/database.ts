import type { Model } from '../../state/model';
import { type Change, merge, type Merged, type ProjectRecord } from './records';

export interface StoredProject {
  record: ProjectRecord;
  models: Map<string, Model>;
}

/** Each call is one transaction, and rejects if the browser will not store. */
export interface Database {
  list: () => Promise<ProjectRecord[]>;
  /** With the models that are `wanted`. */
  read: (id: string, wanted: (model: ProjectRecord['models'][number]) => boolean) => Promise<StoredProject | undefined>;
  write: (change: Change) => Promise<Merged>;
  remove: (id: string) => Promise<void>;
}

const NAME = 'tailcap';
/** Some Safari versions never answer a request to open. The page must start all the same. */
const OPEN_TIMEOUT_MS = 5000;

let connection: Promise<IDBDatabase> | undefined;

function connect(): Promise<IDBDatabase> {
  return new Promise((resolve, reject) => {
    const request = indexedDB.open(NAME, 1);
    setTimeout(() => reject(new Error('IndexedDB did not open.')), OPEN_TIMEOUT_MS);
    request.onupgradeneeded = () => {
      request.result.createObjectStore('projects', { keyPath: 'id' });
      request.result.createObjectStore('models');
    };
    request.onerror = () => reject(request.error ?? new Error('IndexedDB was refused.'));
    request.onsuccess = () => {
      const opened = request.result;
      opened.onversionchange = opened.onclose = () => {
        opened.close();
        connection = undefined;
      };
      resolve(opened);
    };
  });
}

const answer = <T>(request: IDBRequest) =>
  new Promise<T>((resolve, reject) => {
    request.onsuccess = () => resolve(request.result as T);
    request.onerror = () => reject(request.error ?? new Error('IndexedDB failed.'));
  });

type Work<T> = (projects: IDBObjectStore, models: IDBObjectStore) => Promise<T>;

async function transact<T>(mode: IDBTransactionMode, work: Work<T>): Promise<T> {
  try {
    const transaction = (await (connection ??= connect())).transaction(['projects', 'models'], mode);
    const committed = new Promise((resolve, reject) => {
      transaction.oncomplete = resolve;
      transaction.onabort = () => reject(transaction.error ?? new Error('IndexedDB gave up.'));
    });
    const done = work(transaction.objectStore('projects'), transaction.objectStore('models'));
    // Half a change must not be committed.
    done.catch(() => transaction.abort()).catch(() => undefined);
    return (await Promise.all([done, committed]))[0];
  } catch (error) {
    // Safari drops the connections of a tab that has been in the background.
    connection?.then((opened) => opened.close()).catch(() => undefined);
    connection = undefined;
    throw error;
  }
}

const modelsIn = (project: string) => IDBKeyRange.bound([project], [project, []]);

export const indexedDatabase: Database = {
  list: () => transact('readonly', (projects) => answer(projects.getAll())),

  read: (id, wanted) =>
    transact('readonly', async (projects, models) => {
      const record = await answer<ProjectRecord | undefined>(projects.get(id));
      if (!record) return undefined;
      const read = async (model: { id: string }) =>
        [model.id, await answer<Model>(models.get([id, model.id]))] as const;
      return { record, models: new Map(await Promise.all(record.models.filter(wanted).map(read))) };
    }),

  write: (change) =>
    transact('readwrite', async (projects, models) => {
      const merged = merge(await answer(projects.get(change.project)), change);
      for (const id of merged.removed) models.delete([change.project, id]);
      for (const [id, model] of merged.put) models.put(model, [change.project, id]);
      projects.put(merged.record);
      return merged;
    }),

  remove: (id) =>
    transact('readwrite', async (projects, models) => {
      models.delete(modelsIn(id));
      await answer(projects.delete(id));
    }),
};
