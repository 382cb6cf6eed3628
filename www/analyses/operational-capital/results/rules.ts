import type { OperationalCapitalResult } from '../../../generated/types';
import type { CapitalByRule } from '../banks';
import { t } from '../text/results';

export const RULES = ['bia', 'tsa', 'asa', 'sma_2016', 'basel_3', 'crr3'] as const;
const INDICATOR_RULES = ['sma_2016', 'basel_3', 'crr3'] as const;

/** The rules that the inputs give a figure for, oldest first. */
export function ruleRows(result: CapitalByRule) {
  return RULES.flatMap((key) => {
    const found = result[key];
    return found ? [{ key, label: t(key), note: t(`${key}Note`), capital: found.capital, rwa: found.rwa }] : [];
  });
}

/** Those built on the business indicator. */
export function indicatorRows(result: CapitalByRule) {
  return INDICATOR_RULES.flatMap((key) => {
    const found = result[key];
    return found ? [{ ...found, key, label: t(key) }] : [];
  });
}

/** Those that every bank of a group has, beside the group's own figure if there is one. */
export function summedRows(result: OperationalCapitalResult) {
  return RULES.flatMap((key) => {
    const found = result.entities_total?.[key];
    return found ? [{ ...found, key, label: t(key), own: result[key]?.capital }] : [];
  });
}

export type SummedRow = ReturnType<typeof summedRows>[number];
export type RuleRow = ReturnType<typeof ruleRows>[number];
export type IndicatorRow = ReturnType<typeof indicatorRows>[number];
