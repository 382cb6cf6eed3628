import { creditTerms } from './credit';
import type { Area, GlossaryEntry } from './entry';
import { marketTerms } from './market';
import { operationalTerms } from './operational';
import { statisticalTerms } from './statistics';

export const glossary: readonly GlossaryEntry[] = [
  ...statisticalTerms,
  ...operationalTerms,
  ...creditTerms,
  ...marketTerms,
];

// Unicode classes would make the patterns slow to compile, and the page's two languages need none.
const LETTER = '[\\wÀ-ÿ]';

const patterns = glossary.map((entry) => ({
  entry,
  pattern: new RegExp(`(?<!${LETTER})(?:${entry.written.source})(?!${LETTER})`, entry.written.flags),
}));

export interface Piece {
  words: string;
  entry?: GlossaryEntry;
}

/** Cuts a text at the first mention of each term. Of two that overlap, the earlier wins, and then the longer. */
export function splitAtTerms(text: string, area: Area | undefined): Piece[] {
  const mentions = patterns
    .flatMap(({ entry, pattern }) => {
      const found = (entry.only ?? area) === area && pattern.exec(text);
      return found ? [{ entry, words: found[0], at: found.index }] : [];
    })
    .sort((a, b) => a.at - b.at || b.words.length - a.words.length);
  const pieces: Piece[] = [];
  let end = 0;
  for (const { entry, words, at } of mentions) {
    if (at < end) continue;
    pieces.push({ words: text.slice(end, at) }, { words, entry });
    end = at + words.length;
  }
  return [...pieces, { words: text.slice(end) }].filter(({ words }) => words !== '');
}
