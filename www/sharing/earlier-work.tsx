import { useMemo, useState } from 'preact/hooks';
import { language } from '../locales';
import { t as frameText } from '../locales/frame';
import { modelTitle } from '../ui/analysis';
import { analysisNamed } from '../ui/analysis-registry';
import { Dialog } from '../ui/dialog';
import { Pager, usePage } from '../ui/pager';
import { drawable } from './admit';
import { deliverFile, fileName } from './deliver';
import type { Keeper } from './keeper';
import { type Kept, keptJson } from './shelf';
import { t } from './text';

export const dateAndTime = (time: number) =>
  new Date(time).toLocaleString(language.get() === 'en' ? 'en-GB' : 'it', { dateStyle: 'medium', timeStyle: 'short' });

/** Everything on the shelf. A removal can be taken back for as long as the list is open. */
export function EarlierWork({ keeper, onClose }: { keeper: Keeper; onClose: () => void }) {
  const pieces = useMemo(() => keeper.shelf.list(), []);
  const [removed, setRemoved] = useState<readonly Kept[]>([]);
  const [unreadable, setUnreadable] = useState<Kept>();
  const page = usePage(pieces.length, 8);
  const openIds = keeper.openIds();

  const open = (kept: Kept) => {
    const model = drawable(keptJson(kept));
    if (!model) return setUnreadable(kept);
    keeper.resume(model, kept.id);
    document.querySelector<HTMLDialogElement>('dialog:has(.kept)')?.close();
  };
  const toggle = (kept: Kept) => {
    const isBack = removed.includes(kept);
    if (isBack) keeper.shelf.write(kept);
    else keeper.shelf.remove(kept.id);
    keeper.retry();
    setRemoved(isBack ? removed.filter((other) => other !== kept) : [...removed, kept]);
  };

  const row = (kept: Kept) => {
    const analysis = analysisNamed(kept.analysis);
    const title = analysis ? modelTitle(analysis, { format: 1, title: kept.title, analysis: {} }) : kept.title;
    const isRemoved = removed.includes(kept);
    const save = () => deliverFile(fileName(title, 'json'), 'application/json', keptJson(kept));
    return (
      <li key={kept.id}>
        <span class={isRemoved ? 'item-name removed' : 'item-name'}>
          <strong>{title || frameText('untitled')}</strong>
          <small>
            {analysis?.title() ?? kept.analysis} · {dateAndTime(kept.saved)}
          </small>
          {kept === unreadable && <small role="alert">{t('cannotDraw')}</small>}
        </span>
        {openIds.includes(kept.id) && !isRemoved ? (
          <span class="note">{t('openNow')}</span>
        ) : (
          <span class="button-row">
            {!isRemoved && (
              <button type="button" onClick={() => (kept === unreadable ? save() : open(kept))}>
                {t(kept === unreadable ? 'saveModel' : 'open')}
              </button>
            )}
            <button type="button" class="quiet" onClick={() => toggle(kept)}>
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
        <p class="note">{t(pieces.length > 0 ? 'earlierWorkIntro' : 'noEarlierWork')}</p>
        {pieces.length > 0 && <ul class="items kept">{page.indices.map((index) => row(pieces[index]!))}</ul>}
        <Pager page={page} what={frameText('rows')} />
      </div>
    </Dialog>
  );
}
