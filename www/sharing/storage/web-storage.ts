// Web storage may be full, or throw at the mere mention of it. What is kept there can be done without.

type Area = 'localStorage' | 'sessionStorage';

function attempt<T>(area: Area, use: (storage: Storage) => T): T | undefined {
  try {
    return use(globalThis[area]);
  } catch {
    return undefined;
  }
}

export const readText = (key: string, area: Area = 'localStorage') =>
  attempt(area, (storage) => storage.getItem(key)) ?? undefined;

export const readJson = <T>(key: string, area: Area = 'localStorage') =>
  attempt(area, (storage) => JSON.parse(storage.getItem(key) ?? '') as T | null) ?? undefined;

/** Answers whether it was stored. */
export function writeJson(key: string, value: unknown, area: Area = 'localStorage'): boolean {
  const write = (storage: Storage) => {
    storage.setItem(key, JSON.stringify(value));
    return true;
  };
  return attempt(area, write) ?? false;
}

export const removeKey = (key: string) => attempt('localStorage', (storage) => storage.removeItem(key));

export function keysUnder(prefix: string): string[] {
  const keysOf = (storage: Storage) => Array.from({ length: storage.length }, (_, index) => storage.key(index) ?? '');
  return (attempt('localStorage', keysOf) ?? []).filter((key) => key.startsWith(prefix));
}
