// A scenario's answers, and what they come to, as a room would say them.
import type { OneScenario, ScenarioResult } from '../../generated/types';
import { format } from '../../locales';
import { isGiven, KINDS, RATES, type Row, SIZES, type Way, WAYS, waysTaken } from './answers';
import { said, t } from './text/echo';

function wayInWords(row: Row, way: Way): string {
  const figures = WAYS[way].map((key) => {
    const value = row[key];
    if (typeof value !== 'number') return [key, '…'];
    return [key, KINDS[key] === 'money' ? format.compactMoney(value) : format.number(value, 4)];
  });
  if ((way === 'every' || way === 'frequency') && row[way] === 1) return t('onceAYear');
  return said(way, Object.fromEntries(figures) as never);
}

export const rateInWords = (row: Row) => wayInWords(row, waysTaken(row, RATES)[0]);
export const sizeInWords = (row: Row) => wayInWords(row, waysTaken(row, SIZES)[0]);

export const hasAnswers = (row: Row) => Object.keys(KINDS).some((key) => isGiven(row[key]));

export const hasControl = (scenario: ScenarioResult) => scenario.is_worth_its_cost != null;

export const roughly = (amount: number | null) => (amount == null ? '∞' : format.compactMoney(amount));

export function meaningOf({ expected_loss, once_in_100_years, mean_severity }: OneScenario): string {
  if (expected_loss === 0) return t('nothing');
  const mean = roughly(expected_loss);
  return once_in_100_years > 0
    ? t('meaning', { mean, rare: roughly(once_in_100_years) })
    : t('meaningOfRare', { mean, size: roughly(mean_severity) });
}
