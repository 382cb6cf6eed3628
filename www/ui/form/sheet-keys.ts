import type { Position } from './sheet-cell';

const STEPS: Record<string, Position> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  Enter: [1, 0],
};

export function positionOf(target: EventTarget | null): Position | undefined {
  const at = target instanceof HTMLElement ? target.dataset['at'] : undefined;
  const [row, column] = at?.split(',').map(Number) ?? [];
  return row === undefined || column === undefined ? undefined : [row, column];
}

/** The move between cells that a key asks for. Nothing if the key is the cell's own, as in the middle of its text. */
export function stepOf(event: KeyboardEvent): Position | undefined {
  const { key, target } = event;
  if (event.altKey || event.ctrlKey || event.metaKey || event.isComposing) return undefined;
  if (!(target instanceof HTMLInputElement)) return key === 'Enter' ? undefined : STEPS[key];
  if (key !== 'ArrowLeft' && key !== 'ArrowRight') return STEPS[key];
  const { selectionStart: start, selectionEnd: end, value } = target;
  const isAllSelected = start === 0 && end === value.length;
  const isAtEdge = key === 'ArrowLeft' ? end === 0 : start === value.length;
  return !event.shiftKey && (isAllSelected || isAtEdge) ? STEPS[key] : undefined;
}
