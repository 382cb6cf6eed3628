import { useMemo } from 'preact/hooks';
import { limits } from '../../../generated/facts';
import type { CreditMetrics } from '../../../generated/types';
import type { Imported } from '../../../import';
import { getAt, listOf, setAt } from '../../../lib/path';
import { common } from '../../../locales';
import { EditButton, Matrix, useBinding } from '../../../ui';
import { useModelEdit } from '../../../ui/form/context';
import { splitCells } from '../../../ui/form/paste';
import { asSource } from '../given';
import { RatingImport } from '../rating-import';
import { t } from './text';

type Curves = Record<string, unknown[]>;

/** The rates start a year from now. */
const MAX_YEARS = limits.bond_years - 1;

/** Each curve cut to this length, or carried on at its last rate. */
function resized(curves: Curves, years: number): Curves {
  const resize = (rates: unknown[]) => Array.from({ length: years }, (_, year) => rates[year] ?? rates.at(-1) ?? 0);
  return Object.fromEntries(Object.entries(curves).map(([rating, rates]) => [rating, resize(listOf(rates))]));
}

export function ForwardRates({ living, bonds }: { living: readonly string[]; bonds: CreditMetrics['bonds'] }) {
  const binding = useBinding<Curves | undefined>('forward_rates');
  const inInput = useModelEdit('forward_rates').steps.slice(2);
  const longest = useMemo(
    () => listOf(bonds).reduce<number>((most, bond) => Math.max(most, Number(getAt(bond, ['maturity'])) || 0), 1),
    [bonds],
  );
  if (binding.access === 'hidden') return null;
  const curves = (asSource(binding.value) ? undefined : binding.value) ?? {};
  const strays = Object.keys(curves).filter((rating) => !living.includes(rating));
  const given = Math.max(0, ...Object.values(curves).map((rates) => listOf(rates).length));
  const lacking = binding.problem?.code === 'too_few_rates' ? Number(binding.problem.args?.['least']) : 0;
  const years = Math.min(MAX_YEARS, Math.max(1, given, lacking, Math.ceil(longest) - 1));
  const isShort = Object.values(curves).some((rates) => listOf(rates).length < lacking);

  // Lines that start with a rating go to that rating, wherever in the grid they are pasted.
  const namesRatings = (text: string) =>
    splitCells(text).some(
      ([name = '', rate]) => rate && living.some((rating) => rating.toLowerCase() === name.toLowerCase()),
    );
  // A file replaces the curves; pasted lines leave those of other ratings alone.
  const onImport = (input: unknown, { preview, source, replaced }: Imported) =>
    source.name === undefined && !asSource(replaced)
      ? setAt(input, inInput, { ...(replaced as Curves), ...preview.table })
      : input;

  const edit = (label: string, next: () => Curves) => (
    <EditButton path="forward_rates" change={next}>
      {label}
    </EditButton>
  );
  const withoutStrays = () => Object.fromEntries(Object.entries(curves).filter(([rating]) => living.includes(rating)));
  return (
    <RatingImport
      label={t('forwardRates')}
      path="forward_rates"
      table="forward_rates"
      ratings={living}
      takesPaste={namesRatings}
      onImport={onImport}
    >
      <Matrix
        path="forward_rates"
        label={t('forwardRates')}
        hint={t('forwardHint')}
        kind="percent"
        rowKeys={[...living, ...strays]}
        rowLabels={[...living, ...strays]}
        columnLabels={Array.from({ length: years }, (_, year) => common('yearNumber', { number: year + 1 }))}
        actions={
          <>
            {isShort
              ? edit(t('extendRates', { count: years }), () => resized(curves, years))
              : given > 0 && given < MAX_YEARS && edit(`+ ${common('year')}`, () => resized(curves, given + 1))}
            {given > Math.max(1, Math.ceil(longest) - 1) && edit(t('removeYear'), () => resized(curves, given - 1))}
            {strays.length > 0 && edit(t('removeStrays', { names: strays.join(', ') }), withoutStrays)}
          </>
        }
      />
    </RatingImport>
  );
}
