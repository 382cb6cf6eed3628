import type { Engine } from '../engine';

let provided: Engine | undefined;

/** Called once, before anything is drawn. */
export function provideEngine(engine: Engine): void {
  provided = engine;
}

/** The engine that this page computes with. */
export function engine(): Engine {
  if (!provided) throw new Error('No engine has been provided');
  return provided;
}
