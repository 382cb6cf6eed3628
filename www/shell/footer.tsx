import { useEffect, useState } from 'preact/hooks';
import type { EngineState } from '../engine';
import { useStore } from '../lib/store';
import { format } from '../locales';
import { t } from '../locales/frame';
import { engine } from '../state/engine';
import { shownRun } from '../state/workspace';

function describe({ mode, threads: count }: EngineState): string {
  if (mode === 'single') return t('modeSingle');
  if (count === 1) return t('modeOneWorker');
  return t(mode === 'threads' ? 'modeThreads' : 'modeWorkers', { count });
}

export function Footer() {
  const [state, setState] = useState<EngineState>();
  const run = useStore(shownRun)?.report.run;
  useEffect(() => {
    // A failure to start is reported by the first run, where the reader is looking.
    engine()
      .ready()
      .then(setState, () => undefined);
    return engine().onModeChange(setState);
  }, []);
  const facts = [
    state && describe(state),
    run && t('computedIn', { seconds: format.number(run.seconds, 2) }),
    run && `Tailcap ${run.version}`,
  ];
  return (
    <footer class="colophon">
      <span>{t('privacy')}</span>
      <span data-mode={state?.mode}>{facts.filter(Boolean).join(' · ')}</span>
    </footer>
  );
}
