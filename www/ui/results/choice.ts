import { createContext } from 'preact';
import { useContext, useMemo } from 'preact/hooks';
import { createStore, type Store, useStore } from '../../lib/store';

export const createChoices = () => createStore<Record<string, unknown>>({});

/** What the reader has picked among the results on show. */
export const Choices = createContext<Store<Record<string, unknown>> | undefined>(undefined);

/** `useState` for a choice that the key figures depend on, such as a level. First figures then follow it too. */
export function useChoice<Value>(name: string): [Value | undefined, (value: Value | undefined) => void] {
  const own = useMemo(createChoices, []);
  const choices = useContext(Choices) ?? own;
  return [useStore(choices)[name] as Value | undefined, (value) => choices.set({ ...choices.get(), [name]: value })];
}
