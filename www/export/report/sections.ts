/** The parts of a report that may be left out, in the order that they are printed. */
export const SECTIONS = [
  'titlePage',
  'keyFigures',
  'notes',
  'parameters',
  'results',
  'sources',
  'working',
  'data',
] as const;

export type Section = (typeof SECTIONS)[number];
