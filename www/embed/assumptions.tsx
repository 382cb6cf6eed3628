import { bySection, labelInSection } from '../export/inputs';
import type { InputEntry } from '../ui/form/context';
import { t } from './text';

/** More would push the figures out of a wiki's column. */
const MAX_SHOWN = 10;

/** The inputs that the figures rest on and that readers cannot change. */
export function Assumptions({ locked, onMore }: { locked: readonly InputEntry[]; onMore: (() => void) | undefined }) {
  // A cell's name is its heading already.
  const given = locked.filter(({ text, groups }) => text && !groups.includes(text));
  if (given.length === 0) return null;
  const others = given.length - MAX_SHOWN;
  return (
    <section class="assumptions" aria-label={t('assumptions')}>
      <h2>{t('assumptions')}</h2>
      <div class="input-sections">
        {bySection(given.slice(0, MAX_SHOWN)).map(({ title, inputs }, index) => (
          <div key={index}>
            {title && inputs.some((input) => labelInSection(input) !== title) && <h3>{title}</h3>}
            <dl>
              {inputs.map((input, at) => (
                <div key={at}>
                  <dt>{labelInSection(input)}</dt>
                  <dd>{input.text}</dd>
                </div>
              ))}
            </dl>
          </div>
        ))}
      </div>
      {others > 0 && onMore && (
        <button type="button" class="quiet" onClick={onMore}>
          {t('moreAssumptions', { count: others })}
        </button>
      )}
    </section>
  );
}
