import type { ComponentChildren } from 'preact';
import { useRef } from 'preact/hooks';
import type { PathLike } from '../../lib/path';
import { t } from '../../locales/frame';
import { variantOf } from '../../state/model';
import { Explained } from '../glossary/term';
import { type Binding, Scope, useBinding, useInput } from './context';
import { controlProps, FieldFrame, type FieldProps, Note } from './field';

export function TextField({ path, label, hint, optional, suggestions, isDate }: TextFieldProps) {
  const binding = useBinding<string | null | undefined>(path);
  const { id, message } = useInput(binding, { label, text: binding.value ?? '' });
  if (binding.access === 'hidden') return null;
  return (
    <FieldFrame id={id} label={label} hint={hint} message={message}>
      <input
        {...controlProps(id, binding.path, message)}
        {...(isDate ? { type: 'date', max: '2200-12-31' } : { type: 'text', autocomplete: 'off', list: `${id}-list` })}
        value={binding.value ?? ''}
        readOnly={binding.access === 'locked'}
        onInput={({ currentTarget: { value } }) => binding.set(optional && value === '' ? undefined : value, true)}
      />
      <datalist id={`${id}-list`}>
        {suggestions?.map((suggestion) => (
          <option key={suggestion} value={suggestion} />
        ))}
      </datalist>
    </FieldFrame>
  );
}

interface TextFieldProps extends FieldProps {
  optional?: boolean;
  suggestions?: readonly string[];
  /** The text is a day, as in `2025-12-31`, and the browser offers its calendar. */
  isDate?: boolean;
}

export interface Choice {
  /** The empty string stands for an absent key. */
  value: string;
  label: string;
}

interface SelectFieldProps extends FieldProps {
  options: readonly Choice[];
  /** What the engine takes an absent key to mean. */
  fallback?: string;
  /** For a choice that is not stored as such. */
  derived?: { value: string; set: (value: string) => void };
}

export function SelectField({ path, label, hint, options, fallback = '', derived }: SelectFieldProps) {
  const binding = useBinding<string | null | undefined>(path);
  const value = derived?.value ?? binding.value ?? fallback;
  const chosen = options.find((option) => option.value === value);
  const { id, message } = useInput(binding, { label, text: chosen?.label ?? value });
  if (binding.access === 'hidden') return null;
  const set = derived?.set ?? ((next: string) => binding.set(next || undefined));
  return (
    <FieldFrame id={id} label={label} hint={hint} message={message}>
      <select
        {...controlProps(id, binding.path, message)}
        value={value}
        disabled={binding.access === 'locked'}
        onChange={(event) => set(event.currentTarget.value)}
      >
        {(chosen ? options : [{ value, label: value }, ...options]).map((option) => (
          <option key={option.value} value={option.value}>
            {option.label}
          </option>
        ))}
      </select>
    </FieldFrame>
  );
}

interface Variant extends Choice {
  /** The variant's fields when it is first chosen; leave out for a variant written as a bare string. */
  initial?: object;
}

interface VariantFieldProps extends FieldProps {
  options: readonly Variant[];
  fallback?: string;
  /** Always starts from `initial`, for variants whose starting values follow the model. */
  forgets?: boolean;
}

/** Chooses among `"name"` and `{"name": {…}}`. Going back to a variant brings back what it held. */
export function VariantField(props: VariantFieldProps) {
  const binding = useBinding<unknown>(props.path);
  const value = variantOf(binding.value) || (props.fallback ?? '');
  const held = useRef(new Map<string, unknown>()).current;
  const set = (name: string) => {
    if (!props.forgets) held.set(value, binding.value);
    const initial = props.options.find((option) => option.value === name)?.initial;
    binding.set(held.get(name) ?? (initial ? { [name]: initial } : name || undefined));
  };
  return <SelectField {...props} derived={{ value, set }} />;
}

interface CheckFieldProps extends FieldProps {
  /** What the model holds when ticked and when not. With an object and `undefined`, it adds and removes a part. */
  on?: unknown;
  off?: unknown;
}

export function CheckField({ path, label, hint, on = true, off }: CheckFieldProps) {
  const binding = useBinding<unknown>(path);
  const checked = binding.value !== undefined && binding.value !== null && binding.value !== (off ?? false);
  const { id, message } = useInput(binding, { label, text: t(checked ? 'yes' : 'no') });
  if (binding.access === 'hidden') return null;
  return (
    <FieldFrame id={id} label={label} hint={hint} message={message}>
      <input
        {...controlProps(id, binding.path, message)}
        type="checkbox"
        checked={checked}
        disabled={binding.access === 'locked'}
        onChange={() => binding.set(checked ? off : on)}
      />
    </FieldFrame>
  );
}

interface GroupProps {
  label: string;
  /** Fields inside are relative to it, and a refusal that none of them owns is shown here. */
  path?: PathLike;
  hint?: string | undefined;
  children: ComponentChildren;
}

export function Group({ label, path, hint, children }: GroupProps) {
  const binding = useBinding<unknown>(path ?? '');
  const listed: Binding<unknown> = { ...binding, access: path === undefined ? 'hidden' : 'edit' };
  const { id, message } = useInput(listed, { label });
  return (
    <fieldset class="group" id={id} tabIndex={-1}>
      <legend>
        <Explained text={label} />
      </legend>
      <Note id={id} hint={hint} message={message} />
      <Scope path={path ?? ''} label={label} headed>
        {children}
      </Scope>
    </fieldset>
  );
}

interface EditButtonProps<T> {
  path: PathLike;
  change: (value: T) => T | undefined;
  /** For a button whose content is only a sign. */
  label?: string;
  children: ComponentChildren;
}

/** A button that changes the model at a path. It is absent where the reader may not edit that path. */
export function EditButton<T>({ path, change, label, children }: EditButtonProps<T>) {
  const { value, set, access } = useBinding<T>(path);
  if (access !== 'edit') return null;
  return (
    <button type="button" class="quiet" aria-label={label} title={label} onClick={() => set(change(value))}>
      {children}
    </button>
  );
}
