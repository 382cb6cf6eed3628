import { useEffect, useLayoutEffect, useRef } from 'preact/hooks';
import { useStore } from '../lib/store';
import { Dialog } from '../ui/dialog';
import { Glossary } from './glossary';
import './help.css';
import { Manual } from './manual';
import { StartPage } from './start-page';
import { t } from './text';
import { closeHelp, followAddress, helpTrail, type HelpView, MANUAL, showHelp, viewAt } from './view';

/** The start page, the manual and the glossary, whenever one of them is open. */
export function Help() {
  const trail = useStore(helpTrail);
  useEffect(() => {
    followAddress();
    addEventListener('hashchange', followAddress);
    return () => removeEventListener('hashchange', followAddress);
  }, []);
  const view = trail.at(-1);
  return view ? <HelpDialog view={view} depth={trail.length} /> : null;
}

/** A link into the help is followed within the dialog, unless the reader asks for a new tab. */
function followLink(event: MouseEvent): void {
  const address = event.target instanceof Element ? event.target.closest('a')?.getAttribute('href') : undefined;
  const view = address ? viewAt(address) : undefined;
  if (!view || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  showHelp(view);
}

function HelpDialog({ view, depth }: { view: HelpView; depth: number }) {
  const body = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (!body.current?.contains(document.activeElement)) body.current?.focus();
  }, [view]);
  const current = view.kind === 'analysis' ? 'manual' : view.kind;
  const parts = [{ kind: 'start' }, MANUAL, { kind: 'glossary' }] as const;
  return (
    <Dialog title={t('help')} onClose={closeHelp}>
      <nav class="help-parts" aria-label={t('help')}>
        {parts.map((part) => (
          <button key={part.kind} type="button" aria-current={part.kind === current} onClick={() => showHelp(part)}>
            {t(part.kind)}
          </button>
        ))}
        {depth > 1 && (
          <button type="button" class="quiet" onClick={() => helpTrail.set(helpTrail.get().slice(0, -1))}>
            ‹ {t('back')}
          </button>
        )}
      </nav>
      {/* Keyed, so that each page opens at its top. */}
      <div
        key={depth}
        class="help-body"
        ref={body}
        tabIndex={0}
        role="region"
        aria-label={t(current)}
        onClick={followLink}
      >
        {view.kind === 'start' ? <StartPage /> : view.kind === 'glossary' ? <Glossary /> : <Manual view={view} />}
      </div>
    </Dialog>
  );
}
