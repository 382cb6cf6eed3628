import { useMemo } from 'preact/hooks';
import oneBond from '../../../examples/credit_metrics/one-bond.json';
import type { PortfolioView } from '../../generated/types';
import { type TableColumn, TableField } from '../../import';
import { common, format } from '../../locales';
import { CheckField, CheckList, Group, LevelsField, MethodField, NumberField, SelectField, useBinding } from '../../ui';
import { followColumn, TransitionsField, useLiving, useRatings } from '../credit';
import { DEFAULT_RATE, keptFactors, kindOfSeries, nextYear, renamed, seriesOf } from '../credit/history';
import { t } from './text/form';

export const USUAL_SHIFT = 0.5;

const segmentsOf = (input: PortfolioView) => input.segments ?? [DEFAULT_RATE];
const without = (names: readonly string[], others: readonly string[]) => names.filter((name) => !others.includes(name));

export function Form({ input }: { input: PortfolioView }) {
  const isDirect = input.variant === 'direct';
  return (
    <>
      <Group label={t('model')}>
        <SelectField
          path="variant"
          label={t('variant')}
          fallback="macro"
          options={[
            { value: 'macro', label: t('macro') },
            { value: 'direct', label: t('direct') },
          ]}
          hint={isDirect ? t('directHint') : undefined}
        />
        {!isDirect && <EquationFields input={input} />}
        <DefaultedField path="years" label={t('years')} fallback={1} slider={{ min: 1, max: 10, step: 1 }} />
      </Group>
      <HistoryFields input={input} />
      <RatingFields input={input} />
      <PortfolioFields input={input} />
      {(input.portfolio ?? input.levels) && <LevelsField hint={t('levelsHint')} />}
      <MethodField exact={false} years={100_000} />
    </>
  );
}

interface DefaultedFieldProps {
  path: string;
  label: string;
  hint?: string;
  /** What the engine takes an absent key to mean. */
  fallback: number;
  slider: { min: number; max: number; step: number };
}

function DefaultedField({ fallback, ...field }: DefaultedFieldProps) {
  const { value, set } = useBinding<unknown>(field.path);
  return <NumberField {...field} derived={{ value: value ?? fallback, set: (next) => set(next, true) }} />;
}

function EquationFields({ input }: { input: PortfolioView }) {
  return (
    <>
      <SelectField
        path="dynamics"
        label={t('dynamics')}
        fallback="ar2"
        options={[
          { value: 'ar2', label: t('ar2') },
          { value: 'var2', label: t('var2') },
        ]}
      />
      <SelectField
        path="form"
        label={t('form')}
        fallback="levels"
        options={[
          { value: 'levels', label: t('levels') },
          { value: 'differences', label: t('differences') },
        ]}
        hint={input.form === 'differences' ? t('differencesHint') : undefined}
      />
    </>
  );
}

function HistoryFields({ input }: { input: PortfolioView }) {
  const { set } = useBinding<PortfolioView>('');
  const series = useMemo(() => seriesOf(input.history), [input.history]);
  const [segments, factors] = [segmentsOf(input), input.factors ?? []];
  return (
    <Group label={t('past')}>
      <TableField<PortfolioView>
        path="history"
        label={t('history')}
        hint={t('historyHint')}
        columns={[
          { key: 'year', label: common('year'), kind: 'plain' },
          { key: DEFAULT_RATE, label: t('defaultRate'), kind: 'percent', optional: true },
        ]}
        others={{ label: t('series'), kind: kindOfSeries(input.history, series) }}
        newRow={() => nextYear(input.history)}
        onImport={withNewHistory}
        onRename={withRenamedSeries}
      />
      <CheckList
        inline
        path="segments"
        label={t('segments')}
        options={series}
        chosen={segments}
        onChange={(chosen) => set({ ...input, segments: chosen, factors: without(factors, chosen) })}
      />
      {input.variant !== 'direct' && (
        <CheckList
          inline
          path="factors"
          label={t('factors')}
          options={without(series, segments)}
          chosen={factors}
          onChange={(chosen) => set({ ...input, factors: chosen })}
        />
      )}
    </Group>
  );
}

/** A portfolio is filed by segment, so it goes when the segments do. */
function withNewHistory(input: PortfolioView): PortfolioView {
  const series = seriesOf(input.history);
  const kept = segmentsOf(input).filter((name) => series.includes(name));
  const segments = kept.length > 0 ? kept : series.includes(DEFAULT_RATE) ? [DEFAULT_RATE] : series.slice(0, 1);
  const next = { ...input, segments, factors: keptFactors(input.factors, without(series, segments)) };
  if (segmentsOf(input).length > Math.max(1, kept.length)) delete next.portfolio;
  return next;
}

function withRenamedSeries(input: PortfolioView, from: string, to: string | undefined): PortfolioView {
  const next = {
    ...input,
    segments: renamed(segmentsOf(input), from, to),
    factors: renamed(input.factors ?? [], from, to),
  };
  if (to === undefined || !input.portfolio) return next;
  return { ...next, portfolio: followColumn(input.portfolio, 'segment', [{ name: to, was: from }]) };
}

function RatingFields({ input }: { input: PortfolioView }) {
  const shift = { fallback: USUAL_SHIFT, slider: { min: 0, max: 2, step: 0.05 } };
  return (
    <Group label={t('ratings')}>
      <CheckField
        path="transitions"
        label={t('useMatrix')}
        on={oneBond.analysis.credit_metrics.transitions}
        hint={input.transitions ? undefined : t('useMatrixHint')}
      />
      {input.transitions && (
        <TransitionsField<PortfolioView>
          path="transitions"
          label={t('matrix')}
          onRatings={(next, change) =>
            next.portfolio ? { ...next, portfolio: followColumn(next.portfolio, 'rating', change) } : next
          }
        />
      )}
      {(input.transitions ?? input.shift) && (
        <>
          <DefaultedField {...shift} path="shift.downgrade" label={t('downgrade')} />
          <DefaultedField {...shift} path="shift.upgrade" label={t('upgrade')} hint={shiftHint(input)} />
        </>
      )}
    </Group>
  );
}

function shiftHint({ shift }: PortfolioView): string {
  const [down, up] = [shift?.downgrade ?? USUAL_SHIFT, shift?.upgrade ?? USUAL_SHIFT];
  if (!Number.isFinite(down) || !Number.isFinite(up)) return '';
  return t('shiftHint', { down: format.percent(down), up: format.percent(Math.min(1, up)) });
}

function PortfolioFields({ input }: { input: PortfolioView }) {
  const segments = segmentsOf(input);
  const living = useLiving(useRatings(input.transitions));
  const ratings = living.length > 0 ? living : undefined;
  const choices = (names: readonly string[]) => names.map((name) => ({ value: name, label: name }));
  const columns: TableColumn[] = [
    { key: 'segment', label: t('segment'), kind: 'text', options: choices(segments), optional: segments.length < 2 },
    {
      key: 'rating',
      label: common('rating'),
      kind: 'text',
      ...(ratings ? { options: choices(ratings) } : { optional: true }),
    },
    { key: 'exposure', label: common('exposure'), kind: 'money' },
    { key: 'lgd', label: t('lgd'), kind: 'percent' },
    { key: 'obligors', label: t('obligors'), kind: 'integer', optional: true },
  ];
  const newRow = () => ({
    ...(segments.length > 1 && { segment: segments[0] }),
    ...(ratings && { rating: ratings[Math.floor(ratings.length / 2)] }),
    exposure: 10_000_000,
    lgd: 0.45,
    obligors: 100,
  });
  return (
    <Group label={t('portfolio')}>
      <TableField
        path="portfolio"
        label={t('holdings')}
        hint={t('holdingsHint')}
        optional
        {...{ columns, newRow }}
        choices={{ rating: ratings, segment: segments.length > 1 ? segments : undefined }}
      />
    </Group>
  );
}
