import { SINGLE_FILE } from '../hosting/layout';
import { encloses } from '../lib/path';
import type { Language } from '../locales/language';
import type { Model } from '../state/model';
import type { Access } from '../ui/form/context';
import type { SizeTerms } from '../ui/form/size-terms';

export const themes = ['light', 'dark', 'system'] as const;

/** What an `#embed=` fragment holds. */
export interface EmbedSettings {
  /** Absent where the page is a saved calculator that brings its own. */
  model?: Model;
  /** Readers may change the inputs at or under these paths. */
  editable: string[];
  caption?: string | undefined;
  /** By parameters if absent. */
  size_terms?: SizeTerms | undefined;
  /** The reader's own if absent. */
  language?: Language;
  theme?: (typeof themes)[number];
}

/** An address in a page's source is not cut as one in a mail is, but wikis limit the size of a page. */
export const MAX_EMBED_CHARACTERS = 200_000;
export const MAX_CAPTION_CHARACTERS = 600;
export const HEIGHT_MESSAGE = 'tailcap:height';

export const accessFor =
  (editable: readonly string[]) =>
  (path: string): Access =>
    editable.some((chosen) => encloses(chosen, path)) ? 'edit' : 'hidden';

/**
 * What a frame should load, given the address of a site or of a saved calculator; undefined if that is no web address.
 * The site's own page asks for more files. From a sandbox WebKit forbids that, and other browsers send no cookies.
 */
export function singleFileAt(address: string): string | undefined {
  const [, origin, path = '', query = ''] = /^(https?:\/\/[^\s#?/]+)([^\s#?]*)([^\s#]*)/i.exec(address.trim()) ?? [];
  return origin && origin + (path || '/').replace(/\/(index\.html)?$/, `/${SINGLE_FILE}`) + query;
}

// Braces and brackets too, since wikis read them as markup.
const attribute = (text: string) => text.replace(/[&<>"'{}[\]|\n]/g, (character) => `&#${character.charCodeAt(0)};`);

export function frameSnippet(address: string, title: string, height: number): string {
  const size = `width="100%" height="${height}" style="border: 0"`;
  return `<iframe title="${attribute(title)}" sandbox="allow-scripts" ${size} src="${attribute(address)}"></iframe>`;
}

/** For the host page: it resizes whichever frame reports its height. */
export const LISTENER_SNIPPET = `<script>
  addEventListener('message', function (event) {
    if (!event.data || event.data.type !== '${HEIGHT_MESSAGE}') return;
    document.querySelectorAll('iframe').forEach(function (frame) {
      if (frame.contentWindow === event.source) frame.style.height = Number(event.data.height) + 'px';
    });
  });
</script>`;
