import type { ComponentChildren } from 'preact';
import type { CreditMetrics } from '../../../generated/types';
import { type TableColumn, TableField } from '../../../import';
import { getAt, listOf } from '../../../lib/path';
import { common } from '../../../locales';
import { Group, LevelsField, MethodField } from '../../../ui';
import { asSource, optionsOf, useLiving } from '../given';
import { CorrelationFields } from './correlation-fields';
import { afterImport } from './edits';
import { ForwardRates } from './forward-rates';
import { t } from './text';

interface BookFieldsProps<Input> {
  book: CreditMetrics;
  ratings: readonly string[];
  /** Applies `adjust` to the book, wherever in the analysis's input that is. */
  onImport: (input: Input, adjust: (book: CreditMetrics) => CreditMetrics) => Input;
  /** The fields of the matrix. */
  children: ComponentChildren;
}

/** Everything about a book of bonds but its matrix, relative to the enclosing scope. */
export function BookFields<Input>({ book, ratings, onImport, children }: BookFieldsProps<Input>) {
  const living = useLiving(ratings);
  const sectors = listOf(book.factors?.sectors).map((sector) => String(getAt(sector, ['name'])));
  const columns: TableColumn[] = [
    { key: 'name', label: common('name'), kind: 'text', optional: true },
    { key: 'issuer', label: t('issuer'), kind: 'text', optional: true },
    { key: 'rating', label: common('rating'), kind: 'text', ...optionsOf(living) },
    { key: 'face', label: t('face'), kind: 'money' },
    { key: 'coupon', label: t('coupon'), kind: 'percent' },
    { key: 'maturity', label: t('maturity'), kind: 'number' },
    { key: 'recovery', label: t('recovery'), kind: 'percent' },
    { key: 'recovery_sd', label: t('recoverySd'), kind: 'percent', optional: true },
    { key: 'sector', label: t('sector'), kind: 'text', optional: !book.factors },
  ];
  const newRow = () => {
    const last = listOf<Record<string, unknown>>(book.bonds).at(-1);
    const first = { rating: living[0], face: 100, coupon: 0.05, maturity: 1, recovery: 0.5 };
    const { name, issuer, ...rest } = {
      ...first,
      ...(sectors[0] && { sector: sectors[0] }),
      name: '',
      issuer: '',
      ...last,
    };
    return name ? { ...rest, name: '' } : rest;
  };
  return (
    <>
      <Group label={t('book')}>
        <TableField<Input>
          path="bonds"
          table="credit_metrics.bonds"
          label={t('bonds')}
          hint={t('bondsHint')}
          columns={columns}
          // New bonds bring their own sectors. Those of a file that the model names must be the model's.
          choices={{ rating: living, sector: asSource(book.bonds)?.file ? sectors : undefined }}
          newRow={newRow}
          onImport={(input) => onImport(input, afterImport)}
        />
      </Group>
      <CorrelationFields book={book} />
      {children}
      <Group label={t('discounting')}>
        <ForwardRates living={living} bonds={book.bonds} />
      </Group>
      <LevelsField />
      <MethodField />
    </>
  );
}
