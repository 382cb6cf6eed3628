import { partId, PARTS, SINGLE_FILE } from './layout';
import { assemble, type Parts } from './single-file';

function partsFrom(textOf: (id: string) => string | null | undefined): Parts | undefined {
  const parts = PARTS.map((part) => [part, textOf(partId(part))]);
  return parts.every(([, text]) => text) ? (Object.fromEntries(parts) as Parts) : undefined;
}

/** A `DOMParser` would apply the file's inline style, which the site's content security policy reports as a breach. */
function elementText(html: string, id: string): string | undefined {
  const start = new RegExp(`<(script|style)(?: type="[^"]*")? id="${id}"[^>]*>`).exec(html);
  if (!start) return undefined;
  const from = start.index + start[0].length;
  const end = html.indexOf(`</${start[1]}>`, from);
  return end < 0 ? undefined : html.slice(from, end);
}

async function partsFromSite(): Promise<Parts> {
  const response = await fetch(SINGLE_FILE);
  const html = response.ok ? await response.text() : '';
  const parts = partsFrom((id) => elementText(html, id));
  if (!parts) throw new Error(`Could not load ${SINGLE_FILE}.`);
  return parts;
}

/**
 * The whole calculator as one file that opens on a model, or on the model of a project at the place `shown`. Rejects if
 * the site's copy is out of reach.
 */
export async function calculatorHtml(work: unknown, shown?: number): Promise<string> {
  return assemble(partsFrom((id) => document.getElementById(id)?.textContent) ?? (await partsFromSite()), work, shown);
}

/** The place in a saved calculator's project of the model that it opens on. */
export const builtInPlace = () => Number(document.getElementById(partId('shown'))?.textContent) || 0;

/** The model or the project that a saved calculator opens on; otherwise undefined. */
export function builtInModel(): unknown {
  const json = document.getElementById(partId('model'))?.textContent;
  if (!json) return undefined;
  try {
    return JSON.parse(json);
  } catch {
    // Someone has edited the file. As text it is refused like any damaged model, which beats a blank page.
    return json;
  }
}
