import { createStore } from '../../ui';

/** The firm that the sliders and the results are about. It is a choice of view, and no part of the model. */
export const openFirm = createStore(0);
