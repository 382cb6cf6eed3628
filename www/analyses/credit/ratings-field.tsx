import { useState } from 'preact/hooks';
import type { PathLike } from '../../lib/path';
import { Dialog, useBinding, useInput } from '../../ui';
import { Note } from '../../ui/form/field';
import './credit.css';
import type { RatingChange } from './ratings';
import { t } from './text';

interface RatingsFieldProps {
  /** Of the list of names. */
  path: PathLike;
  /** Makes the change, to the list and to all that depends on it. */
  onChange: (change: RatingChange) => void;
}

/** The scale of ratings, from the best to default. */
export function RatingsField({ path, onChange }: RatingsFieldProps) {
  const binding = useBinding<unknown>(path);
  const ratings = Array.isArray(binding.value) ? binding.value.map(String) : [];
  const text = ratings.join(' · ');
  const { id, message } = useInput(binding, { label: t('ratings'), text });
  const [isOpen, setOpen] = useState(false);
  if (binding.access === 'hidden') return null;
  return (
    <div class="credit-ratings" id={id} tabIndex={-1}>
      <span>{text}</span>
      {binding.access === 'edit' && (
        <button type="button" class="quiet" onClick={() => setOpen(true)}>
          {t('editRatings')}
        </button>
      )}
      <Note id={id} message={message} />
      {isOpen && <RatingsDialog ratings={ratings} onChange={onChange} onClose={() => setOpen(false)} />}
    </div>
  );
}

interface RatingsDialogProps extends Pick<RatingsFieldProps, 'onChange'> {
  ratings: readonly string[];
  onClose: () => void;
}

/** Works on a draft: on the way from "B" to "BB+" a name passes through another rating's. */
function RatingsDialog({ ratings, onChange, onClose }: RatingsDialogProps) {
  const [draft, setDraft] = useState<RatingChange>(
    ratings.length > 1 ? ratings.map((name) => ({ name, was: name })) : [{ name: 'A' }, { name: 'D' }],
  );
  const tidy = draft.map((rating) => ({ ...rating, name: rating.name.trim() }));
  const isNamed = (index: number) =>
    tidy[index]?.name !== '' && tidy.findIndex(({ name }) => name === tidy[index]?.name) === index;
  const isReady = tidy.every((_, index) => isNamed(index));
  const splice = (start: number, count: number, ...added: RatingChange) =>
    setDraft([...draft.slice(0, start), ...added, ...draft.slice(start + count)]);

  const line = (rating: RatingChange[number], index: number) => {
    const isDefault = index === draft.length - 1;
    const label = isDefault ? t('defaultState') : t('ratingNumber', { number: index + 1 });
    return (
      <li key={index}>
        <input
          type="text"
          aria-label={label}
          aria-invalid={!isNamed(index)}
          value={rating.name}
          onInput={(event) => splice(index, 1, { ...rating, name: event.currentTarget.value })}
        />
        <button
          type="button"
          class="quiet"
          aria-label={`${t('insertAbove')}: ${label}`}
          onClick={() => splice(index, 0, { name: '' })}
        >
          + {t('insertAbove')}
        </button>
        {!isDefault && draft.length > 2 && (
          <button type="button" class="quiet" aria-label={`${t('remove')}: ${label}`} onClick={() => splice(index, 1)}>
            {t('remove')}
          </button>
        )}
      </li>
    );
  };
  return (
    <Dialog title={t('ratings')} onClose={onClose}>
      <p class="note">{t('ratingsHint')}</p>
      <ol class="credit-scale">{draft.map(line)}</ol>
      <div class="button-row">
        <button type="button" class="primary" disabled={!isReady} onClick={() => (onChange(tidy), onClose())}>
          {t('useRatings')}
        </button>
        <span class="note" role="status">
          {!isReady && t('namesNeeded')}
        </span>
      </div>
    </Dialog>
  );
}
