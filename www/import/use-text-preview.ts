import { useEffect, useReducer } from 'preact/hooks';
import type { TablePreview, TableSource } from '../generated/types';
import { TableReader } from './reading/reader';

const LOOKED_AT = 200_000;

/** So that a form drawn once, for a printed report, knows what the form on show has learnt. */
const previews = new WeakMap<TableSource, TablePreview>();

/** What the engine makes of the start of a table that a model holds as text. Nothing until it has answered. */
export function useTextPreview(table: string, stored: TableSource | undefined): TablePreview | undefined {
  const [, redraw] = useReducer<number, unknown>((count) => count + 1, 0);
  useEffect(() => {
    if (typeof stored?.text !== 'string' || previews.has(stored)) return;
    const { text, file, ...settings } = stored;
    const start = text.slice(0, text.indexOf('\n', LOOKED_AT) + 1 || undefined);
    new TableReader({ content: new Blob([start]) }, table).read(settings).then(
      ({ preview }) => redraw(previews.set(stored, preview)),
      // The run is refused for the same reason, and says so beside the table.
      () => undefined,
    );
  }, [stored]);
  return stored && previews.get(stored);
}
