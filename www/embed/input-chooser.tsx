import { useState } from 'preact/hooks';
import { bySection, fullLabel, labelInSection } from '../export/inputs';
import { encloses } from '../lib/path';
import type { InputEntry } from '../ui/form/context';
import { t } from './text';

const MAX_WITHOUT_SEARCH = 20;

interface InputChooserProps {
  inputs: readonly InputEntry[];
  chosen: readonly string[];
  onChange: (chosen: string[]) => void;
}

/** Ticks the inputs that readers may change. A choice, such as a family, brings along the inputs that depend on it. */
export function InputChooser({ inputs, chosen, onChange }: InputChooserProps) {
  const [search, setSearch] = useState('');
  const words = search.toLowerCase().split(/\s+/);
  const found = inputs.filter((input) => words.every((word) => fullLabel(input).toLowerCase().includes(word)));
  const paths = found.map(({ path }) => path);
  const isImplied = (path: string, among = chosen) => among.some((other) => other !== path && encloses(other, path));
  const add = (more: string[]) => {
    const all = [...new Set([...chosen, ...more])];
    onChange(all.filter((path) => !isImplied(path, all)));
  };
  const remove = (fewer: string[]) => onChange(chosen.filter((path) => !fewer.includes(path)));

  return (
    <fieldset class="chooser">
      <legend>{t('readersMayChange')}</legend>
      <div class="button-row">
        {inputs.length > MAX_WITHOUT_SEARCH && (
          <input
            type="search"
            aria-label={t('findInput')}
            placeholder={t('findInput')}
            value={search}
            onInput={({ currentTarget }) => setSearch(currentTarget.value)}
          />
        )}
        <button type="button" class="quiet" onClick={() => add(paths)}>
          {t('all')}
        </button>
        <button type="button" class="quiet" onClick={() => remove(paths)}>
          {t('none')}
        </button>
      </div>
      <div class="chooser-list">
        {bySection(found).map(({ title, inputs }, index) => (
          <div key={index} role="group" aria-label={title || undefined}>
            {title && <strong>{title}</strong>}
            {inputs.map((input, key) => (
              <label key={key}>
                <input
                  type="checkbox"
                  value={input.path}
                  checked={chosen.includes(input.path) || isImplied(input.path)}
                  disabled={isImplied(input.path)}
                  onChange={({ currentTarget }) => (currentTarget.checked ? add : remove)([input.path])}
                />
                <span>{labelInSection(input)}</span>
                <small>{input.text}</small>
              </label>
            ))}
          </div>
        ))}
      </div>
    </fieldset>
  );
}
