import type { MarketVar, MarketVarResult, VarMethod } from '../../../generated/types';
import { common, format } from '../../../locales';
import { type ResultsProps, Segmented, Tabs, Tiles, useChoice, workingTab } from '../../../ui';
import { CoverageTests, ExceptionList, expectedNote } from '../../market/coverage';
import { ProfitChart } from '../../market/profit-chart';
import { t as shared } from '../../market/text';
import { timeline } from '../../market/timeline';
import { type Method, methodsOf, objectionsTo, roughness } from '../methods';
import { t as positions } from '../text/positions';
import { t } from '../text/results';
import { t as stressed } from '../text/stressed';
import { ByPosition, sharingMethod } from './by-position';
import { ComparisonTable, ForecastTable, ParadoxChart } from './comparison';
import { GivenResults } from './given-results';
import { NextSteps } from './next-steps';
import { StressedPanel } from './stressed';
import { VarWorking } from './working';

export function Results(props: ResultsProps<MarketVar, MarketVarResult>) {
  return props.input.given ? <GivenResults {...props} /> : <HistoryResults {...props} />;
}

function HistoryResults(props: ResultsProps<MarketVar, MarketVarResult>) {
  const { input, result } = props;
  const [chosen = 'evt', choose] = useChoice<VarMethod>('method');
  const methods = methodsOf(result);
  const method = methods.find(({ key }) => key === chosen) ?? methods[0];
  if (!method) return null;

  const level = input.level ?? 0.99;
  const { pnl, dates } = result.charts;
  const days = timeline(dates, pnl.length);
  const { backtest, name } = method;
  const shaded = backtest?.basel ? 250 : undefined;
  const isCompared = methods.length > 1;
  const deepest = methods.flatMap(({ charts }) => charts.var).reduce((most, value) => Math.max(most, value), 0);

  return (
    <>
      <Headline method={method} level={level} inUnits={input.changes === 'absolute'} />
      {isCompared && (
        <div class="button-row result-actions">
          <Segmented
            label={t('methodShown')}
            options={methods.map(({ key, name }) => ({ value: key, label: name }))}
            value={method.key}
            onChange={choose}
          />
        </div>
      )}
      {backtest ? (
        <>
          <ProfitChart
            title={t('profitTitle', { name })}
            note={shared('profitNote')}
            {...{ days, pnl, shaded, ...method.charts }}
          />
          <ComparisonTable methods={methods} chosen={method.key} paradox={result.paradox} />
          <NextSteps {...props} method={method} level={level} />
        </>
      ) : (
        <p class="note">{t('nothingToTest')}</p>
      )}
      <Tabs
        label={common('tabs')}
        tabs={[
          isCompared &&
            method.capital != null && {
              id: 'paradox',
              label: t('paradoxTab'),
              content: <ParadoxChart methods={methods} paradox={result.paradox} />,
            },
          { id: 'tomorrow', label: t('tomorrowTab'), content: <ForecastTable methods={methods} chosen={method.key} /> },
          Object.keys(input.positions).length > 1 && {
            id: 'positions',
            label: positions('tab'),
            content: <ByPosition method={sharingMethod(methods, method)} />,
          },
          { id: 'stressed', label: stressed('stressedVar'), content: <StressedPanel methods={methods} /> },
          isCompared &&
            backtest && {
              id: 'each',
              label: t('eachTab'),
              content: methods.map(({ key, name, charts: { var: limit, exceptions } }) => (
                <ProfitChart
                  key={key}
                  title={name}
                  note={t('exceptionCount', { count: exceptions.length })}
                  {...{ days, pnl, shaded, var: limit, exceptions, deepest }}
                />
              )),
            },
          backtest && {
            id: 'tests',
            label: shared('testsTab'),
            content: (
              <>
                <CoverageTests title={t('testsOf', { name })} tests={backtest} />
                <ExceptionList title={t('exceptionsOf', { name })} {...{ days, pnl, ...method.charts }} />
              </>
            ),
          },
          workingTab(<VarWorking {...props} method={method} level={level} />),
        ]}
      />
    </>
  );
}

function Headline({ method, level, inUnits }: { method: Method; level: number; inUnits: boolean }) {
  const { backtest, name, var_error: error } = method;
  const light = backtest?.basel;
  const roundTo = roughness(method);
  const loss = format.headline(Math.abs(method.var), 'money', error ?? roundTo);
  const args = { name, days: format.number(1 / (1 - level), 3), loss };
  const reasons = objectionsTo(method);
  const basis = light ? t('capitalNote', { multiplier: light.multiplier }) : shared('needsLight');
  return (
    <Tiles
      tiles={[
        {
          label: t('varAt', { level }),
          kind: 'money',
          value: method.var,
          error,
          interval: method.var_interval,
          roundTo,
          note: t(error == null ? 'noInterval' : 'varNote', { name }),
          lead: true,
        },
        { label: common('es'), kind: 'money', value: method.es, roundTo, missing: '∞', note: t('esNote') },
        {
          label: shared('exceptions'),
          kind: 'integer',
          value: backtest?.exceptions,
          missing: '–',
          note: backtest ? expectedNote(backtest) : '',
        },
        {
          label: t('capital'),
          kind: 'money',
          value: method.capital,
          missing: '–',
          note: reasons ? `${t('notAccepted', { reasons })} ${basis}` : basis,
        },
      ]}
    >
      {t(method.var < 0 ? 'leadGain' : 'lead', args)}
      {inUnits && ` ${t('inUnits')}`}
    </Tiles>
  );
}
