// What is stored of a project, and how one tab's changes merge with those of the others.
import type { Model } from '../../state/model';
import type { OpenProject } from '../../state/workspace';

export type Header = Pick<OpenProject, 'title' | 'notes' | 'pins'>;

/** Which tab wrote a model, and at which of its writes. */
export interface Revision {
  tab: string;
  count: number;
}

/** The models themselves are stored apart, so that a change writes only its own. */
export interface ProjectRecord extends Header {
  id: string;
  scope: string;
  /** Milliseconds since 1970. */
  saved: number;
  models: { id: string; revision: Revision }[];
}

/** What a tab did to a project. `base` is the revision that it started from. */
export interface Change {
  project: string;
  scope: string;
  revision: Revision;
  header: Partial<Header>;
  put: { id: string; model: Model; place: number; base?: Revision | undefined }[];
  removed: { id: string; base: Revision }[];
}

export interface Merged {
  record: ProjectRecord;
  /** By the id to store each under. */
  put: Map<string, Model>;
  removed: string[];
  /** The new ids of models that another tab had changed meanwhile. Its version keeps the old id. */
  forks: Map<string, string>;
  isNew: boolean;
}

export const sameRevision = (a: Revision | undefined, b: Revision | undefined) =>
  a?.tab === b?.tab && a?.count === b?.count;

/** No change overwrites or deletes a version that its tab has not seen. Merging one twice does no harm. */
export function merge(stored: ProjectRecord | undefined, change: Change): Merged {
  const { project, scope, revision } = change;
  let models = [...(stored?.models ?? [])];
  const revisionOf = (id: string) => models.find((model) => model.id === id)?.revision;
  const isUnseen = (id: string, base: Revision | undefined) => {
    const found = revisionOf(id);
    return found !== undefined && found.tab !== revision.tab && !sameRevision(found, base);
  };

  const removed = change.removed.filter(({ id, base }) => !isUnseen(id, base)).map(({ id }) => id);
  models = models.filter(({ id }) => !removed.includes(id));

  const [put, forks] = [new Map<string, Model>(), new Map<string, string>()];
  for (const { id: ownId, model, place, base } of change.put) {
    if (isUnseen(ownId, base)) forks.set(ownId, `${ownId}~${revision.tab}.${revision.count}`);
    const id = forks.get(ownId) ?? ownId;
    const found = revisionOf(id);
    if (found?.tab === revision.tab && found.count > revision.count) continue;
    if (found) models = models.map((other) => (other.id === id ? { id, revision } : other));
    else models.splice(place, 0, { id, revision });
    put.set(id, model);
  }
  const header = { title: '', notes: '', pins: [], ...stored, ...change.header };
  const record = { ...header, id: project, scope, saved: Date.now(), models };
  return { record, put, removed, forks, isNew: !stored };
}
