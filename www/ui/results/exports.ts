import { createContext } from 'preact';
import { useContext } from 'preact/hooks';
import { Registry, useRegistration } from '../../lib/registry';
import type { Kind } from '../../locales';

export type Cell = number | string | null;

/** A table of raw values: a percentage is a fraction, and nothing is rounded. */
export interface TableData {
  title: string;
  columns: {
    label: string;
    kind: Kind | 'text';
    /** What a null stands for, such as ∞. */ missing?: string | undefined;
  }[];
  rows: Cell[][];
  /** Where rows differ in kind: that of each row's numbers, in place of their columns'. */
  rowKinds?: (Kind | undefined)[];
  note?: string | undefined;
  /** Of the whole table, where `rows` may be only its first. */
  rowCount?: number;
}

export type Exportable =
  | { kind: 'table'; title: string; data: () => TableData }
  /** `draw` makes a fresh chart; its colours are CSS variables, which resolve once it is in the document. */
  | { kind: 'chart'; title: string; description: string; note: () => string; draw: (width: number) => SVGSVGElement };

/** The tables and charts on the page now. */
export const shownExports = new Registry<Exportable>();

/** Provide another registry, with `Expanded`, to collect those of every tab. */
export const Exports = createContext(shownExports);

export function useExportable(entry: Exportable): void {
  useRegistration(useContext(Exports), entry);
}
