// The first release kept single models in `localStorage`. They stay there, for its copies, until they are deleted here.
import type { Model } from '../../state/model';
import { fromBase64Url } from '../link';
import { keysUnder, readJson, readText, removeKey } from './web-storage';

/** The project that takes them in. Each model's id there is its key. */
export const RELEASED_PROJECT = 'earlier-work';

const PREFIX = 'tailcap.1.main.';
const WORK = `${PREFIX}work.`;

interface SavedWork {
  saved: number;
  /** The model's JSON, or for a long one its zlib in base64url. */
  json?: string;
  packed?: string;
}

export const releasedIds = () => keysUnder(WORK);

const unpack = (packed: string) =>
  new Response(new Blob([fromBase64Url(packed)]).stream().pipeThrough(new DecompressionStream('deflate'))).text();

/** Oldest first, and without any that is damaged. */
export async function releasedModels(ids: readonly string[]): Promise<{ id: string; model: Model }[]> {
  const read = async (id: string) => {
    try {
      const { saved, json, packed = '' } = readJson<SavedWork>(id) ?? { saved: 0 };
      return [{ id, saved, model: JSON.parse(json ?? (await unpack(packed))) as Model }];
    } catch {
      return [];
    }
  };
  return (await Promise.all(ids.map(read))).flat().sort((a, b) => a.saved - b.saved);
}

/** The analysis that was on show, and the id that each analysis had open, that one's last. */
export function releasedView(): { analysis: string | undefined; recent: string[] } {
  const setting = (key: string) => readText(key, 'sessionStorage') ?? readText(key);
  const analysis = setting(`${PREFIX}shown`);
  const shown = `${PREFIX}open.${analysis}`;
  const keys = [...keysUnder(`${PREFIX}open.`).filter((key) => key !== shown), shown];
  return { analysis, recent: keys.map((key) => WORK + (setting(key) ?? '')) };
}

export function forgetReleased(ids: readonly string[]): void {
  for (const id of ids) if (id.startsWith(WORK)) removeKey(id);
}
