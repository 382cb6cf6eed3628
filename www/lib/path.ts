export type Path = readonly (string | number)[];

/** `"cells[0].name"`, or its steps when a key is the user's own text. The empty string is "here". */
export type PathLike = string | Path;

export function toPath(path: PathLike): Path {
  if (typeof path !== 'string') return path;
  return [...path.matchAll(/\[(\d+)\]|[^.[\]]+/g)].map(([step, index]) => (index ? Number(index) : step));
}

/** The engine's spelling of a path. */
export function pathText(path: Path): string {
  return path.map((step, i) => (typeof step === 'number' ? `[${step}]` : i ? `.${step}` : step)).join('');
}

export function encloses(outer: string, inner: string): boolean {
  return inner === outer || inner.startsWith(`${outer}.`) || inner.startsWith(`${outer}[`);
}

export function getAt(root: unknown, path: Path): unknown {
  return path.reduce<unknown>(
    (node, step) =>
      typeof node === 'object' && node !== null && Object.hasOwn(node, step)
        ? (node as Record<string | number, unknown>)[step]
        : undefined,
    root,
  );
}

/** A copy with one value replaced, sharing everything else. `undefined` removes a key. */
export function setAt<T>(root: T, path: Path, value: unknown): T {
  const [step, ...rest] = path;
  if (step === undefined) return value as T;
  const child = setAt(getAt(root, [step]), rest, value);
  if (typeof step === 'number') {
    const list = Array.isArray(root) ? [...(root as unknown[])] : [];
    list[step] = child;
    return list as T;
  }
  const entries = Object.entries({ ...(typeof root === 'object' ? root : {}), [step]: child });
  return Object.fromEntries(entries.filter(([, entry]) => entry !== undefined)) as T;
}

/** A form must stand a model that the engine refuses. */
export function listOf<T>(value: readonly T[] | null | undefined): T[];
export function listOf<T = unknown>(value: unknown): T[];
export function listOf(value: unknown): unknown[] {
  return Array.isArray(value) ? (value as unknown[]) : [];
}
