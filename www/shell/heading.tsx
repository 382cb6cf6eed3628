import { useContext } from 'preact/hooks';
import { ManualLink } from '../help/entrances';
import { setAt } from '../lib/path';
import { t } from '../locales/frame';
import type { Model } from '../state/model';
import { editModel } from '../state/workspace';
import { type Analysis, modelTitle } from '../ui/analysis';
import { InputAccess } from '../ui/form/context';
import { renamed } from '../ui/origin';
import { ModelNotes } from './model-notes';

const CURRENCIES = ['EUR', 'USD', 'GBP', 'CHF', 'JPY'];

/** The model's title, currency and notes, edited in place. */
export function Heading({ analysis, model }: { analysis: Analysis; model: Model }) {
  const access = useContext(InputAccess);
  const title = modelTitle(analysis, model);
  const setTitle = (text: string) => editModel((current) => renamed(current, text), 'title');
  const setCurrency = (code: string) =>
    editModel((current) => setAt(current, ['currency'], code || undefined), 'currency');
  return (
    <div class="heading">
      <div class="kicker-line">
        <h1 class="kicker">
          {analysis.title()} <span>{analysis.summary()}</span>
        </h1>
        <ManualLink analysis={analysis} />
      </div>
      <div class="title" data-text={title}>
        <textarea
          name="title"
          rows={1}
          spellcheck={false}
          aria-label={t('title')}
          placeholder={t('untitled')}
          value={title}
          readOnly={access('title') !== 'edit'}
          onInput={(event) => setTitle(event.currentTarget.value)}
          onKeyDown={(event) => event.key === 'Enter' && event.preventDefault()}
        />
      </div>
      {access('currency') === 'edit' && (
        <label class="currency">
          {t('currency')}
          <input
            type="text"
            name="currency"
            list="currencies"
            autocomplete="off"
            maxLength={8}
            placeholder={t('noCurrency')}
            value={model.currency ?? ''}
            onInput={(event) => setCurrency(event.currentTarget.value)}
          />
          <datalist id="currencies">
            {CURRENCIES.map((code) => (
              <option key={code} value={code} />
            ))}
          </datalist>
        </label>
      )}
      <ModelNotes analysis={analysis} model={model} />
    </div>
  );
}
