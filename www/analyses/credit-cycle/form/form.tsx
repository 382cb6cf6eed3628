import type { CreditCycle, Transitions } from '../../../generated/types';
import { TableField } from '../../../import';
import { getAt, listOf } from '../../../lib/path';
import { common } from '../../../locales';
import { sameData } from '../../../state/model';
import { shownRun } from '../../../state/workspace';
import { CheckField, Group, Scope, SelectField, useBinding, useStore } from '../../../ui';
import { useModelEdit } from '../../../ui/form/context';
import { asMatrix, followColumn, followMatrix, type RatingChange, RatingsField, TransitionsField } from '../../credit';
import { BookFields } from '../../credit/book/book-fields';
import { withRatings } from '../../credit/book/edits';
import { bookFor, forEditing } from '../book';
import { afterImport, afterRename, factorKind } from '../factors';
import { t } from '../text/form';
import { FactorChoice, ForecastFields } from './forecast-fields';

function onScale(input: CreditCycle, change: RatingChange): CreditCycle {
  const { book } = input;
  const matrix = asMatrix(book?.transitions);
  return {
    ...input,
    ratings: change.map(({ name }) => name),
    migrations: followColumn(followColumn(input.migrations, 'from', change), 'to', change),
    book: book
      ? {
          ...withRatings(book, change),
          transitions: matrix ? followMatrix(matrix, change) : book.transitions,
        }
      : undefined,
  };
}

export function Form({ input }: { input: CreditCycle }) {
  const whole = useBinding<CreditCycle>('');
  const { model } = useModelEdit('');
  const ratings = listOf(input.ratings).map(String);
  const options = ratings.map((value) => ({ value, label: value }));
  const lastOf = (table: unknown) => listOf<Record<string, unknown>>(table).at(-1);
  return (
    <>
      <ForecastFields input={input} />
      <Group label={t('defaultsGroup')}>
        <TableField<CreditCycle>
          path="history"
          label={t('history')}
          hint={t('historyHint')}
          columns={[
            { key: 'year', label: common('year'), kind: 'plain' },
            { key: 'obligors', label: t('obligors'), kind: 'integer' },
            { key: 'defaults', label: t('defaults'), kind: 'integer' },
          ]}
          others={{ label: t('factor'), kind: factorKind(input.history) }}
          newRow={() => ({ ...lastOf(input.history), year: (Number(lastOf(input.history)?.['year']) || 2000) + 1 })}
          onImport={afterImport}
          onRename={afterRename}
          takesDrops
        />
        <FactorChoice input={input} />
      </Group>
      <Group label={t('migrationsGroup')}>
        <RatingsField path="ratings" onChange={(change) => whole.set(onScale(input, change))} />
        <TableField<CreditCycle>
          path="migrations"
          label={t('migrations')}
          hint={t('migrationsHint')}
          columns={[
            { key: 'year', label: common('year'), kind: 'plain' },
            { key: 'from', label: t('from'), kind: 'text', options },
            { key: 'to', label: t('to'), kind: 'text', options },
            { key: 'count', label: t('count'), kind: 'integer' },
          ]}
          choices={{ from: ratings, to: ratings }}
          newRow={() => ({ year: 2000, from: ratings[0], to: ratings[0], ...lastOf(input.migrations), count: 0 })}
        />
        <SelectField
          path="link"
          label={t('link')}
          hint={t('linkHint')}
          fallback="probit"
          options={[
            { value: 'probit', label: t('probit') },
            { value: 'logit', label: t('logit') },
          ]}
        />
      </Group>
      <div class="group">
        <CheckField path="book" label={t('hasBook')} hint={t('hasBookHint')} on={bookFor(model)} />
      </div>
      {input.book && (
        <Scope path="book">
          <BookFields<CreditCycle>
            book={input.book}
            ratings={ratings}
            onImport={(next, adjust) => ({ ...next, book: next.book && adjust(next.book) })}
          >
            <OwnMatrix ratings={ratings} isOn={!!input.book.transitions} />
          </BookFields>
        </Scope>
      )}
    </>
  );
}

/** It starts as the matrix of all years, or failing a result as one where nothing moves. */
function OwnMatrix({ ratings, isOn }: { ratings: string[]; isOn: boolean }) {
  const pooled = getAt(useStore(shownRun), ['report', 'result', 'historical']) as Transitions | undefined;
  const start =
    pooled && sameData(pooled.ratings, ratings)
      ? forEditing(pooled)
      : followMatrix(
          { ratings: [], rows: [] },
          ratings.map((name) => ({ name })),
        );
  return (
    <Group label={t('benchmark')}>
      <CheckField path="transitions" label={t('ownMatrix')} hint={t('ownMatrixHint')} on={start} />
      {isOn && <TransitionsField path="transitions" label={t('historicalMatrix')} hidesRatings />}
    </Group>
  );
}
