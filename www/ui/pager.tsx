import { useContext, useState } from 'preact/hooks';
import { t } from '../locales/frame';
import { Expanded } from './expanded';

export interface Page {
  count: number;
  /** The indices on show. */
  indices: number[];
  reveal: (index: number) => void;
}

/** Paper has no pager, but a printed list must still end somewhere. */
const MAX_ON_PAPER = 500;

/** Shows a long list a page at a time, which keeps it quick however long it is. */
export function usePage(count: number, pageSize: number, { expands = true } = {}): Page {
  const size = useContext(Expanded) && expands ? MAX_ON_PAPER : pageSize;
  const [anchor, reveal] = useState(0);
  const from = Math.floor(Math.max(0, Math.min(anchor, count - 1)) / size) * size;
  return { count, reveal, indices: Array.from({ length: Math.min(size, count - from) }, (_, i) => from + i) };
}

export function Pager({ page: { count, indices, reveal }, what }: { page: Page; what: string }) {
  if (indices.length === count) return null;
  const from = indices[0] ?? 0;
  const to = from + indices.length;
  const turn = (label: string, sign: string, index: number) => (
    <button
      type="button"
      class="quiet"
      aria-label={label}
      disabled={index < 0 || index >= count}
      onClick={() => reveal(index)}
    >
      {sign}
    </button>
  );
  return (
    <span class="pager">
      {turn(t('previous', { what }), '‹', from - 1)}
      {what} {t('range', { from: from + 1, to, count })}
      {turn(t('next', { what }), '›', to)}
    </span>
  );
}
