// A link's fragment is `#<kind>=<version>.<JSON, zlib, base64url>`. The zlib checksum tells a damaged link.

export type LinkKind = 'model' | 'project' | 'embed';

const VERSION = 1;
/** Mail and chat programs cut or refuse addresses long before a browser does. */
export const MAX_LINK_CHARACTERS = 32_000;
export const MAX_INFLATED_BYTES = 8_000_000;
/** Deflate expands at most about 1,000 times, so no piece overshoots the limit by more than 1 MB. */
const PIECE_BYTES = 1024;

export class LinkError extends Error {
  readonly fault: 'damaged' | 'newer' | 'oversized';

  constructor(fault: LinkError['fault']) {
    super(`The link is ${fault}.`);
    this.fault = fault;
  }
}

export function linkKind(fragment: string): LinkKind | undefined {
  return /^#(model|project|embed)(?:=|%3D|$)/i.exec(fragment)?.[1]?.toLowerCase() as LinkKind | undefined;
}

/** Undefined if `content` is more than a link may hold. */
export async function writeFragment(kind: LinkKind, content: unknown): Promise<string | undefined> {
  const json = new Blob([JSON.stringify(content)]);
  if (json.size > MAX_INFLATED_BYTES) return undefined;
  const packed = await new Response(json.stream().pipeThrough(new CompressionStream('deflate'))).arrayBuffer();
  return `#${kind}=${VERSION}.${toBase64Url(new Uint8Array(packed))}`;
}

/** The JSON text in a fragment. Throws a `LinkError`. */
export async function readFragment(fragment: string): Promise<string> {
  // Mail programs wrap long addresses, and take in the punctuation that follows them.
  const tidy = fragment.replace(/\s|%(?:20|0A|0D)/gi, '').replace(/%3D/i, '=');
  const [, version, data = ''] = /^#\w+=(\d+)\.([\w-]*)/.exec(tidy) ?? [];
  if (Number(version) > VERSION) throw new LinkError('newer');
  if (Number(version) !== VERSION) throw new LinkError('damaged');
  try {
    return await inflate(fromBase64Url(data));
  } catch (error) {
    throw error instanceof LinkError ? error : new LinkError('damaged');
  }
}

async function inflate(packed: Uint8Array<ArrayBuffer>): Promise<string> {
  let at = 0;
  const pieces = new ReadableStream<BufferSource>({
    pull(controller) {
      if (at >= packed.length) controller.close();
      else controller.enqueue(packed.subarray(at, (at += PIECE_BYTES)));
    },
  });
  const reader = pieces.pipeThrough(new DecompressionStream('deflate')).getReader();
  const decoder = new TextDecoder('utf-8', { fatal: true });
  let [text, size] = ['', 0];
  for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
    size += piece.value.length;
    if (size > MAX_INFLATED_BYTES) {
      reader.cancel().catch(() => undefined);
      throw new LinkError('oversized');
    }
    text += decoder.decode(piece.value, { stream: true });
  }
  return text + decoder.decode();
}

export function toBase64Url(bytes: Uint8Array): string {
  let binary = '';
  for (let at = 0; at < bytes.length; at += 8192) binary += String.fromCharCode(...bytes.subarray(at, at + 8192));
  return btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

export function fromBase64Url(text: string): Uint8Array<ArrayBuffer> {
  return Uint8Array.from(atob(text.replaceAll('-', '+').replaceAll('_', '/')), (character) => character.charCodeAt(0));
}

/** This page's address, with no fragment. */
export const pageAddress = () => location.href.replace(/#.*/s, '');
