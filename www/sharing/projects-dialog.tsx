import { useMemo, useState } from 'preact/hooks';
import { useStore } from '../lib/store';
import { dateAndTime } from '../locales/time';
import { keptEntries, workspace } from '../state/workspace';
import { Dialog } from '../ui/dialog';
import { showModal } from './modal';
import { autosave, deletedProjects, deleteProject, projectTitle, restoreProject, switchProject } from './projects';
import type { ProjectSummary } from './storage/autosave';
import { askForPersistence, isPersistent } from './storage/persistence';
import { t } from './text';

export function showProjects(): void {
  void autosave()
    .flush()
    .then(() => showModal((close) => <ProjectsDialog onClose={close} />));
}

/** Every project in this browser. One that was deleted can be put back until the page is closed. */
function ProjectsDialog({ onClose }: { onClose: () => void }) {
  const kept = useStore(autosave().projects);
  const deleted = useStore(deletedProjects);
  const openId = useStore(workspace).project.id;
  // A row stays where it is when its project is deleted or put back, and so keeps the focus.
  const rows = useMemo(() => new Map<string, ProjectSummary>(), []);
  for (const summary of kept) rows.set(summary.id, summary);
  for (const project of deleted.filter(({ id }) => !rows.has(id))) {
    rows.set(project.id, { id: project.id, title: project.title, models: keptEntries(project).length, saved: 0 });
  }

  const open = async (id: string) => {
    await switchProject(id);
    document.querySelector<HTMLDialogElement>('dialog:has(.kept)')?.close();
  };
  const row = ({ id, models, saved, ...summary }: ProjectSummary) => {
    const title = projectTitle(summary);
    const gone = deleted.find((project) => project.id === id);
    const button = (action: string, onClick: () => Promise<void>, style?: string) => (
      <button type="button" class={style} aria-label={t('actionOn', { action, title })} onClick={() => void onClick()}>
        {action}
      </button>
    );
    return (
      <li key={id}>
        <span class={gone ? 'item-name removed' : 'item-name'}>
          <strong>{title}</strong>
          <small>{[t('modelCount', { count: models }), saved && dateAndTime(saved)].filter(Boolean).join(' · ')}</small>
        </span>
        <span class="button-row">
          {id === openId ? <span class="note">{t('openNow')}</span> : !gone && button(t('open'), () => open(id))}
          {button(t(gone ? 'putBack' : 'delete'), () => (gone ? restoreProject(gone) : deleteProject(id)), 'quiet')}
        </span>
      </li>
    );
  };

  return (
    <Dialog title={t('projects')} onClose={onClose}>
      <div class="stack">
        {rows.size > 0 ? <ul class="items kept">{[...rows.values()].map(row)}</ul> : <p>{t('noProjects')}</p>}
        <StorageNote />
      </div>
    </Dialog>
  );
}

/** How far the browser can be relied on to keep projects. */
export function StorageNote() {
  const isAgreed = useStore(isPersistent);
  const [asked, setAsked] = useState(false);
  return (
    <p class="note storage-note">
      {t('mayBeCleared')}{' '}
      <span role="status">{t(isAgreed ? 'persistent' : asked ? 'askedInVain' : 'notPersistent')}</span>{' '}
      {!isAgreed && !asked && (
        <button type="button" class="quiet" onClick={() => void askForPersistence().then(() => setAsked(true))}>
          {t('askToKeep')}
        </button>
      )}
    </p>
  );
}
