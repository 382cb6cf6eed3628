import { useLayoutEffect, useRef } from 'preact/hooks';

/** What is on the page now, in the order it appeared, so that generic code can list inputs, tables and charts. */
export class Registry<Entry> {
  private readonly slots = new Set<{ current: Entry }>();
  private readonly listeners = new Set<() => void>();

  list(): Entry[] {
    return [...this.slots].map((slot) => slot.current);
  }

  /** Called when an entry comes or goes. */
  subscribe(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  }

  add(slot: { current: Entry }): () => void {
    this.slots.add(slot);
    this.notify();
    return () => {
      this.slots.delete(slot);
      this.notify();
    };
  }

  private notify(): void {
    for (const listener of this.listeners) listener();
  }
}

export function useRegistration<Entry>(registry: Registry<Entry> | null, entry: Entry): void {
  const slot = useRef(entry);
  slot.current = entry;
  useLayoutEffect(() => registry?.add(slot), [registry]);
}
