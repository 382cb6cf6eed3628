import { useEffect, useRef, useState } from 'preact/hooks';
import { encloses, setAt } from '../lib/path';
import { language } from '../locales';
import { t as frameText } from '../locales/frame';
import type { Model } from '../state/model';
import { sourcesOf, withSource } from '../state/sources';
import { editModel } from '../state/workspace';
import type { Analysis } from '../ui/analysis';
import { EXAMPLE_NOTE } from '../ui/origin';
import { listInputs } from '../ui/views';
import { t } from './text';

/** For browsers that cannot fit a text box to its text. */
const CHARACTERS_IN_LINE = 50;

export function showNotes(): void {
  const notes = document.querySelector<HTMLDetailsElement>('.model-notes');
  if (notes) notes.open = true;
  setTimeout(() => notes?.querySelector('textarea')?.focus(), 50);
}

const setSource = (path: string, note: string | undefined) =>
  editModel((model) => withSource(model, path, note), note === undefined ? undefined : `sources.${path}`);

/** The user's notes on a model and on where its inputs came from. That it began as an example is always on show. */
export function ModelNotes({ analysis, model }: { analysis: Analysis; model: Model }) {
  const [isOpen, setOpen] = useState(false);
  const fromExample = model.sources?.[EXAMPLE_NOTE];
  const sources = sourcesOf(model).filter(([path]) => path !== EXAMPLE_NOTE);
  const count = sources.length + (model.notes ? 1 : 0);
  return (
    <>
      {fromExample !== undefined && (
        <p class="notice example-note">
          <span>{fromExample}</span>
          <button type="button" class="quiet" onClick={() => setSource(EXAMPLE_NOTE, undefined)}>
            {t('allMine')}
          </button>
        </p>
      )}
      <details class="model-notes" onToggle={(event) => setOpen(event.currentTarget.open)}>
        <summary>
          <span>{count > 0 ? t('notesCounted', { count }) : t('notes')}</span>
          {!isOpen && (
            <span class="first-words">{model.notes || [...new Set(sources.map(([, note]) => note))].join(' ')}</span>
          )}
        </summary>
        {isOpen && (
          <div>
            <label class="labelled">
              {t('modelNotes')}
              <textarea
                name="notes"
                rows={4}
                value={model.notes ?? ''}
                onInput={({ currentTarget: { value } }) =>
                  editModel((current) => setAt(current, ['notes'], value || undefined), 'notes')
                }
              />
            </label>
            <Sources {...{ analysis, model, sources }} />
          </div>
        )}
      </details>
    </>
  );
}

/** The name of each input of the form, by its path. */
function inputNames(analysis: Analysis, model: Model): Map<string, string> {
  const names = new Map([[`analysis.${analysis.name}`, frameText('wholeModel')]]);
  for (const { path, groups, label } of listInputs(analysis, model)) {
    if (!names.has(path)) names.set(path, [...new Set([...groups, label])].join(' › '));
  }
  return names;
}

function Sources({ analysis, model, sources }: { analysis: Analysis; model: Model; sources: [string, string][] }) {
  const [names, setNames] = useState<ReadonlyMap<string, string>>(new Map());
  const added = useRef<string>();
  useEffect(() => setNames(inputNames(analysis, model)), [model.analysis, language.get()]);

  // A note may be on a part that the form shows as several inputs, or no longer shows.
  const nameOf = (path: string) => {
    const within = [...names].find(([other]) => encloses(path, other))?.[1];
    const root = `analysis.${analysis.name}`;
    const around = [...names].findLast(([other]) => other !== root && encloses(other, path))?.[1];
    return names.get(path) ?? within?.replace(/ › [^›]*$/, '') ?? around ?? path.replace(`${root}.`, '');
  };
  const focusIfAdded = (path: string) => (input: HTMLTextAreaElement | null) => {
    if (!input || added.current !== path) return;
    added.current = undefined;
    input.focus();
  };
  const add = ({ currentTarget }: { currentTarget: HTMLSelectElement }) => {
    added.current = currentTarget.value;
    setSource(currentTarget.value, '');
    currentTarget.value = '';
  };
  return (
    <div class="sources">
      {sources.map(([path, note]) => (
        <div key={path} class="source">
          <label class="labelled">
            {nameOf(path)}
            <textarea
              rows={1 + Math.floor(note.length / CHARACTERS_IN_LINE)}
              name={`sources.${path}`}
              ref={focusIfAdded(path)}
              placeholder={t('sourcePlaceholder')}
              value={note}
              onInput={(event) => setSource(path, event.currentTarget.value)}
              onBlur={() => note === '' && setSource(path, undefined)}
            />
          </label>
          <button
            type="button"
            class="quiet"
            aria-label={t('removeSource', { label: nameOf(path) })}
            onClick={() => setSource(path, undefined)}
          >
            ×
          </button>
        </div>
      ))}
      <label class="labelled">
        {t('addSource')}
        <select name="add-source" value="" onChange={add}>
          <option value="">{t('chooseInput')}</option>
          {[...names]
            .filter(([path]) => model.sources?.[path] === undefined)
            .map(([path, name]) => (
              <option key={path} value={path}>
                {name}
              </option>
            ))}
        </select>
      </label>
    </div>
  );
}
