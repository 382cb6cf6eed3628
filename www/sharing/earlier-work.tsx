import { useMemo, useState } from 'preact/hooks';
import { language } from '../locales';
import { t as frameText } from '../locales/frame';
import { modelTitle } from '../ui/analysis';
import { analysisNamed } from '../ui/analysis-registry';
import { Dialog } from '../ui/dialog';
import { Pager, usePage } from '../ui/pager';
import type { Autosave } from './autosave';
import { deliverFile, fileName } from './deliver';
import { parseRenderable } from './load-model';
import { t } from './text';
import { savedJson, type SavedWork } from './work-storage';

export const dateAndTime = (time: number) =>
  new Date(time).toLocaleString(language.get() === 'en' ? 'en-GB' : 'it', { dateStyle: 'medium', timeStyle: 'short' });

/** All the saved work. A removal can be taken back for as long as the list is open. */
export function EarlierWork({ autosave, onClose }: { autosave: Autosave; onClose: () => void }) {
  const entries = useMemo(() => autosave.storage.list(), []);
  const [removed, setRemoved] = useState<readonly SavedWork[]>([]);
  const [unreadable, setUnreadable] = useState<SavedWork>();
  const page = usePage(entries.length, 8);
  const openIds = autosave.openIds();

  const open = (work: SavedWork) => {
    const model = parseRenderable(savedJson(work));
    if (!model) return setUnreadable(work);
    autosave.resume(model, work.id);
    document.querySelector<HTMLDialogElement>('dialog:has(.kept)')?.close();
  };
  const toggle = (work: SavedWork) => {
    const isBack = removed.includes(work);
    if (isBack) autosave.storage.write(work);
    else autosave.storage.remove(work.id);
    autosave.retry();
    setRemoved(isBack ? removed.filter((other) => other !== work) : [...removed, work]);
  };

  const row = (work: SavedWork) => {
    const analysis = analysisNamed(work.analysis);
    const title = analysis ? modelTitle(analysis, { format: 1, title: work.title, analysis: {} }) : work.title;
    const isRemoved = removed.includes(work);
    const save = () => deliverFile(fileName(title, 'json'), 'application/json', savedJson(work));
    return (
      <li key={work.id}>
        <span class={isRemoved ? 'item-name removed' : 'item-name'}>
          <strong>{title || frameText('untitled')}</strong>
          <small>
            {analysis?.title() ?? work.analysis} · {dateAndTime(work.saved)}
          </small>
          {work === unreadable && <small role="alert">{t('cannotDraw')}</small>}
        </span>
        {openIds.includes(work.id) && !isRemoved ? (
          <span class="note">{t('openNow')}</span>
        ) : (
          <span class="button-row">
            {!isRemoved && (
              <button type="button" onClick={() => (work === unreadable ? save() : open(work))}>
                {t(work === unreadable ? 'saveModel' : 'open')}
              </button>
            )}
            <button type="button" class="quiet" onClick={() => toggle(work)}>
              {isRemoved ? t('putBack') : frameText('remove')}
            </button>
          </span>
        )}
      </li>
    );
  };

  return (
    <Dialog title={t('earlierWork')} onClose={onClose}>
      <div class="stack">
        <p class="note">{t(entries.length > 0 ? 'earlierWorkIntro' : 'noEarlierWork')}</p>
        {entries.length > 0 && <ul class="items kept">{page.indices.map((index) => row(entries[index]!))}</ul>}
        <Pager page={page} what={frameText('rows')} />
      </div>
    </Dialog>
  );
}
