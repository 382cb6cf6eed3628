import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Cell } from '../../../generated/types';
import { cellName, describeCell } from '../../operational/families';
import { openCell } from '../../operational/open-cell';
import { t } from '../text/form';

const MAX_WITHOUT_SEARCH = 10;

/** The list of cells, of which one is open. It is one tab stop: the arrow keys move within it. */
export function CellPicker({ cells, open }: { cells: readonly Cell[]; open: number }) {
  const [search, setSearch] = useState('');
  const list = useRef<HTMLUListElement>(null);
  const canSearch = cells.length > MAX_WITHOUT_SEARCH;
  const words = canSearch ? search.toLowerCase().split(/\s+/) : [];
  const found = cells
    .map((cell, index) => ({ cell, index, name: cellName(cell, index) }))
    .filter(({ cell, name }) => {
      const text = [name, cell.line, cell.event].join(' ').toLowerCase();
      return words.every((word) => text.includes(word));
    });
  const at = found.findIndex(({ index }) => index === open);

  useLayoutEffect(() => {
    const [box, item] = [list.current, list.current?.children[at]];
    if (!box || !(item instanceof HTMLElement)) return;
    const lowest = item.offsetTop + item.offsetHeight - box.clientHeight;
    box.scrollTop = Math.min(item.offsetTop, Math.max(box.scrollTop, lowest));
    if (box.contains(document.activeElement)) item.querySelector('button')?.focus();
  }, [at]);

  const onKeyDown = (event: KeyboardEvent) => {
    const next = found[{ ArrowUp: at - 1, ArrowDown: at + 1, Home: 0, End: found.length - 1 }[event.key] ?? -1];
    if (!next) return;
    event.preventDefault();
    openCell.set(next.index);
  };

  const searchLabel = t('findCell', { count: cells.length });
  return (
    <div class="cell-picker">
      {canSearch && (
        <input
          type="search"
          aria-label={searchLabel}
          placeholder={searchLabel}
          value={search}
          onInput={(event) => setSearch(event.currentTarget.value)}
        />
      )}
      <ul ref={list} aria-label={t('cells')} onKeyDown={onKeyDown}>
        {found.map(({ cell, index, name }, position) => (
          <li key={index}>
            <button
              type="button"
              aria-current={index === open}
              tabIndex={position === Math.max(at, 0) ? 0 : -1}
              onClick={() => openCell.set(index)}
            >
              <span>{name}</span>
              <small>{describeCell(cell)}</small>
            </button>
          </li>
        ))}
      </ul>
      {found.length === 0 && <p class="note">{t('noCellFound')}</p>}
    </div>
  );
}
