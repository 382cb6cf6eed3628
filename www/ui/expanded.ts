import { createContext } from 'preact';
import { createStore } from '../lib/store';

/** True on paper and in listings: tabs, pages and folded parts then show everything at once. */
export const Expanded = createContext(false);

/** Expands the results in place, so that a report or an export has the level and the checks that the reader chose. */
export const resultsExpanded = createStore(false);
