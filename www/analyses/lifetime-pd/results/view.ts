import type { LifetimePd, LifetimePdResult } from '../../../generated/types';

export const MEASURES = ['cumulative_pd', 'marginal_pd', 'forward_pd'] as const;

/** A result, with the reader's choice of what to look at. */
export interface View {
  input: LifetimePd;
  result: LifetimePdResult;
  /** Those that a borrower can start from, the best first. */
  ratings: readonly string[];
  rating: string;
  measure: (typeof MEASURES)[number];
}
