import type { Cover } from '../../generated/types';
import { format } from '../../locales';

export const hasAnnualTerms = (cover: Cover | null | undefined) =>
  !!cover?.annual_deductible || cover?.annual_limit != null;

/** Whether it has terms for each loss as well as for the year. */
export const hasBothKinds = (cover: Cover | null | undefined) =>
  hasAnnualTerms(cover) && (!!cover?.deductible || cover?.limit != null);

/** What a cover pays on one loss and on the year, for `Formula`. */
export function recoveries(cover: Cover): string[] {
  const layer = (loss: string, deductible?: number | null, limit?: number | null) => {
    const excess = deductible ? `max(${loss} − ${format.amount(deductible)}; 0)` : loss;
    return limit == null ? excess : `min(${excess}; ${format.amount(limit)})`;
  };
  return [
    `r_{i} = ${layer('X_{i}', cover.deductible, cover.limit)}`,
    `R = ${layer('r_{1} + … + r_{N}', cover.annual_deductible, cover.annual_limit)}`,
  ];
}
