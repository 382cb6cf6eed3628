import { useContext } from 'preact/hooks';
import type { LossPeriod } from '../../generated/types';
import { defineText } from '../../locales';
import { CheckField, Expanded, NumberField, Segmented, TextField, useBinding } from '../../ui';

const t = defineText({
  state: ['State the time covered', 'Indica il periodo coperto'],
  givenAs: ['The time covered is given as', 'Il periodo coperto è indicato con'],
  years: ['Whole years', 'Anni interi'],
  dates: ['Dates', 'Date'],
  firstYear: ['First year', 'Primo anno'],
  lastYear: ['Last year', 'Ultimo anno'],
  from: ['First day', 'Primo giorno'],
  to: ['Last day', 'Ultimo giorno'],
  partYears: ['A part year counts for its share.', 'Un anno parziale conta per la sua quota.'],
});

const hasDates = ({ from, to }: LossPeriod) => from != null || to != null;

function asYears(period: LossPeriod): LossPeriod {
  const year = (day: string | null | undefined) => (day ? Number(day.slice(0, 4)) : undefined);
  return { first_year: year(period.from), last_year: year(period.to) };
}

function asDates({ first_year: first, last_year: last }: LossPeriod): LossPeriod {
  return { from: first ? `${first}-01-01` : '', to: last ? `${last}-12-31` : '' };
}

/** These days, as whole years if they are. */
export function periodOf({ from, to }: { from: string; to: string }): LossPeriod {
  return from.endsWith('-01-01') && to.endsWith('-12-31') ? asYears({ from, to }) : { from, to };
}

/** A register's `loss_period`, which starts as the one that was `found` in its dates. */
export function LossPeriodFields({ found, hint }: { found: LossPeriod; hint?: string }) {
  const { value: period, set, access } = useBinding<LossPeriod | null | undefined>('loss_period');
  const mayChoose = !useContext(Expanded) && access === 'edit';
  const byDates = !!period && hasDates(period);
  return (
    <>
      <CheckField path="loss_period" label={t('state')} hint={period ? undefined : hint} on={found} />
      {period && mayChoose && (
        <Segmented
          label={t('givenAs')}
          options={[
            { value: false, label: t('years') },
            { value: true, label: t('dates') },
          ]}
          value={byDates}
          onChange={(wantsDates) => wantsDates !== byDates && set(wantsDates ? asDates(period) : asYears(period))}
        />
      )}
      {period && !byDates && (
        <>
          <NumberField path="loss_period.first_year" label={t('firstYear')} kind="plain" />
          <NumberField path="loss_period.last_year" label={t('lastYear')} kind="plain" />
        </>
      )}
      {byDates && (
        <>
          <TextField isDate path="loss_period.from" label={t('from')} />
          <TextField isDate path="loss_period.to" label={t('to')} hint={t('partYears')} />
        </>
      )}
    </>
  );
}
