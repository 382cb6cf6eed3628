import { useLayoutEffect, useReducer } from 'preact/hooks';

/** A value that tells its listeners when it is replaced. */
export interface Store<T> {
  get: () => T;
  set: (value: T) => void;
  subscribe: (listener: (value: T) => void) => () => void;
}

export function createStore<T>(initial: T): Store<T> {
  let current = initial;
  const listeners = new Set<(value: T) => void>();
  return {
    get: () => current,
    set(value) {
      if (Object.is(value, current)) return;
      current = value;
      for (const listener of [...listeners]) listener(value);
    },
    subscribe(listener) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
  };
}

export function useStore<T>(store: Store<T>): T {
  const [, redraw] = useReducer<number, unknown>((count) => count + 1, 0);
  const shown = store.get();
  useLayoutEffect(() => {
    if (!Object.is(store.get(), shown)) redraw(null);
    return store.subscribe(redraw);
  }, [store]);
  return shown;
}

/** One of a few choices, remembered between visits wherever the browser allows storage. */
export function createPreference<T extends string>(name: string, choices: readonly T[], fallback: T): Store<T> {
  const key = `tailcap.1.${name}`;
  let stored: string | null = null;
  try {
    stored = localStorage.getItem(key);
  } catch {
    // A sandboxed frame has no storage.
  }
  const store = createStore(choices.find((choice) => choice === stored) ?? fallback);
  store.subscribe((value) => {
    try {
      localStorage.setItem(key, value);
    } catch {
      // The choice still holds for this visit.
    }
  });
  return store;
}
