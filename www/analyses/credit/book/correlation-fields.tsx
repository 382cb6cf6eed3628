import type { CreditMetrics } from '../../../generated/types';
import { getAt, listOf } from '../../../lib/path';
import { EditButton, Grid, Group, Matrix, NumberField, SelectField, useBinding } from '../../../ui';
import { commonOf, factorsFor, matrixOf, sectorsOf, USUAL_CORRELATION } from './edits';
import { t } from './text';

/** Nobody fills in a larger matrix by hand; a model file may still bring one. */
const MAX_PAIRED = 200;

function withSectors(book: CreditMetrics): CreditMetrics {
  const found = sectorsOf(book.bonds);
  const name = found[0] ?? t('sectorNumber', { number: 1 });
  const placed = (bond: Record<string, unknown>) => (bond['sector'] ? bond : { ...bond, sector: name });
  return {
    ...book,
    bonds: Array.isArray(book.bonds) ? book.bonds.map(placed) : book.bonds,
    correlation: undefined,
    factors: factorsFor(found.length > 0 ? found : [name], book.factors),
  };
}

export function CorrelationFields({ book }: { book: CreditMetrics }) {
  const whole = useBinding<CreditMetrics>('');
  const bonds = listOf(book.bonds);
  const count = Array.isArray(book.bonds) ? bonds.length : listOf(book.correlation).length;
  const kind = book.factors ? 'sectors' : Array.isArray(book.correlation) ? 'pairs' : 'common';
  const canPair = kind === 'pairs' || (count > 1 && count <= MAX_PAIRED);
  const set = (next: string) => {
    const correlation = next === 'pairs' ? matrixOf(book.correlation, count) : commonOf(book.correlation);
    whole.set(next === 'sectors' ? withSectors(book) : { ...book, factors: undefined, correlation });
  };
  const bondName = (_: unknown, index: number) => {
    const name = getAt(bonds, [index, 'name']) || getAt(bonds, [index, 'rating']);
    return typeof name === 'string' ? `${index + 1}. ${name}` : String(index + 1);
  };
  return (
    <Group label={t('together')}>
      <SelectField
        path="factors"
        label={t('correlationKind')}
        options={(['common', 'pairs', 'sectors'] as const)
          .filter((value) => value !== 'pairs' || canPair)
          .map((value) => ({ value, label: t(value) }))}
        derived={{ value: kind, set }}
      />
      {kind === 'sectors' ? (
        <Sectors book={book} />
      ) : (
        <Correlation
          path="correlation"
          label={t('correlation')}
          hint={t(count === 1 ? 'aloneHint' : 'correlationHint')}
          names={kind === 'pairs' ? Array.from({ length: count }, bondName) : []}
        />
      )}
    </Group>
  );
}

function Sectors({ book }: { book: CreditMetrics }) {
  const names = listOf(book.factors?.sectors).map((sector) => String(getAt(sector, ['name'])));
  const isMatrix = Array.isArray(book.factors?.between);
  return (
    <>
      <Grid
        path="factors.sectors"
        label={t('sectorList')}
        hint={t('sectorsHint')}
        columns={[
          { key: 'name', label: t('sector'), kind: 'text' },
          { key: 'within', label: t('within'), kind: 'coefficient' },
        ]}
        newRow={(index) => ({ name: t('sectorNumber', { number: index + 1 }), within: USUAL_CORRELATION })}
        actions={
          <EditButton path="" change={withSectors}>
            {t('sectorsFromBonds')}
          </EditButton>
        }
      />
      {names.length > 1 || isMatrix ? (
        <>
          <Correlation path="factors.between" label={t('between')} names={names} />
          <EditButton path="factors.between" change={(now) => (isMatrix ? commonOf(now) : matrixOf(now, names.length))}>
            {t(isMatrix ? 'common' : 'pairs')}
          </EditButton>
        </>
      ) : null}
    </>
  );
}

function Correlation({ path, label, hint, names }: { path: string; label: string; hint?: string; names: string[] }) {
  const { value } = useBinding<unknown>(path);
  if (!Array.isArray(value)) {
    return <NumberField {...{ path, label, hint }} kind="coefficient" slider={{ min: 0, max: 0.99, step: 0.01 }} />;
  }
  const fits = value.length === names.length && value.every((row) => listOf(row).length === names.length);
  return (
    <Matrix
      symmetric
      {...{ path, label, hint }}
      rowLabels={names}
      columnLabels={names.map((name) => /^\d+(?=\.)/.exec(name)?.[0] ?? name)}
      actions={
        !fits &&
        names.length <= MAX_PAIRED && (
          <>
            <EditButton path={path} change={() => matrixOf(value, names.length)}>
              {t('resize', { count: names.length })}
            </EditButton>
            <span class="note">{t('resizeNote')}</span>
          </>
        )
      }
    />
  );
}
