// Unpacks one workbook, and is then thrown away with all the memory that took.
import { initSync, unpack } from '../generated/workbook/tailcap';

self.onmessage = ({ data }: MessageEvent<{ module: WebAssembly.Module; bytes: Uint8Array }>) => {
  initSync({ module: data.module });
  const cells = unpack(data.bytes);
  self.postMessage(cells, { transfer: [cells.buffer] });
};
