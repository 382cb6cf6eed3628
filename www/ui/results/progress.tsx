import { useEffect, useState } from 'preact/hooks';
import { useStore } from '../../lib/store';
import { t } from '../../locales/frame';
import type { Run } from '../../state/use-engine';

/** Quicker runs would only make the bar flash. */
const LONG_RUN_MS = 300;

/** A bar and a Cancel button, for a run that takes long enough to notice. */
export function Progress({ run }: { run: Pick<Run, 'status' | 'progress' | 'cancel'> }) {
  const done = useStore(run.progress);
  const [isLong, setLong] = useState(false);
  const running = run.status === 'running';
  useEffect(() => {
    setLong(false);
    if (!running) return;
    const timer = setTimeout(() => setLong(true), LONG_RUN_MS);
    return () => clearTimeout(timer);
  }, [running]);
  if (!running || !isLong) return null;
  return (
    <div class="progress">
      <span>{t('computing')}</span>
      <progress aria-label={t('computing')} value={done} />
      <button type="button" onClick={run.cancel}>
        {t('cancel')}
      </button>
    </div>
  );
}
