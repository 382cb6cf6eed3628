import type { CreditMetrics } from '../../../generated/types';
import { Group } from '../../../ui';
import { TransitionsField, useRatings } from '../../credit';
import { withRatings } from '../../credit/book/edits';
import { t } from '../../credit/book/text';
import { BookFields } from '../../credit/book/book-fields';

export function Form({ input }: { input: CreditMetrics }) {
  return (
    <BookFields<CreditMetrics>
      book={input}
      ratings={useRatings(input.transitions)}
      onImport={(input, adjust) => adjust(input)}
    >
      <Group label={t('migration')} path="transitions">
        <TransitionsField<CreditMetrics> path="" label={t('matrix')} onRatings={withRatings} />
      </Group>
    </BookFields>
  );
}
