import { strFromU8, strToU8, unzlibSync, zlibSync } from 'fflate';
import type { Model } from '../state/model';
import { fromBase64Url, toBase64Url } from './link';

/** One saved model. Its JSON is read only when it is opened. */
export interface SavedWork {
  id: string;
  /** Milliseconds since 1970. */
  saved: number;
  analysis: string;
  title: string;
  /** The model's JSON, or for a long one its zlib in base64url. */
  json?: string;
  packed?: string;
}

export type StorageFault = 'full' | 'forbidden' | 'oversized';

/** Browsers give a site about five million characters in all. */
const MIN_COMPRESSED_LENGTH = 100_000;
/** Compressing more than this would hold up the page at every edit, and seldom make it fit. */
export const MAX_SAVED_LENGTH = 10_000_000;

/** A 53-bit hash: the same model has the same id in every tab. */
export function fingerprint(text: string): string {
  let [low, high] = [0x811c9dc5, 0x9e3779b9];
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    low = Math.imul(low ^ code, 0x01000193);
    high = Math.imul(high ^ code, 0x5bd1e995);
    high ^= high >>> 15;
  }
  return ((high >>> 11) * 2 ** 32 + (low >>> 0)).toString(36);
}

const longTextFingerprints = new WeakMap<object, string>();

/** A model's id. A table's text that is too long to save is hashed once, not at every edit. */
export function identify(model: Model): { id: string; isTooLong: boolean } {
  let isTooLong = false;
  const json = JSON.stringify(model, function (this: object, key, value: unknown) {
    if (key !== 'text' || typeof value !== 'string' || value.length <= MAX_SAVED_LENGTH) return value;
    isTooLong = true;
    if (!longTextFingerprints.has(this)) longTextFingerprints.set(this, fingerprint(value));
    return longTextFingerprints.get(this);
  });
  return { id: fingerprint(json), isTooLong: isTooLong || json.length > MAX_SAVED_LENGTH };
}

/**
 * The work saved under one scope. Each entry has a key of its own, named by its content, so that tabs never write
 * over each other. What the browser will not store is held in memory for as long as the tab lives.
 */
export class WorkStorage {
  private readonly prefix: string;
  private readonly unstored = new Map<string, SavedWork>();
  private readonly storage: () => Storage;
  private lastFault: StorageFault | undefined;

  constructor(scope: string, storage = () => localStorage) {
    this.prefix = `tailcap.1.${scope}.work.`;
    this.storage = storage;
  }

  /** Why some work is in memory only, if any is. */
  get fault(): StorageFault | undefined {
    return this.unstored.size > 0 ? this.lastFault : undefined;
  }

  /** Saves `model` in place of the entries that it `replaces`, which stay stored if it cannot be. */
  put(model: Model, replaces: readonly string[] = []): { id: string; stored: boolean } {
    const { id, isTooLong } = identify(model);
    const about = { id, saved: Date.now(), analysis: Object.keys(model.analysis)[0] ?? '', title: model.title ?? '' };
    const older = replaces.filter((other) => other !== id);
    for (const other of older) this.unstored.delete(other);
    if (isTooLong) {
      this.lastFault = 'oversized';
      this.unstored.set(id, {
        ...about,
        get json() {
          return JSON.stringify(model);
        },
      });
      return { id, stored: false };
    }
    const json = JSON.stringify(model);
    const isCompressed = json.length >= MIN_COMPRESSED_LENGTH;
    const content = isCompressed ? { packed: toBase64Url(zlibSync(strToU8(json), { level: 1 })) } : { json };
    const work = { ...about, ...content };
    const stored = this.write(work) || (this.lastFault === 'full' && this.writeInPlaceOf(work, older));
    if (stored) older.forEach((other) => this.remove(other));
    return { id, stored };
  }

  write(work: SavedWork): boolean {
    try {
      this.storage().setItem(this.prefix + work.id, JSON.stringify(work));
      this.unstored.delete(work.id);
      return true;
    } catch (error) {
      this.lastFault = (error as Error).name === 'QuotaExceededError' ? 'full' : 'forbidden';
      this.unstored.set(work.id, work);
      return false;
    }
  }

  get(id: string): SavedWork | undefined {
    try {
      const work = this.unstored.get(id) ?? (JSON.parse(this.storage().getItem(this.prefix + id) ?? '') as SavedWork);
      const isSound = work.id === id && typeof work.title === 'string' && typeof work.analysis === 'string';
      return isSound && Number.isFinite(work.saved) ? work : undefined;
    } catch {
      return undefined;
    }
  }

  /** Newest first. */
  list(): SavedWork[] {
    const ids = new Set([...this.unstored.keys(), ...this.storedIds()]);
    return [...ids].flatMap((id) => this.get(id) ?? []).sort((a, b) => b.saved - a.saved);
  }

  remove(id: string): void {
    this.unstored.delete(id);
    try {
      this.storage().removeItem(this.prefix + id);
    } catch {
      // Without storage it was only in memory.
    }
  }

  /** Stores what was held in memory, once room has been made. */
  retry(): void {
    for (const work of [...this.unstored.values()]) this.write(work);
  }

  /** There may be room for one version of a large model, but not for two. */
  private writeInPlaceOf(work: SavedWork, ids: readonly string[]): boolean {
    const older = ids.flatMap((id) => this.get(id) ?? []);
    if (older.length === 0) return false;
    // Where nothing at all can be written, the older version could not be put back.
    if (!older.every((entry) => this.write({ ...entry, saved: entry.saved - 1 }))) {
      for (const { id } of older) this.unstored.delete(id);
      return false;
    }
    for (const { id } of older) this.remove(id);
    if (this.write(work)) return true;
    for (const entry of older) this.write(entry);
    return false;
  }

  private storedIds(): string[] {
    try {
      const storage = this.storage();
      const keys = Array.from({ length: storage.length }, (_, index) => storage.key(index) ?? '');
      return keys.filter((key) => key.startsWith(this.prefix)).map((key) => key.slice(this.prefix.length));
    } catch {
      return [];
    }
  }
}

/** The JSON of a saved model; empty if it was damaged in storage. */
export function savedJson({ json, packed }: SavedWork): string {
  try {
    return json ?? strFromU8(unzlibSync(fromBase64Url(packed ?? '')));
  } catch {
    return '';
  }
}
