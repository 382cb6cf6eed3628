// The engine leaves workbooks and archives to a module of their own, which is loaded when the first is opened.
import * as reader from '../generated/workbook/tailcap';
import { damagedWorkbook, engineUnavailable } from './error';
import { workbookModule } from './modules';
import type { Mode } from './protocol';
import WorkbookWorker from './workbook-worker?worker&inline';

/** The bytes that the engine can read, for a file that it refused as `still_packed`. */
export async function unpackWorkbook(bytes: Uint8Array, mode: Mode): Promise<Uint8Array> {
  const module = await workbookModule().catch((error: unknown) => {
    throw engineUnavailable(error);
  });
  const unpacked = await (mode === 'single' ? onPage(module, bytes) : inWorker(module, bytes));
  if (!unpacked) throw damagedWorkbook();
  return unpacked;
}

function inWorker(module: WebAssembly.Module, bytes: Uint8Array): Promise<Uint8Array | undefined> {
  const worker = new WorkbookWorker();
  return new Promise<Uint8Array | undefined>((resolve) => {
    worker.onmessage = ({ data }: MessageEvent<Uint8Array | undefined>) => resolve(data);
    worker.onerror = (event) => {
      event.preventDefault();
      resolve(undefined);
    };
    worker.postMessage({ module, bytes });
  }).finally(() => worker.terminate());
}

async function onPage(module: WebAssembly.Module, bytes: Uint8Array): Promise<Uint8Array | undefined> {
  await reader.default({ module_or_path: module });
  try {
    return reader.unpack(bytes);
  } catch {
    return undefined;
  } finally {
    reader.__wbg_reset_state();
  }
}
