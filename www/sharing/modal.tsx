import { type ComponentChildren, Fragment } from 'preact';
import { createStore, useStore } from '../lib/store';

type Draw = (close: () => void) => ComponentChildren;

const stack = createStore<readonly { key: number; draw: Draw }[]>([]);
let count = 0;

/** Shows a dialog over any that is already open. */
export function showModal(draw: Draw): void {
  // By then a menu has closed and put the focus on its button, which is where the dialog returns it.
  setTimeout(() => stack.set([...stack.get(), { key: count++, draw }]));
}

export function Modal() {
  const close = (key: number) => stack.set(stack.get().filter((modal) => modal.key !== key));
  return (
    <>
      {useStore(stack).map(({ key, draw }) => (
        <Fragment key={key}>{draw(() => close(key))}</Fragment>
      ))}
    </>
  );
}
