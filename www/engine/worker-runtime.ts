// What the workers of both builds have in common.
import type { Command, Notice, Start } from './protocol';
import { Scheduler, type SchedulerSetup } from './scheduler';

/** Long enough to make the pauses negligible, short enough that a query or a cancel feels instant. */
const SLICE_MS = 30;

const notify = (notice: Notice) => self.postMessage(notice);

export const reportCrash = (error: unknown) => notify({ kind: 'crashed', reason: String(error) });

/** Waits for the page to give this worker its role. */
export function onStart(begin: (start: Start) => Promise<void>): void {
  self.onmessageerror = () => reportCrash('A message could not be received.');
  self.onmessage = ({ data }: MessageEvent<Start>) => void begin(data).catch(reportCrash);
}

export function nextMessage<Message>(port: MessagePort): Promise<Message> {
  return new Promise((resolve) => (port.onmessage = ({ data }: MessageEvent<Message>) => resolve(data)));
}

export const signalReady = (port: MessagePort) => port.postMessage('ready');
export const helpersReady = (ports: MessagePort[]) => Promise.all(ports.map(nextMessage));

/** Takes the page's commands from now on. */
export function coordinate(setup: Omit<SchedulerSetup, 'notify' | 'sliceMs'>): void {
  const scheduler = new Scheduler({ ...setup, notify, sliceMs: SLICE_MS });
  self.onmessage = ({ data }: MessageEvent<Command>) => scheduler.receive(data);
  notify({ kind: 'ready' });
}
