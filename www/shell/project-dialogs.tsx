import type { ComponentChildren } from 'preact';
import { useState } from 'preact/hooks';
import { useStore } from '../lib/store';
import { autosave, moveModel, newProject, projectTitle } from '../sharing/projects';
import { StorageNote } from '../sharing/projects-dialog';
import { editProject } from '../state/project';
import { workspace } from '../state/workspace';
import { Dialog } from '../ui/dialog';
import { t } from './text';

/** Sending it closes the dialog around it. */
function DialogForm({ onSend, children }: { onSend?: () => void; children: ComponentChildren }) {
  const send = (event: Event & { currentTarget: HTMLFormElement }) => {
    event.preventDefault();
    event.currentTarget.closest('dialog')?.close();
    onSend?.();
  };
  return (
    <form class="stack" onSubmit={send}>
      {children}
    </form>
  );
}

interface TextProps {
  label: string;
  value: string;
  onInput: (value: string) => void;
}

function NameField({ label, value, onInput }: TextProps) {
  return (
    <label class="labelled">
      {label}
      <input type="text" autofocus value={value} onInput={(event) => onInput(event.currentTarget.value)} />
    </label>
  );
}

function NotesField({ label, value, onInput }: TextProps) {
  return (
    <label class="labelled">
      {label}
      <textarea rows={6} value={value} onInput={(event) => onInput(event.currentTarget.value)} />
    </label>
  );
}

const Send = ({ label }: { label: string }) => (
  <div class="button-row">
    <button type="submit" class="primary">
      {label}
    </button>
  </div>
);

export function AboutDialog({ onClose }: { onClose: () => void }) {
  const { title, notes } = useStore(workspace).project;
  return (
    <Dialog title={t('aboutTitle')} onClose={onClose}>
      <DialogForm>
        <NameField label={t('projectName')} value={title} onInput={(title) => editProject({ title })} />
        <NotesField label={t('projectNotes')} value={notes} onInput={(notes) => editProject({ notes })} />
        <StorageNote />
        <Send label={t('done')} />
      </DialogForm>
    </Dialog>
  );
}

export function NewProjectDialog({ onClose }: { onClose: () => void }) {
  const [title, setTitle] = useState('');
  const [notes, setNotes] = useState('');
  return (
    <Dialog title={t('newProjectTitle')} onClose={onClose}>
      <DialogForm onSend={() => newProject(title.trim(), notes)}>
        <NameField label={t('projectName')} value={title} onInput={setTitle} />
        <NotesField label={t('projectNotes')} value={notes} onInput={setNotes} />
        <StorageNote />
        <Send label={t('create')} />
      </DialogForm>
    </Dialog>
  );
}

export function MoveDialog({ title, onClose }: { title: string; onClose: () => void }) {
  const [name, setName] = useState('');
  const others = useStore(autosave().projects).filter(({ id }) => id !== workspace.get().project.id);
  const moveTo = (id: string) => (event: { currentTarget: HTMLElement }) => {
    event.currentTarget.closest('dialog')?.close();
    void moveModel({ id });
  };
  return (
    <Dialog title={t('moveTitle', { title })} onClose={onClose}>
      <DialogForm onSend={() => void moveModel({ title: name.trim() })}>
        <div class="button-row">
          {others.map((project) => (
            <button key={project.id} type="button" onClick={moveTo(project.id)}>
              {t('moveTo', { title: projectTitle(project) })}
            </button>
          ))}
        </div>
        <NameField label={t('orNewProject')} value={name} onInput={setName} />
        <Send label={t('createAndMove')} />
      </DialogForm>
    </Dialog>
  );
}
