// What the page, the coordinator (which holds the jobs) and its helpers say to each other.
import type { Refusal } from './error';
import type { Piece } from './pieces';

export type Mode = 'threads' | 'workers' | 'single';

export interface EngineState {
  mode: Mode;
  threads: number;
}

export type Request =
  | { kind: 'run'; model: string; threads?: number; firstLook?: number }
  | { kind: 'query'; request: string; bytes?: Uint8Array };

/** From the page to the coordinator. */
export type Command = (Request | { kind: 'cancel' }) & { id: number };

/** From the engine to the page. */
export type Notice =
  | { kind: 'ready' }
  /** The run that has the cores from now on. */
  | { kind: 'turn'; id: number }
  | { kind: 'progress'; id: number; done: number }
  /** Part of a long report. `done` follows with the rest. */
  | { kind: 'piece'; id: number; piece: Piece }
  | { kind: 'done' | 'refused'; id: number; json: string }
  | { kind: 'answered'; id: number; reply: Reply }
  | { kind: 'cancelled'; id: number }
  /** Without an id, the run whose turn it was is to blame. */
  | { kind: 'crashed'; id?: number; reason: string };

/** A worker's first message. The ports join the coordinator to each helper. */
export type Start = { module: WebAssembly.Module; memory?: WebAssembly.Memory } & (
  { role: 'coordinator'; ports: MessagePort[] } | { role: 'helper'; port: MessagePort }
);

/** From the coordinator to a helper in `workers` mode. Each `input` is answered with its output. */
export type HelperCommand =
  | { kind: 'task'; jobId: number; task: Uint8Array }
  | { kind: 'input'; jobId: number; input: Uint8Array }
  | { kind: 'forget'; jobId: number };

export interface Delegation {
  taskId: number;
  task: Uint8Array;
  inputs: Uint8Array[];
}

/** What `Job.step` in src/wasm.rs returns. */
export type Step =
  | { kind: 'working'; progress: number }
  | ({ kind: 'delegate'; progress: number } & Delegation)
  | { kind: 'done'; report: string }
  | { kind: 'refused'; error: string };

/** What `query` in src/wasm.rs returns. */
export type Reply = { ok: unknown } | { error: Refusal };

export interface Job {
  step(sliceMs: number): unknown;
  deliver(outputs: Uint8Array[]): void;
  free(): void;
}

/** The part of the WebAssembly module that the coordinator calls; the same in both builds. */
export interface Core {
  Job: new (model: string, mode: Mode, threads: number, firstLook?: number) => Job;
  query(request: string, bytes?: Uint8Array): unknown;
}
