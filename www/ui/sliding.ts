import { createStore } from '../lib/store';

/** Long enough to span the pause between two presses of an arrow key. */
const LINGER_MS = 900;

/** True while the reader moves a slider, and for a moment after. Charts then hold their axes. */
export const sliding = createStore(false);

let release: ReturnType<typeof setTimeout> | undefined;

function hold(): void {
  clearTimeout(release);
  sliding.set(true);
}

function letGo(): void {
  clearTimeout(release);
  release = setTimeout(() => sliding.set(false), LINGER_MS);
}

function holdUntil(...ends: string[]): void {
  hold();
  const listening = new AbortController();
  const end = () => {
    listening.abort();
    letGo();
  };
  // The window hears the end even if the slider is gone by then.
  for (const name of ends) addEventListener(name, end, { signal: listening.signal });
}

export const sliderProps = {
  // Not the pointer events: a browser cancels those when a finger strays from the slider's line, and goes on sliding.
  onMouseDown: () => holdUntil('mouseup', 'blur'),
  onTouchStart: () => holdUntil('touchend', 'touchcancel'),
  onKeyDown: () => holdUntil('keyup', 'blur'),
};
