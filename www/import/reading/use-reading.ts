import { useEffect, useRef, useState } from 'preact/hooks';
import type { TableSource } from '../../generated/types';
import type { Problem } from '../../state/model';
import { toProblem } from '../../state/runner';
import type { Reading, TableReader } from './reader';
import { type Layout, type Precedent, withoutEmpty } from './settings';

interface State {
  /** The last that could be had. */
  reading?: Reading;
  /** As on show: while the engine reads, those that were asked for. */
  settings: TableSource;
  refusal?: Problem | undefined;
  isBusy: boolean;
}

/** Keeps what the engine makes of a file in step with the user's choices. Without a `reader` nothing is read. */
export function useReading(reader: TableReader | undefined, earlier: readonly Precedent[]) {
  const [state, setState] = useState<State>({ settings: {}, isBusy: reader !== undefined });
  const work = useRef({ queue: Promise.resolve(), latest: {} }).current;
  /** The choices as last made by hand, which a look at the wrong sheet must not lose. */
  const chosen = useRef<Precedent>();

  const request = (settings: TableSource, read: (reader: TableReader) => Promise<Reading>, isChoice: boolean) => {
    if (!reader) return;
    const ticket = (work.latest = {});
    setState((last) => ({ ...last, settings, isBusy: true }));
    // One at a time, and only the latest: each keystroke in a rate would otherwise read a long file again.
    work.queue = work.queue.then(async () => {
      if (work.latest !== ticket) return;
      const next = await read(reader).then(
        (reading) => ({ reading, settings: reading.settings, refusal: undefined }),
        (error: unknown) => ({ refusal: toProblem(error) }),
      );
      if (work.latest !== ticket) return;
      if (isChoice && 'reading' in next) chosen.current = { ...next, mapping: next.reading.preview.mapping };
      setState((last) => ({ ...last, ...next, isBusy: false }));
    });
  };
  useEffect(() => {
    request({}, (reader) => reader.open(earlier), true);
    return () => void (work.latest = {});
  }, []);

  const change = (next: TableSource) => {
    const settings = withoutEmpty(next);
    request(settings, (reader) => reader.read(settings, state.reading?.ambiguities), true);
  };
  const changeLayout = (layout: Layout) => {
    const precedent = chosen.current ?? { settings: {}, mapping: {} };
    request(layout, (reader) => reader.relay(precedent, withoutEmpty(layout)), false);
  };
  return { ...state, change, changeLayout };
}
