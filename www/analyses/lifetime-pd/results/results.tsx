import { useState } from 'preact/hooks';
import type { LifetimePd, LifetimePdResult } from '../../../generated/types';
import { common } from '../../../locales';
import { colours, type ResultsProps, Segmented, Tabs, type Tile, Tiles, useChoice, workingTab } from '../../../ui';
import { outlookTabs, Picker, scenarioName } from '../../credit/outlook';
import { t } from '../text/results';
import { byYear, CurvesChart } from './curves-chart';
import { FitPanel } from './fit-panel';
import { NextSteps } from './next-steps';
import { ScenariosPanel } from './scenarios-panel';
import { LoanTable, TermTable } from './tables';
import { MEASURES, type View } from './view';
import { LifetimeWorking } from './working';

export function Results({ input, result, model }: ResultsProps<LifetimePd, LifetimePdResult>) {
  const [chosen, choose] = useChoice<string>('rating');
  const [measure, setMeasure] = useState<View['measure']>('cumulative_pd');
  const ratings = result.ratings.slice(0, -1);
  const rating = ratings.find((name) => name === chosen) ?? ratings[Math.floor(ratings.length / 2)] ?? '';
  const view: View = { input, result, ratings, rating, measure };
  const { book, fit } = result;

  return (
    <>
      <Headline {...view} />
      <div class="button-row result-actions">
        <Segmented
          label={t('measureShown')}
          options={MEASURES.map((value) => ({ value, label: t(value) }))}
          value={measure}
          onChange={setMeasure}
        />
        <Picker
          label={common('rating')}
          options={ratings}
          chosen={ratings.indexOf(rating)}
          onChange={(index) => choose(ratings[index])}
        />
        <span class="note">{t('exactly')}</span>
      </div>
      <NextSteps {...{ input, result, model }} />
      <CurvesChart
        title={t(`${measure}Title`)}
        note={t(result.scenarios.length > 1 ? 'weightedNote' : 'byRatingNote')}
        curves={ratings.map((label) => ({
          label,
          points: byYear(result.weighted[measure][label]),
          colour: label === rating ? colours.accent : colours.muted,
        }))}
      />
      <Tabs
        label={common('tabs')}
        tabs={[
          result.scenarios.length > 1 && {
            id: 'scenarios',
            label: t('scenariosTab'),
            content: <ScenariosPanel {...view} />,
          },
          { id: 'terms', label: t('termsTab'), content: <TermTable {...view} /> },
          book && { id: 'loans', label: t('loansTab'), content: <LoanTable book={book} /> },
          ...outlookTabs(input, result),
          fit && { id: 'fit', label: t('fitTab'), content: <FitPanel {...view} fit={fit} /> },
          workingTab(<LifetimeWorking {...view} />),
        ]}
      />
    </>
  );
}

function Headline({ input: { years }, result, rating }: View) {
  const { book } = result;
  const curve = result.weighted.cumulative_pd[rating] ?? [];
  const convergence: Tile = {
    label: t('convergence'),
    value: result.convergence_source === 'given' ? result.convergence : Number(result.convergence.toFixed(3)),
    kind: 'coefficient',
    note: t(result.convergence_source),
  };
  if (!book) {
    const first: Tile = { label: t('firstPd', { rating }), value: curve[0], kind: 'percent', note: t('firstPdNote') };
    const last: Tile = {
      label: t('lastPd', { rating, years }),
      value: curve.at(-1),
      kind: 'percent',
      note: t('lastPdNote'),
    };
    return (
      <Tiles tiles={[...(years > 1 ? [first] : []), { ...(years > 1 ? last : first), lead: true }, convergence]}>
        {t('leadCurve', { rating, years, pd: curve.at(-1) ?? 0 })}
      </Tiles>
    );
  }
  const ranked = result.scenarios
    .map((scenario, index) => ({ name: scenarioName(scenario, index), provision: scenario.loss?.provision ?? 0 }))
    .sort((a, b) => a.provision - b.provision);
  const [best, worst] = [ranked[0], ranked.at(-1)];
  return (
    <Tiles
      tiles={[
        { label: t('provision'), value: book.provision, kind: 'money', note: t('provisionNote'), lead: true },
        { label: t('twelveMonth'), value: book.twelve_month, kind: 'money', note: t('twelveMonthNote') },
        { label: t('lifetime'), value: book.lifetime, kind: 'money', note: t('lifetimeNote') },
        convergence,
      ]}
    >
      {t('leadBook', { ead: book.ead, provision: book.provision })}{' '}
      {best &&
        worst &&
        best.provision < worst.provision &&
        t('leadRange', { low: best.provision, best: best.name, high: worst.provision, worst: worst.name })}
    </Tiles>
  );
}
