import type { ComponentChildren } from 'preact';
import type { PathLike } from '../../lib/path';
import { Explained } from '../glossary/term';

export interface FieldProps {
  /** Relative to the enclosing `Group` or `Scope`. */
  path: PathLike;
  label: string;
  hint?: string | undefined;
}

interface FrameProps {
  id: string;
  label: string;
  hint?: string | undefined;
  message: string | undefined;
  children: ComponentChildren;
}

/** The attributes that tie a control to its label and note. */
export function controlProps(id: string, path: string, message: string | undefined) {
  return { id, name: path, 'aria-invalid': message !== undefined, 'aria-describedby': `${id}-note` };
}

export function Note({ id, hint, message }: Pick<FrameProps, 'id' | 'hint' | 'message'>) {
  return (
    <p id={`${id}-note`} class={message ? 'field-note problem' : 'field-note'} aria-live="polite">
      {message ?? hint}
    </p>
  );
}

export function FieldFrame({ id, label, hint, message, children }: FrameProps) {
  return (
    <div class="field">
      <label for={id}>
        <Explained text={label} tabStop={false} />
      </label>
      {children}
      <Note id={id} hint={hint} message={message} />
    </div>
  );
}
