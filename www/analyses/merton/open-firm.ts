import { createStore } from '../../ui';

/** The engine draws charts for this many firms. */
export const MAX_CHARTED = 50;

/** The firm that the sliders and the results are about. It is a choice of view, and no part of the model. */
export const openFirm = createStore(0);
