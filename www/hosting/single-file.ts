// Puts the single file together, at build time and again whenever a calculator is saved.
import type { Part } from './layout.ts';

export type Parts = Record<Part, string>;

export const slot = (name: Part | 'model' | 'shown' | 'title') => `{{tailcap:${name}}}`;

/** JSON with no `<` in it, so no text can close its script element or open a comment there. */
export function inertJson(value: unknown): string {
  return JSON.stringify(value, (_key, item: unknown) =>
    typeof item === 'number' && !Number.isFinite(item) ? String(item) : item,
  ).replaceAll('<', '\\u003c');
}

function escapeHtml(text: string): string {
  return text.replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** The script goes in unchanged, so the hash in the frame's content security policy stays valid. */
export function assemble(parts: Parts, model?: unknown, shown = 0): string {
  const frame = JSON.parse(parts.frame) as { html: string; title: string };
  const title = (model as { title?: unknown } | null | undefined)?.title;
  const values: Record<string, string> = {
    ...parts,
    title: typeof title === 'string' && title.trim() ? escapeHtml(title) : frame.title,
    model: model === undefined ? '' : inertJson(model),
    shown: String(shown),
  };
  // One pass, so that text which looks like a slot is never filled.
  return frame.html.replace(/\{\{tailcap:(\w+)\}\}/g, (_slot, name: string) => values[name]!);
}
