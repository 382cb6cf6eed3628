// A worker of `workers` mode: each has a memory of its own.
import { initSync, Job, query, Task } from '../generated/plain/tailcap';
import { HelperPool } from './helper-pool';
import type { HelperCommand } from './protocol';
import { coordinate, helpersReady, onStart, reportCrash, signalReady } from './worker-runtime';

function serveAsHelper(port: MessagePort) {
  const tasks = new Map<number, Task>();

  function handle(command: HelperCommand) {
    if (command.kind === 'input') {
      const output = tasks.get(command.jobId)!.run(command.input);
      port.postMessage(output, [output.buffer]);
      return;
    }
    tasks.get(command.jobId)?.free();
    if (command.kind === 'task') tasks.set(command.jobId, new Task(command.task));
    else tasks.delete(command.jobId);
  }

  port.onmessage = ({ data }: MessageEvent<HelperCommand>) => {
    try {
      handle(data);
    } catch (error) {
      port.close();
      reportCrash(error);
    }
  };
  signalReady(port);
}

onStart(async (start) => {
  initSync({ module: start.module });
  if (start.role === 'helper') return serveAsHelper(start.port);
  await helpersReady(start.ports);
  const threads = Math.max(1, start.ports.length);
  coordinate({ core: { Job, query }, mode: 'workers', threads, helpers: new HelperPool(start.ports) });
});
