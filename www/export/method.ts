import { getAt } from '../lib/path';

export interface Simulated {
  seed: number;
  years: number | undefined;
}

/** The nearest object under `data` that holds a seed. Lists are data, not settings, and are not searched. */
function findSeed(data: unknown): Simulated | undefined {
  const queue = [data];
  for (const node of queue) {
    if (typeof node !== 'object' || node === null || Array.isArray(node)) continue;
    const { seed, years, scenarios = years } = node as Record<string, unknown>;
    if (typeof seed === 'number') return { seed, years: typeof scenarios === 'number' ? scenarios : undefined };
    queue.push(...(Object.values(node) as unknown[]));
  }
  return undefined;
}

/** How a result was reached, as far as it says so itself: `simulation: null` means exactly, and a seed by simulation. */
export function methodOf(input: unknown, result: unknown): Simulated | 'exact' | undefined {
  const record = getAt(result, ['simulation']);
  return record === null ? 'exact' : (findSeed(record) ?? findSeed(result) ?? findSeed(input));
}
