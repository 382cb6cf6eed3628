import { createEngine, type Engine } from '../engine';
import { assetUrl, SERVICE_WORKER } from './layout';
import { pageModules } from './modules';
import { pageWorkers } from './workers';

export const createPageEngine = (): Engine => createEngine({ modules: pageModules(), workers: pageWorkers });

/**
 * Starts the engine, then makes the site work offline. The service worker also isolates the page from the next visit
 * on. The page is never reloaded for that: until then `workers` mode uses every core.
 */
export function startHosting(engine: Engine): void {
  // The downloads for the offline copy wait, so as not to delay the first result.
  void Promise.allSettled([engine.ready()]).then(registerServiceWorker);
}

async function registerServiceWorker() {
  const isSite = assetUrl('plain') !== undefined && location.protocol.startsWith('http');
  if (!isSite) return;
  try {
    await navigator.serviceWorker.register(SERVICE_WORKER, { updateViaCache: 'none' });
  } catch {
    // Sandboxed frames, plain HTTP and some private windows have no service workers. The page works without.
  }
}
