import { createStore } from '../../lib/store';

/** Whether the browser has agreed not to clear this site's storage when it runs short of room. */
export const isPersistent = createStore(false);

async function find(method: 'persist' | 'persisted'): Promise<void> {
  try {
    isPersistent.set(await navigator.storage[method]());
  } catch {
    // Plain HTTP and sandboxed frames have no such request.
  }
}

export const checkPersistence = () => find('persisted');

/** Firefox puts the question to the user. The others decide by themselves. */
export const askForPersistence = () => find('persist');
