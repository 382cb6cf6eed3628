import type { MarketVar } from '../../../generated/types';
import { SelectField, useBinding } from '../../../ui';
import { t } from '../text/form';

/** How prices become profits, with a way out when a price of 0 or less is refused. */
export function ChangesField({ input }: { input: MarketVar }) {
  const { problem } = useBinding('prices');
  const changes = useBinding<MarketVar['changes']>('changes');
  const isRefused = problem?.code === 'not_positive' && problem.args?.['variant'] === 'price';
  return (
    <>
      {isRefused && changes.access === 'edit' && (
        <button type="button" onClick={() => changes.set('absolute')}>
          {t('useDifferences')}
        </button>
      )}
      <SelectField
        path="changes"
        label={t('changes')}
        hint={input.changes === 'absolute' ? t('absoluteHint') : undefined}
        fallback="relative"
        options={(['relative', 'absolute'] as const).map((value) => ({ value, label: t(value) }))}
      />
    </>
  );
}
