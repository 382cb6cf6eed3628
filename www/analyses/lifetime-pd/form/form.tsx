import { useMemo } from 'preact/hooks';
import type { LifetimePd } from '../../../generated/types';
import { TableField } from '../../../import';
import { common } from '../../../locales';
import { sameData } from '../../../state/model';
import { CheckList, EditButton, Group, NumberField, useBinding } from '../../../ui';
import { optionsOf, TransitionsField, useLiving, useRatings } from '../../credit';
import { DEFAULT_RATE, kindOfSeries, nextYear } from '../../credit/history';
import { t } from '../text/form';
import { factorsOnOffer, withFactors, withNewHistory, withoutSatellite, withRatings, withRenamedFactor } from './edits';
import { ScenarioFields } from './scenario-fields';

export function Form({ input }: { input: LifetimePd }) {
  const ratings = useRatings(input.point_in_time);
  const living = useLiving(ratings);
  return (
    <>
      <ScenarioFields input={input} />
      <PaceFields input={input} />
      <BookField ratings={ratings} />
      <MatrixFields input={input} />
      <SatelliteFields input={input} />
      <Group label={t('observed')}>
        <TableField
          path="observed"
          label={t('observedCurves')}
          hint={t('observedHint')}
          optional
          columns={[
            { key: 'rating', label: common('rating'), kind: 'text', ...optionsOf(living) },
            { key: 'year', label: t('horizon'), kind: 'integer' },
            { key: 'cumulative_pd', label: t('cumulativePd'), kind: 'percent' },
          ]}
          choices={{ rating: living }}
          newRow={() => ({ rating: middleOf(ratings), year: 5 })}
        />
      </Group>
    </>
  );
}

const middleOf = (ratings: readonly string[]) => ratings[Math.floor((ratings.length - 1) / 2)];

function PaceFields({ input }: { input: LifetimePd }) {
  const source = input.observed ? 'fromObserved' : input.satellite ? 'fromSatellite' : undefined;
  return (
    <Group label={t('curves')}>
      <NumberField
        path="loading"
        label={t('loading')}
        kind="coefficient"
        slider={{ min: 0.01, max: 0.9, step: 0.01 }}
        hint={t(input.scenarios.every(({ path }) => path) ? 'loadingCancels' : 'loadingHint')}
      />
      <NumberField
        path="convergence"
        label={t('convergence')}
        kind="coefficient"
        optional
        placeholder={source ? t('fitted') : ''}
        slider={input.convergence == null ? undefined : { min: 0, max: 1, step: 0.01 }}
        hint={[t('convergenceHint'), source && t(source)].filter(Boolean).join(' ')}
      />
      <NumberField path="years" label={t('years')} kind="integer" slider={{ min: 1, max: 40, step: 1 }} />
    </Group>
  );
}

function BookField({ ratings }: { ratings: readonly string[] }) {
  return (
    <Group label={t('book')}>
      <TableField
        path="book"
        label={t('loans')}
        hint={t('loansHint')}
        optional
        takesDrops
        columns={[
          { key: 'name', label: common('name'), kind: 'text', optional: true },
          { key: 'rating', label: common('rating'), kind: 'text', ...optionsOf(ratings) },
          { key: 'ead', label: common('exposure'), kind: 'money' },
          { key: 'lgd', label: t('lgd'), kind: 'percent' },
          { key: 'maturity', label: t('maturity') },
          { key: 'rate', label: t('rate'), kind: 'percent', optional: true },
          { key: 'stage', label: t('stage'), kind: 'integer', optional: true },
          { key: 'amortised', label: t('amortised'), kind: 'percent', optional: true },
        ]}
        choices={{ rating: ratings }}
        newRow={() => ({ rating: middleOf(ratings), ead: 1_000_000, lgd: 0.45, maturity: 5, rate: 0.04, stage: 1 })}
      />
    </Group>
  );
}

function MatrixFields({ input }: { input: LifetimePd }) {
  const agree = sameData(useRatings(input.point_in_time), useRatings(input.long_run));
  return (
    <Group label={t('matrices')}>
      <TransitionsField path="point_in_time" label={t('pointInTime')} onRatings={withRatings} />
      <TransitionsField path="long_run" label={t('longRun')} hidesRatings={agree} />
      {!agree && (
        <EditButton path="long_run" change={() => input.point_in_time}>
          {t('copyMatrix')}
        </EditButton>
      )}
    </Group>
  );
}

function SatelliteFields({ input }: { input: LifetimePd }) {
  const { set } = useBinding<LifetimePd>('');
  const { satellite } = input;
  const offered = useMemo(() => factorsOnOffer(input), [satellite?.history]);
  return (
    <>
      <Group label={t('satellite')} path="satellite" hint={t('satelliteHint')}>
        <TableField<LifetimePd>
          path="history"
          label={t('history')}
          hint={t('historyHint')}
          columns={[
            { key: 'year', label: common('year'), kind: 'plain' },
            { key: DEFAULT_RATE, label: t('defaultRate'), kind: 'percent' },
          ]}
          others={{ label: t('factor'), kind: kindOfSeries(satellite?.history, offered) }}
          newRow={() => nextYear(satellite?.history)}
          onImport={withNewHistory}
          onRename={withRenamedFactor}
        />
        {satellite && (
          <CheckList
            inline
            path="factors"
            label={t('factors')}
            options={offered}
            chosen={(satellite as Partial<typeof satellite>).factors ?? []}
            onChange={(factors) => set(withFactors(input, factors))}
          />
        )}
      </Group>
      {satellite && (
        <EditButton path="" change={withoutSatellite}>
          {t('removeSatellite')}
        </EditButton>
      )}
    </>
  );
}
