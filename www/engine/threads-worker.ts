// A worker of `threads` mode: all share one memory, and the helpers are rayon's threads.
import { initSync, initThreadPool, Job, query, wbg_rayon_start_worker } from '../generated/threads/tailcap';
import { offerThreads } from './thread-pool';
import { coordinate, helpersReady, nextMessage, onStart, signalReady } from './worker-runtime';

onStart(async (start) => {
  initSync({ module: start.module, memory: start.memory });
  if (start.role === 'helper') {
    signalReady(start.port);
    // Never returns. A trap in it reaches the page as a crash.
    return wbg_rayon_start_worker(await nextMessage<number>(start.port));
  }
  await helpersReady(start.ports);
  offerThreads(start.ports);
  await initThreadPool(start.ports.length);
  coordinate({ core: { Job, query }, mode: 'threads', threads: start.ports.length });
});
