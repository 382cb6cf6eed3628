// The WebAssembly modules, in the forms that the page loads.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import lzma from 'lzma-native';
import type { Asset } from '../../www/hosting/layout.ts';
import { root } from '../paths.ts';

export const wasm = (asset: Asset) => readFileSync(join(root, 'www/generated', asset, 'tailcap_bg.wasm'));
export const packed = (asset: Asset) => gzipSync(wasm(asset), { level: 9 }).toString('base64');

/** `mode` and `mf` are those of xz's presets. WebAssembly has no alignment, and a byte says much of the next: so `pb` 0 and `lc` 4. */
const XZ = {
  filters: [{ id: 'LZMA_FILTER_LZMA2', options: { mode: 2, mf: 0x14, niceLen: 273, pb: 0, lc: 4 } }],
};

/** Smaller than `packed`, but seconds in the making. */
export const tightlyPacked = (asset: Asset) =>
  buffer(Readable.from([wasm(asset)]).pipe(lzma.createStream('streamEncoder', XZ as lzma.LzmaOptions)));
export const asScript = (text: string) => `document.currentScript.packed = "${text}";\n`;
