import { createContext } from 'preact';
import { useContext } from 'preact/hooks';
import type { CapitalByRule } from '../banks';

export interface Owned {
  name: string;
  figures: CapitalByRule;
}

/** Whose figures a panel shows, where there is a group with its banks. */
export const Owner = createContext('');

export const ownedBy = (owner: string, title: string) => (owner ? `${owner} · ${title}` : title);

/** Puts the owner's name before a title, so that an exported table says whose it is. */
export function useOwnedTitle() {
  const owner = useContext(Owner);
  return (title: string) => ownedBy(owner, title);
}
