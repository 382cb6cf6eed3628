// What an engine takes from its host, which alone knows where files are and how a worker is made.

export type LoadModule = () => Promise<WebAssembly.Module>;

/** Each is called when its module is first needed, and again only if that failed. */
export interface Modules {
  plain: LoadModule;
  workbook: LoadModule;
  /** The build with shared memory. Without it there is no `threads` mode. */
  threads?: LoadModule | undefined;
}

/** Each starts a worker on the script of its name in this folder: `plain-worker.ts` and so on. */
export type Workers = Record<keyof Modules, () => Worker>;

export interface EngineSetup {
  modules: Modules;
  /** Without them, everything runs in slices on the caller's thread. */
  workers?: Workers | undefined;
  /** How many threads may compute at once. All the machine's cores by default. */
  cores?: number | undefined;
}

/** The same modules, each loaded once. */
export function memoised({ plain, workbook, threads }: Modules): Modules {
  return { plain: once(plain), workbook: once(workbook), threads: threads && once(threads) };
}

/** Remembers a success, and tries again after a failure. */
function once(load: LoadModule): LoadModule {
  let loading: Promise<WebAssembly.Module> | undefined;
  return () =>
    (loading ??= load().catch((error: unknown) => {
      loading = undefined;
      throw error;
    }));
}
