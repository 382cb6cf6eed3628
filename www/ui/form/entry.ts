import { useEffect, useId, useState } from 'preact/hooks';
import { format, type Kind } from '../../locales';
import { type Hints, parseNumber } from '../../locales/parse';
import { hideFloating } from '../floating';
import { showNumberKeys } from './number-keys';

export type EntryKind = Kind | 'text';

export function showEntry(value: unknown, kind: EntryKind): string {
  if (typeof value === 'number') return format.editable(value, kind === 'text' ? 'plain' : kind);
  return typeof value === 'string' ? value : '';
}

/** Text that is no number goes into the model as it is: nothing typed is lost, and the engine refuses it by its path. */
export function readEntry(text: string, kind: EntryKind, optional = false, hints?: Hints): number | string | undefined {
  if (optional && text.trim() === '') return undefined;
  return kind === 'text' ? text : (parseNumber(text, kind, hints) ?? text);
}

/** Keeps the text as typed while the box has the focus, unless the value changes from outside (undo, paste). */
export function useEntry(value: unknown, kind: EntryKind, optional: boolean, onChange: (value: unknown) => void) {
  const [draft, setDraft] = useState<{ text: string; value: unknown }>();
  const typed = draft && Object.is(draft.value, value) ? draft.text : undefined;
  const tidy = showEntry(value, kind);
  const boxed = typeof value === 'number' && kind !== 'text' ? format.inBox(value, kind) : tidy;
  const isPlain = typed?.trim().replace('-', '−') === tidy;
  const id = useId();
  useEffect(() => () => hideFloating(id), []);
  return {
    /** What was understood, when that is not simply what was typed. */
    echo: typed !== undefined && typeof value === 'number' && !isPlain ? tidy : undefined,
    typing: typed !== undefined,
    props: {
      type: 'text' as const,
      inputMode: kind === 'text' ? undefined : ('decimal' as const),
      autocomplete: 'off',
      spellcheck: false,
      // The model keeps every digit until the box is edited.
      value: typed ?? boxed,
      title: boxed === tidy ? undefined : tidy,
      onInput: ({ currentTarget }: { currentTarget: HTMLInputElement }) => {
        const next = readEntry(currentTarget.value, kind, optional);
        setDraft({ text: currentTarget.value, value: next });
        if (!Object.is(next, value)) onChange(next);
      },
      onFocus: ({ currentTarget }: { currentTarget: HTMLInputElement }) => {
        if (kind !== 'text') showNumberKeys(id, currentTarget, kind);
      },
      onBlur: () => {
        setDraft(undefined);
        hideFloating(id);
      },
    },
  };
}
