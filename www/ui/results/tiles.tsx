import { type ComponentChildren, createContext } from 'preact';
import { useContext } from 'preact/hooks';
import { format, type Kind } from '../../locales';
import { t } from '../../locales/frame';
import { Explained } from '../glossary/term';
import { useExportable } from './exports';
import { FullFigure } from './full-figure';
import { type Interval, intervalColumns, showInterval } from './interval';
import { KeyFigure } from './key-figure';
import { Warnings } from './warnings';

export interface Tile {
  label: string;
  value: number | string | null | undefined;
  kind?: Kind;
  /** The figure is rounded to what this supports, and shows it as ±. */
  error?: number | null | undefined;
  /** A 95% range of an amount, shown in place of the ±. */
  interval?: Interval | null | undefined;
  /** An amount that rests on a fit, whose doubt dwarfs `error`: it gets three digits and no ±. */
  isFitted?: boolean;
  /** Replaces the headline, not the full figure nor what is exported. */
  shown?: string | undefined;
  /** Without an `error`, rounds the figure as one of this size would. */
  roundTo?: number;
  /** One plain sentence. */
  note?: string;
  /** What to show for `null`. */
  missing?: string;
  /** The figure the reader came for. */
  lead?: boolean;
}

/** Newer key figures than the results', from a first look. */
export const FirstTiles = createContext<readonly Tile[] | undefined>(undefined);

/** Where this is true, the key figures are not drawn: they end the drawing with a `TilesFound`. */
export const SeeksTiles = createContext(false);

export class TilesFound extends Error {
  constructor(readonly tiles: readonly Tile[]) {
    super();
  }
}

interface Figures extends Tile {
  short: string;
  full?: string | undefined;
  margin?: string | undefined;
  fullMargin?: string | undefined;
  /** Stands over the margin and the note of an earlier figure, which keep the tile's height. */
  firstMargin?: string | undefined;
}

/** A tile with its headline, its margin, and the full figure if that says more. */
function figuresOf(tile: Tile): Figures {
  const { value, kind = 'number', error, roundTo, missing, shown, interval, isFitted } = tile;
  if (typeof value !== 'number') return { ...tile, short: value ?? missing ?? t('notDefined') };
  const short = shown ?? (isFitted ? format.compactMoney(value) : format.headline(value, kind, error ?? roundTo));
  const full = format.figure(value, kind, error ?? roundTo);
  const ownMargin = error && !isFitted ? format.headlineMargin(value, kind, error) : undefined;
  // An error far under the headline's digits stands beside the full figure instead.
  const isMinor = full !== short && !format.isMaterial(value, error ?? 0);
  const margin = interval ? showInterval(interval) : isMinor ? undefined : ownMargin;
  const fullMargin = isMinor && !interval ? ownMargin : undefined;
  // Ordinary spaces let a long currency wrap away from the digits.
  return {
    ...tile,
    short: short.replaceAll('\u00a0', ' '),
    full: full === short ? undefined : full,
    margin,
    fullMargin,
  };
}

/** An error of this share of a figure shows in its third digit. */
const VISIBLE_ERROR = 0.002;

/** A first figure in the place of an earlier one. Whatever it lacks may be for want of time, and is to follow. */
function firstFiguresOf(tile: Tile, earlier: Figures): Figures {
  const { label, lead, value, error } = tile;
  // A shortened simulation's error is no longer dwarfed by the doubt over a fit.
  const isFitted = tile.isFitted && !(error && error > VISIBLE_ERROR * Math.abs(Number(value)));
  const { short, margin } = figuresOf({ ...tile, isFitted, missing: t('toFollow') });
  const lacking = earlier.interval && !tile.interval ? '95%:' : earlier.margin && !margin && !isFitted && '±';
  const parts = value == null ? [] : [margin, lacking && `${lacking} ${t('toFollow')}`];
  return { ...earlier, label, lead, short, full: undefined, firstMargin: parts.filter(Boolean).join(' · ') };
}

/** Points and spaces are half as wide as a digit. */
const widthInDigits = (text: string) => (text.length + text.replace(/[.,\s]/g, '').length) / 2;

/** A range is set smaller than its neighbours, to keep its two ends on one line. */
const rangeSize = (text: string, longest: number) =>
  text.includes('–') ? { '--characters': Math.max(longest, widthInDigits(text)), '--least': '0.9375rem' } : undefined;

/** Figures with a sentence under them as `children`. Without a `title` they are the key figures, and the warnings follow. */
export function Tiles({ tiles, title: ownTitle, children }: TilesProps) {
  if (useContext(SeeksTiles)) throw new TilesFound(tiles);
  const newer = useContext(FirstTiles);
  const first = !ownTitle && newer?.length === tiles.length ? newer : undefined;
  const title = ownTitle ?? t('keyFigures');
  const ends = intervalColumns(t('value'), tiles, (tile) => tile.interval);
  useExportable({
    kind: 'table',
    title,
    data: () => ({
      title,
      columns: [
        { label: t('figure'), kind: 'text' },
        { label: t('value'), kind: 'number' },
        { label: t('error'), kind: 'number' },
        ...ends.map(({ label }) => ({ label, kind: 'number' as const })),
      ],
      rows: tiles.map((tile) => [
        tile.label,
        tile.value ?? null,
        tile.error ?? null,
        ...ends.map((end) => end.value(tile, 0) ?? null),
      ]),
      rowKinds: tiles.map((tile) => tile.kind),
    }),
  });
  const own = tiles.map(figuresOf);
  const figures = own.map((each, index) => (first?.[index] ? firstFiguresOf(first[index], each) : each));
  // First figures have fewer digits, and keep the size of those they replace.
  const longest = Math.max(8, ...own.flatMap(({ short }) => short.split('–').map(widthInDigits)));
  return (
    <>
      <div class={first ? 'headline first' : 'headline'}>
        {first && <p class="first-mark">{t('firstFigures')}</p>}
        <dl class="tiles" style={{ '--characters': longest, '--count': Math.min(tiles.length, 4) }}>
          {figures.map(({ label, lead, isFitted, short, full, margin, fullMargin, firstMargin, note }, index) => (
            <div key={index} class={lead ? 'tile lead' : 'tile'} data-fitted={isFitted || undefined}>
              <dt>
                <Explained text={label} />
              </dt>
              {/* A tap gives it the focus, which shows the full figure where nothing hovers. */}
              <dd class="tile-figure" tabIndex={full ? -1 : undefined}>
                <span class="tile-value" style={rangeSize(own[index]?.short ?? short, longest)}>
                  {short}
                </span>
                {full && <FullFigure key={full} label={label} figure={full} margin={fullMargin} />}
              </dd>
              <dd class="tile-note">
                {firstMargin && <b class="first-margin">{firstMargin} </b>}
                <span>
                  {margin && <b>{margin} </b>}
                  {note}
                </span>
              </dd>
            </div>
          ))}
        </dl>
        {children && (
          <p class="standfirst" aria-live="polite">
            {children}
          </p>
        )}
      </div>
      <KeyFigure figure={figures.find(({ lead }) => lead) ?? figures[0]} isFirst={!!first} />
      {!ownTitle && <Warnings />}
    </>
  );
}

interface TilesProps {
  tiles: readonly Tile[];
  title?: string;
  children?: ComponentChildren;
}
