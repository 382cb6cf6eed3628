// The engine leaves workbooks and archives to a module of their own, which is loaded when the first is opened.
import * as reader from '../generated/workbook/tailcap';
import { damagedWorkbook, engineUnavailable } from './error';
import type { Mode } from './protocol';
import type { EngineSetup } from './setup';

/** The bytes that the engine can read, for a file that it refused as `still_packed`. */
export async function unpackWorkbook(
  { modules, workers }: EngineSetup,
  mode: Mode,
  bytes: Uint8Array,
): Promise<Uint8Array> {
  const module = await modules.workbook().catch((error: unknown) => {
    throw engineUnavailable(error);
  });
  const unpacked = await (workers && mode !== 'single'
    ? inWorker(workers.workbook(), module, bytes)
    : onThisThread(module, bytes));
  if (!unpacked) throw damagedWorkbook();
  return unpacked;
}

function inWorker(worker: Worker, module: WebAssembly.Module, bytes: Uint8Array): Promise<Uint8Array | undefined> {
  return new Promise<Uint8Array | undefined>((resolve) => {
    worker.onmessage = ({ data }: MessageEvent<Uint8Array | undefined>) => resolve(data);
    worker.onerror = (event) => {
      event.preventDefault();
      resolve(undefined);
    };
    worker.postMessage({ module, bytes });
  }).finally(() => worker.terminate());
}

async function onThisThread(module: WebAssembly.Module, bytes: Uint8Array): Promise<Uint8Array | undefined> {
  await reader.default({ module_or_path: module });
  try {
    return reader.unpack(bytes);
  } catch {
    return undefined;
  } finally {
    reader.__wbg_reset_state();
  }
}
