import { Importer, type ImporterProps } from '../../import/importer';
import { Summary } from '../../import/summary';
import { common } from '../../locales';
import { useBinding } from '../../ui';
import { asSource } from './given';
import { t } from './text';

interface RatingImportProps<Input> extends Pick<
  ImporterProps<Input>,
  'path' | 'label' | 'takesPaste' | 'onImport' | 'actions' | 'children'
> {
  table: 'transitions' | 'forward_rates';
  /** The model's, for rows or columns that have no names. */
  ratings: readonly string[];
}

/** Around a grid with a row for each rating: takes a file or pasted cells, and stands in for one held as text. */
export function RatingImport<Input>({ ratings, children, ...props }: RatingImportProps<Input>) {
  const binding = useBinding<unknown>(props.path);
  const stored = asSource(binding.value);
  return (
    <div class="credit-matrix-field">
      <Importer
        {...props}
        stored={stored}
        columns={[{ key: 'rating', label: common('rating'), kind: 'text' }]}
        others={{ label: common('rating'), kind: 'percent' }}
        choices={{ rating: ratings }}
        readLabel={t('toGrid')}
      >
        {stored ? (
          <Summary binding={binding} label={props.label} hint={t('heldAsText')} columns={[]} source={stored} />
        ) : (
          children
        )}
      </Importer>
    </div>
  );
}
