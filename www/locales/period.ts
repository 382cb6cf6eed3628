import { createStore } from '../lib/store';

export type Period = 'year' | 'month';

/** What the open model counts its losses by. A text with a wording for each period follows it. */
export const period = createStore<Period>('year');
