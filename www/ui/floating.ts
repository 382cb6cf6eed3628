// One small box at a time beside an element: a term's meaning, or a number field's extra keys.
import { type ComponentChildren, render } from 'preact';

const MARGIN = 8;
const GAP = 4;

let shown: { owner: string; close: () => void } | undefined;

/** `above-end` lies over the anchor, flush with its right edge. `below` goes above when there is no room. */
type Side = 'below' | 'above-end';

function place(box: HTMLElement, anchor: Element, side: Side): void {
  // Measuring from where the box lands at 0, 0 works in a dialog, and in a page that a phone's keyboard has moved.
  Object.assign(box.style, { left: '0', top: '0' });
  const [own, target] = [box.getBoundingClientRect(), anchor.getBoundingClientRect()];
  const frame = anchor.closest('dialog')?.getBoundingClientRect();
  const right = frame?.right ?? document.documentElement.clientWidth;
  const wanted = side === 'below' ? target.left : target.right - own.width;
  const left = Math.max((frame?.left ?? 0) + MARGIN, Math.min(wanted, right - own.width - MARGIN));
  const fitsAbove = target.top - own.height - GAP > (frame?.top ?? 0);
  const fitsBelow = target.bottom + own.height + GAP < (frame?.bottom ?? innerHeight);
  const isAbove = fitsAbove && (side === 'above-end' || !fitsBelow);
  const top = isAbove ? target.top - own.height - GAP : target.bottom + GAP;
  Object.assign(box.style, { left: `${left - own.left}px`, top: `${top - own.top}px` });
}

/** The box lies outside the anchor's tree, where no table or pane can clip it. It replaces the one on show. */
export function showFloating(owner: string, anchor: Element, side: Side, content: ComponentChildren): void {
  shown?.close();
  const box = document.createElement('div');
  box.className = 'floating';
  (anchor.closest('dialog') ?? document.body).append(box);
  render(content, box);
  const follow = () => place(box, anchor, side);
  follow();
  const listening = new AbortController();
  for (const name of ['scroll', 'resize']) addEventListener(name, follow, { capture: true, signal: listening.signal });
  const close = () => {
    shown = undefined;
    listening.abort();
    render(null, box);
    box.remove();
  };
  shown = { owner, close };
}

export function hideFloating(owner: string): void {
  if (shown?.owner === owner) shown.close();
}
