import type { Lda } from '../../../generated/types';
import { getAt, setAt } from '../../../lib/path';
import { EditButton, Group, Matrix, NumberField, useBinding, VariantField, variantOf } from '../../../ui';
import { cellName } from '../../operational/families';
import { t } from '../text/form';

const KINDS = ['comonotonic', 'independent', 'gaussian', 'student', 'clayton', 'gumbel'] as const;

const correlationPath = (input: Lda) => ['dependence', variantOf(input.dependence), 'correlation'];

export const hasMatrix = (input: Lda) => Array.isArray(getAt(input, correlationPath(input)));

/** The model with the cells at these indices. A matrix follows them; a cell that is listed twice starts uncorrelated. */
export function withCells(input: Lda, indices: readonly number[]): Lda {
  const next = { ...input, cells: indices.flatMap((index) => input.cells[index] ?? []) };
  if (!hasMatrix(input)) return next;
  const path = correlationPath(input);
  const isNew = (at: number) => indices.indexOf(indices[at] ?? -1) !== at;
  const entry = (i: number, j: number) =>
    isNew(i) || isNew(j) ? Number(i === j) : getAt(input, [...path, indices[i] ?? 0, indices[j] ?? 0]);
  return setAt(
    next,
    path,
    indices.map((_, i) => indices.map((_, j) => entry(i, j))),
  );
}

export function DependenceFields({ input }: { input: Lda }) {
  const kind = KINDS.find((name) => name === variantOf(input.dependence)) ?? 'comonotonic';
  const correlation = getAt(input, correlationPath(input)) ?? 0.3;
  const initial = {
    gaussian: { correlation },
    student: { correlation, dof: 5 },
    clayton: { theta: 1 },
    gumbel: { theta: 1.5 },
  };
  const options = KINDS.map((value) => ({ value, label: t(value), initial: getAt(initial, [value]) as object }));
  return (
    <Group label={t('dependence')} path="dependence">
      <VariantField
        path=""
        label={t('dependenceKind')}
        options={options}
        fallback="comonotonic"
        hint={t(`${kind}Hint`)}
        forgets
      />
      {kind === 'student' && <NumberField path="student.dof" label={t('dof')} slider={{ min: 1, max: 30, step: 1 }} />}
      {(kind === 'clayton' || kind === 'gumbel') && (
        <NumberField
          key={kind}
          path={`${kind}.theta`}
          label={t('theta')}
          kind="coefficient"
          slider={{ min: kind === 'gumbel' ? 1 : 0.1, max: 10, step: 0.1 }}
          hint={kind === 'gumbel' ? t('gumbelThetaHint') : undefined}
        />
      )}
      {(kind === 'gaussian' || kind === 'student') && (
        <Correlation path={`${kind}.correlation`} names={input.cells.map(cellName)} />
      )}
    </Group>
  );
}

function Correlation({ path, names }: { path: string; names: string[] }) {
  const { value } = useBinding<unknown>(path);
  if (!Array.isArray(value)) {
    return (
      <>
        <NumberField path={path} label={t('correlation')} kind="coefficient" slider={{ min: 0, max: 1, step: 0.01 }} />
        <EditButton path={path} change={() => names.map((_, i) => names.map((_, j) => (i === j ? 1 : value)))}>
          {t('pairByPair')}
        </EditButton>
      </>
    );
  }
  return (
    <Matrix
      symmetric
      path={path}
      label={t('correlations')}
      rowLabels={names.map((name, i) => (name.endsWith(` ${i + 1}`) ? name : `${i + 1}. ${name}`))}
      columnLabels={names.map((_, i) => String(i + 1))}
      actions={
        <EditButton path={path} change={() => getAt(value, [0, 1]) ?? 0}>
          {t('oneForAll')}
        </EditButton>
      }
    />
  );
}
