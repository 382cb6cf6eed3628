// Which page of the help is open. It lies over the work in a dialog, so that nothing is lost by looking something up.
import { createPreference, createStore } from '../lib/store';
import { manualPlace, type ManualPlace } from './manual-format';

export type HelpView =
  | { kind: 'start' }
  | { kind: 'glossary' }
  | { kind: 'manual'; place: ManualPlace }
  /** The manual, at an analysis's section. */
  | { kind: 'analysis'; name: string };

export const MANUAL = { kind: 'manual', place: { page: 'guide' } } as const satisfies HelpView;

/** The pages visited since the help was opened. The last is on show. */
export const helpTrail = createStore<readonly HelpView[]>([]);

export const welcome = createPreference('welcome', ['due', 'seen'], 'due');

export function showHelp(view: HelpView): void {
  if (view.kind === 'start') welcome.set('seen');
  helpTrail.set([...helpTrail.get(), view]);
}

export function viewAt(address: string): HelpView | undefined {
  if (address === '#start') return { kind: 'start' };
  if (address === '#glossary') return { kind: 'glossary' };
  const place = manualPlace(address);
  return place && { kind: 'manual', place };
}

/** Opens the help if the page's address names a part of it. */
export function followAddress(): void {
  const view = viewAt(location.hash);
  if (view) showHelp(view);
}

export function closeHelp(): void {
  helpTrail.set([]);
  try {
    if (viewAt(location.hash)) history.replaceState(null, '', location.href.replace(/#.*/, ''));
  } catch {
    // A sandboxed frame may not touch its history.
  }
}
