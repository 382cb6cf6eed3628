// Where things are in the built page. The build and the page both read this.

export const SINGLE_FILE = 'tailcap.html';
export const SERVICE_WORKER = 'service-worker.js';
/** Where the site keeps the code that is fetched on demand. */
export const CHUNK_FOLDER = 'assets/tailcap-chunks';

/** What the single file holds, each in an element of its own. `frame` is the file itself, with slots for the parts. */
export const PARTS = ['frame', 'style', 'engine', 'workbook', 'manual', 'chunks', 'script'] as const;
export type Part = (typeof PARTS)[number];
export const partId = (part: Part | 'model' | 'shown') => `tailcap-${part}`;

/** The site names the two builds of the engine, the workbook reader and the manual in `<meta>` elements. */
export type Asset = 'plain' | 'threads' | 'workbook' | 'manual';
export const assetName = (asset: Asset) => `tailcap-${asset}-engine`;

/** Undefined in the single file, which loads nothing. */
export function assetUrl(asset: Asset): string | undefined {
  return document.querySelector<HTMLMetaElement>(`meta[name="${assetName(asset)}"]`)?.content;
}
