import type { Backtest, BacktestResult } from '../../generated/types';
import { common, format } from '../../locales';
import { DataTable, type ResultsProps, Tabs, Tiles, workingTab } from '../../ui';
import { CoverageTests, ExceptionList, expectedNote, isRejected, pValue } from '../market/coverage';
import { ProfitChart } from '../market/profit-chart';
import { t as shared } from '../market/text';
import { timeline } from '../market/timeline';
import { t } from './text';
import { TrafficLightPanel } from './traffic-light';
import { BacktestWorking } from './working';

export function Results({ input, result }: ResultsProps<Backtest, BacktestResult>) {
  const { basel, charts } = result;
  const level = input.level ?? 0.99;
  const tested = { ...charts, days: timeline(charts.dates, result.days) };
  return (
    <>
      <Headline result={result} />
      <ProfitChart
        title={t('chart', { level })}
        note={shared('profitNote')}
        shaded={basel ? 250 : undefined}
        {...tested}
      />
      <Tabs
        label={common('tabs')}
        tabs={[
          {
            id: 'tests',
            label: shared('testsTab'),
            content: (
              <>
                <CoverageTests title={t('tests')} tests={result} />
                <Pairs pairs={result.pairs} />
              </>
            ),
          },
          { id: 'light', label: t('lightTab'), content: <TrafficLightPanel result={result} /> },
          { id: 'exceptions', label: shared('exceptions'), content: <ExceptionList title={t('list')} {...tested} /> },
          workingTab(<BacktestWorking result={result} level={level} />),
        ]}
      />
    </>
  );
}

function Headline({ result }: { result: BacktestResult }) {
  const { basel, kupiec, independence } = result;
  const count = !isRejected(kupiec) ? 'plausible' : result.exceptions > result.expected ? 'tooMany' : 'tooFew';
  const [[calmCalm, calmHit], [hitCalm, hitHit]] = result.pairs;
  const runs = hitHit * calmCalm > hitCalm * calmHit ? 'inRuns' : 'tooRegular';
  return (
    <Tiles
      tiles={[
        {
          label: shared('exceptions'),
          kind: 'integer',
          value: result.exceptions,
          note: expectedNote(result),
          lead: true,
        },
        {
          label: t('zone'),
          value: basel && shared(basel.zone),
          missing: '–',
          note: basel ? t('zoneNote', { count: basel.exceptions, multiplier: basel.multiplier }) : shared('needsLight'),
        },
        { label: t('kupiec'), value: kupiec.p_value, shown: pValue(kupiec.p_value), note: t('kupiecNote') },
        {
          label: t('christoffersen'),
          value: independence.p_value,
          shown: pValue(independence.p_value),
          note: t('christoffersenNote'),
        },
      ]}
    >
      {t(count, { coverage: format.percent(result.coverage) })}{' '}
      {result.exceptions > 1 && t(isRejected(independence) ? runs : 'noRuns')}
    </Tiles>
  );
}

function Pairs({ pairs }: Pick<BacktestResult, 'pairs'>) {
  return (
    <DataTable
      title={t('pairs')}
      rows={pairs}
      note={t('pairsNote')}
      columns={[
        { label: t('dayBefore'), kind: 'text', value: (_, row) => t(row ? 'exception' : 'ordinary') },
        { label: t('thenOrdinary'), kind: 'integer', value: ([calm]) => calm },
        { label: t('thenException'), kind: 'integer', value: ([, hit]) => hit },
        {
          label: t('rate'),
          kind: 'percent',
          value: ([calm, hit]) => (calm + hit ? hit / (calm + hit) : null),
          roundTo: () => 1e-2,
        },
      ]}
    />
  );
}
