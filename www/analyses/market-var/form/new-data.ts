import type { MarketVar } from '../../../generated/types';
import type { Imported } from '../../../import';

type SeriesKind = 'prices' | 'returns';

export const BASEL_WINDOW = 250;
const USUAL_TOTAL = 1_000_000;

export const kindOf = (input: MarketVar): SeriesKind => (input.returns && !input.prices ? 'returns' : 'prices');

export function equalPositions(assets: readonly string[], old: MarketVar['positions']): MarketVar['positions'] {
  const gross = Object.values(old).reduce((sum, position) => sum + (Math.abs(position) || 0), 0);
  const each = Number(((gross || USUAL_TOTAL) / assets.length).toPrecision(6));
  return Object.fromEntries(assets.map((name) => [name, each]));
}

/** Fits the window to a table that was just imported. Positions in other assets go, and none are made up. */
export function adoptTable(input: MarketVar, { preview: { series } }: Imported): MarketVar {
  if (!series) return input;
  const { assets, complete_rows: complete } = series;
  const old = Object.keys(input.positions).filter((name) => input.positions[name]);
  const positions =
    old.length > 0 && old.every((name) => assets.includes(name))
      ? Object.fromEntries(Object.entries(input.positions).filter(([name]) => assets.includes(name)))
      : {};

  const days = series.are_returns ? complete : complete - 1;
  const leavesYearToTest = (input.window ?? BASEL_WINDOW) + BASEL_WINDOW <= days;
  const window = leavesYearToTest ? input.window : Math.max(2, Math.min(BASEL_WINDOW, Math.floor(days * 0.75)));
  return { ...input, positions, ...(window && { window }) };
}

export function renameAsset(input: MarketVar, from: string, to: string | undefined): MarketVar {
  const { [from]: position, ...others } = input.positions;
  return { ...input, positions: to === undefined || position === undefined ? others : { ...others, [to]: position } };
}
