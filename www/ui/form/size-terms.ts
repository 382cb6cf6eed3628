// How a form asks for the size of a loss. That is a view, and no part of the model, but an embed keeps it.
import { createContext } from 'preact';
import { Registry } from '../../lib/registry';

export const SIZE_TERMS = ['parameters', 'moments', 'quantiles'] as const;

export interface SizeTerms {
  by: (typeof SIZE_TERMS)[number];
  /** One loss in this many exceeds the rare one. */
  one_in: number;
}

export const BY_PARAMETERS: SizeTerms = { by: 'parameters', one_in: 100 };

/** The terms that a form starts in. */
export const FirstSizeTerms = createContext(BY_PARAMETERS);

/** The terms of each severity that is on the page now. */
export const shownSizeTerms = new Registry<SizeTerms>();
