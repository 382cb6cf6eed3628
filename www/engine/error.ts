export interface Refusal {
  code: string;
  /** The field at fault, like `analysis.lda.cells[0].severity`; empty if there is none. */
  path: string;
  message: string;
  args: Record<string, string | number>;
  /** Where a table has more than one fault, the rest of them. */
  others?: Refusal[];
}

/** A refused model or query, or a failure of the engine itself. The page translates `code` and `args`. */
export class EngineError extends Error {
  override readonly name = 'EngineError';
  readonly code: string;
  readonly path: string;
  readonly args: Refusal['args'];
  readonly others: Refusal[];

  constructor({ code, path, message, args, others = [] }: Refusal, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
    this.path = path;
    this.args = args;
    this.others = others;
  }
}

export function engineCrashed(cause: unknown): EngineError {
  const message =
    'The calculation stopped unexpectedly, perhaps for lack of memory. Try again, or try a smaller model.';
  return new EngineError({ code: 'engine_crashed', path: '', message, args: {} }, { cause });
}

export function engineUnavailable(cause: unknown): EngineError {
  // The page has its own sentence. This one reaches scripts, which may have no page.
  const message = 'The engine could not start: its WebAssembly could not be loaded or run. See this error’s `cause`.';
  return new EngineError({ code: 'engine_unavailable', path: '', message, args: {} }, { cause });
}

export function damagedWorkbook(): EngineError {
  const message = 'This workbook is damaged, protected by a password or too large.';
  return new EngineError({ code: 'damaged_workbook', path: '', message, args: {} });
}
