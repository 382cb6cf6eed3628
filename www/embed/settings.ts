import { encloses } from '../lib/path';
import type { Language } from '../locales/language';
import type { Model } from '../state/model';
import type { Access } from '../ui/form/context';

export const themes = ['light', 'dark', 'system'] as const;

/** What an `#embed=` fragment holds. */
export interface EmbedSettings {
  /** Absent where the page is a saved calculator that brings its own. */
  model?: Model;
  /** Readers may change the inputs at or under these paths. */
  editable: string[];
  /** The reader's own if absent. */
  language?: Language;
  theme?: (typeof themes)[number];
}

/** An address in a page's source is not cut as one in a mail is, but wikis limit the size of a page. */
export const MAX_EMBED_CHARACTERS = 200_000;
export const HEIGHT_MESSAGE = 'tailcap:height';

export const accessFor =
  (editable: readonly string[]) =>
  (path: string): Access =>
    editable.some((chosen) => encloses(chosen, path)) ? 'edit' : 'hidden';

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
