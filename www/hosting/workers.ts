// The workers' scripts are inlined: a page on file:// or in a sandboxed frame cannot start one from an address.
import type { Workers } from '../engine';
import PlainWorker from '../engine/plain-worker?worker&inline';
import ThreadsWorker from '../engine/threads-worker?worker&inline';
import WorkbookWorker from '../engine/workbook-worker?worker&inline';

export const pageWorkers: Workers = {
  plain: () => new PlainWorker(),
  threads: () => new ThreadsWorker(),
  workbook: () => new WorkbookWorker(),
};
