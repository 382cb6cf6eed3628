const TICK_MS = 100;

/**
 * Calls `onTimeout` after `limitMs`, unless the returned function is called first. Time is counted in ticks, so a busy
 * page or a sleeping laptop does not use up the allowance of a worker whose answer is already waiting.
 */
export function startTimeout(limitMs: number, onTimeout: () => void): () => void {
  let waitedMs = 0;
  const timer = setInterval(() => {
    waitedMs += TICK_MS;
    if (waitedMs < limitMs) return;
    clearInterval(timer);
    onTimeout();
  }, TICK_MS);
  return () => clearInterval(timer);
}

/** Settles as `promise` does, but rejects if that takes longer than `limitMs`. */
export function withTimeout<Value>(limitMs: number, promise: Promise<Value>): Promise<Value> {
  return new Promise((resolve, reject) => {
    const clear = startTimeout(limitMs, () => reject(new Error(`No answer in ${limitMs} ms.`)));
    void promise.then(resolve, reject).finally(clear);
  });
}
