import { type ComponentType, createContext } from 'preact';
import { useContext } from 'preact/hooks';
import type { Rank } from '../../generated/types';
import { defineText, translate } from '../../locales';
import type { Warning } from '../../state/model';
import { Expanded } from '../expanded';

const t = defineText({
  caution: ['Caution', 'Attenzione'],
  note: ['Note', 'Nota'],
  oneNote: ['1 note on what was done with the input', '1 nota su come sono stati trattati i dati'],
  notes: ['{count} notes on what was done with the input', '{count} note su come sono stati trattati i dati'],
});

export const rankName = (rank: Rank) => t(rank);

const ofRank = (warnings: readonly Warning[], wanted: Rank) => warnings.filter(({ rank }) => rank === wanted);

/** The cautions, then the notes. */
export const byRank = (warnings: readonly Warning[]) => [...ofRank(warnings, 'caution'), ...ofRank(warnings, 'note')];

/** A button that mends what a warning is about, or nothing. */
export type Remedy = ComponentType<{ warning: Warning }>;

/** Those of the report on show. */
export const ShownWarnings = createContext<{ warnings: readonly Warning[]; Remedy?: Remedy | undefined }>({
  warnings: [],
});

/** The cautions in full, and the notes folded away under them. */
export function Warnings() {
  const { warnings, Remedy } = useContext(ShownWarnings);
  const onPaper = useContext(Expanded);
  if (warnings.length === 0) return null;
  const [cautions, notes] = [ofRank(warnings, 'caution'), ofRank(warnings, 'note')];
  return (
    <div class="warnings">
      {cautions.length > 0 && (
        <ul class="cautions">
          {cautions.map((warning, index) => (
            <li key={index} class="notice">
              <strong>{t('caution')}</strong>{' '}
              <span>
                {translate(warning)} {Remedy && <Remedy warning={warning} />}
              </span>
            </li>
          ))}
        </ul>
      )}
      {notes.length > 0 && (
        <details class="warning-notes" {...(onPaper && { open: true })}>
          <summary>{notes.length === 1 ? t('oneNote') : t('notes', { count: notes.length })}</summary>
          <ul>
            {notes.map((warning, index) => (
              <li key={index}>{translate(warning)}</li>
            ))}
          </ul>
        </details>
      )}
    </div>
  );
}
