// Which table a dropped file goes to.
import { useEffect, useRef } from 'preact/hooks';

interface DropTarget {
  element: HTMLElement | null;
  isPreferred: boolean;
  take: (file: File) => void;
}

const targets = new Set<{ current: DropTarget }>();
const takers = new WeakMap<File, DropTarget['take']>();

const mayBeModel = (file: File) => /\.(json|html?)$/i.test(file.name);

/** A table file goes to the field that it falls on, or else to the page's main table. */
function routeDrop(event: DragEvent): void {
  const file = event.dataTransfer?.files[0];
  const shown = [...targets].map((slot) => slot.current).filter(({ element }) => element?.isConnected);
  const target =
    shown.find(({ element }) => element?.contains(event.target as Node)) ??
    shown.find(({ isPreferred }) => isPreferred) ??
    shown[0];
  if (!file || !target) return;
  if (mayBeModel(file)) return void takers.set(file, target.take);
  event.preventDefault();
  target.take(file);
}

/** For a dropped file that turned out to be no model. False if the page has no table to take it. */
export function importDropped(file: File): boolean {
  takers.get(file)?.(file);
  return takers.has(file);
}

export function useDrops(isActive: boolean, isPreferred: boolean, take: (file: File) => void) {
  const element = useRef<HTMLDivElement>(null);
  const slot = useRef<DropTarget>({ element: null, isPreferred, take });
  useEffect(() => {
    slot.current = { element: element.current, isPreferred, take };
  });
  useEffect(() => {
    if (!isActive) return;
    targets.add(slot);
    // In the capture phase, ahead of the listener that opens model files.
    addEventListener('drop', routeDrop, true);
    return () => void targets.delete(slot);
  }, [isActive]);
  return element;
}
