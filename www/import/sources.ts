import type { TableSource } from '../generated/types';
import { parseNumber } from '../locales/parse';
import { splitCells } from '../ui/form/paste';

const MAX_PASTED_INTO_GRID = 100_000;

/** What is being imported. Pasted cells have no name. */
export interface Source {
  content: Blob;
  name?: string | undefined;
  /** Known to belong to this very content. */
  settings?: TableSource | undefined;
  /** The model holds or names this content, or its table was read from it. Otherwise the data are new. */
  origin?: 'model' | 'last_import';
}

export const FILE_TYPES = '.csv,.tsv,.txt,.xlsx,.xlsm,.xls,.ods,.zip,.gz,.html,.htm';

/** Cells under headings, or very many, are a table to import. Others go into the grid where they are pasted. */
export function isWholeTable(text: string): boolean {
  if (text.length > MAX_PASTED_INTO_GRID) return true;
  const [first = [], ...rest] = splitCells(text.slice(0, 5000));
  const hasNumber = (cells: string[]) => cells.some((cell) => parseNumber(cell) !== undefined);
  return (
    first.length > 1 && !first.some((cell) => /^[\d\s/.,-]+$/.test(cell)) && !hasNumber(first) && rest.some(hasNumber)
  );
}
