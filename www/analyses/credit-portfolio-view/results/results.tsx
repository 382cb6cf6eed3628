import { useContext } from 'preact/hooks';
import type { PortfolioView, PortfolioViewResult } from '../../../generated/types';
import { common, format, language } from '../../../locales';
import {
  DataTable,
  DistributionChart,
  esColumn,
  Expanded,
  levelColumn,
  type ResultsProps,
  Segmented,
  Tabs,
  type Tile,
  Tiles,
  useChoice,
  useLevel,
  varColumn,
  workingTab,
} from '../../../ui';
import { DEFAULT_RATE } from '../../credit/history';
import { regressorsOf } from '../form/regressors';
import { t } from '../text/results';
import { t as tests } from '../text/stationarity';
import { Economy, Equations, GammaLaws } from './estimates';
import { FanChart } from './fan-chart';
import { Matrices } from './matrices';
import { finalYear, type Level, type Portfolio, type Segment, yearName } from './parts';
import { Forecasts, RateChart } from './rates';
import { Advice, Stationarity } from './stationarity';
import { PortfolioViewWorking } from './working';

const named = (segment: Segment) => (segment.name === DEFAULT_RATE ? { ...segment, name: t('everyone') } : segment);

export function Results({ input, result: found, model }: ResultsProps<PortfolioView, PortfolioViewResult>) {
  const result = { ...found, segments: found.segments.map(named) };
  const { segments, portfolio } = result;
  const [name, chooseName] = useChoice<string>('segment');
  const levels = portfolio?.levels ?? [];
  const { at, picker: levelPicker } = useLevel(levels);
  const onPaper = useContext(Expanded);
  const segment = segments.find((segment) => segment.name === name) ?? segments[0];
  if (!segment) return null;
  const measures = levels[at];
  const shown = onPaper ? segments : [segment];
  // One year without a past makes no line, so its distribution takes the fan's place.
  const hasFan = segment.charts.history.length > 0 || segment.path.length > 1;
  const regressors = input.dynamics === 'sure' && result.factors.length > 0 ? regressorsOf(input) : [];

  return (
    <>
      <Headline {...{ input, segment, portfolio, measures }} />
      {result.advice?.differs && (
        <div class="warnings">
          <Advice result={result} />
        </div>
      )}
      <div class="button-row result-actions">
        {segments.length > 1 && (
          <Segmented
            label={t('segmentShown')}
            options={segments.map(({ name }) => ({ value: name, label: name }))}
            value={segment.name}
            onChange={chooseName}
          />
        )}
        {levelPicker}
        <span class="note">
          {t('simulated', { count: result.simulation.years })}
          {input.equations && segment.path.length > 1 && ` ${t('readAsLevels')}`}
          {regressors.length > 0 &&
            ` ${t('forecastCertain', { names: new Intl.ListFormat(language.get()).format(regressors) })}`}
        </span>
      </div>
      {shown.map((segment, index) =>
        hasFan ? <FanChart key={index} segment={segment} /> : <RateChart key={index} segment={segment} />,
      )}
      <Tabs
        label={common('tabs')}
        tabs={[
          portfolio &&
            measures && {
              id: 'losses',
              label: t('lossesTab'),
              content: <Losses portfolio={portfolio} measures={measures} year={finalYear(segment)} />,
            },
          {
            id: 'rates',
            label: t('ratesTab'),
            content: (
              <>
                {hasFan && shown.map((segment, index) => <RateChart key={index} segment={segment} />)}
                <Forecasts segments={segments} />
              </>
            ),
          },
          segment.matrices && {
            id: 'matrices',
            label: t('matricesTab'),
            content: shown.map((segment, index) => <Matrices key={index} {...{ input, model, segment }} />),
          },
          segment.gamma
            ? { id: 'estimates', label: t('gammaTab'), content: <GammaLaws result={result} /> }
            : {
                id: 'estimates',
                label: t(input.equations ? 'shocksTab' : 'equationsTab'),
                content: <Equations {...{ input, result, shown }} />,
              },
          result.factors.length > 0 && {
            id: 'economy',
            label: t('factorsTab'),
            content: <Economy input={input} result={result} firstYear={segment.pd.year} />,
          },
          result.factors.length > 0 &&
            !input.equations && { id: 'roots', label: tests('tab'), content: <Stationarity result={result} /> },
          workingTab(<PortfolioViewWorking {...{ input, result, segment, measures }} />),
        ]}
      />
    </>
  );
}

interface HeadlineProps {
  input: PortfolioView;
  segment: Segment;
  portfolio: Portfolio | null | undefined;
  measures: Level | undefined;
}

function Headline({ input: { equations }, segment, portfolio, measures }: HeadlineProps) {
  const { pd, name, path } = segment;
  const rate = (label: string, value: number, error: number | null | undefined, note: string): Tile => {
    return { label, value, error, kind: 'percent', note: error == null ? t('noInterval') : note };
  };
  const [year, usual] = [yearName(pd.year), { name, mean: segment.mean_rate }];
  const isImplied = !!equations && equations.mean_rate == null;
  const meanNote = t(isImplied ? 'rateNoteImplied' : equations ? 'rateNoteGiven' : 'rateNote', usual);
  const mean = rate(t('rateIn', { year }), pd.mean, pd.mean_error, meanNote);
  const bad = rate(t('badYear'), pd.p99, pd.p99_error, t('badYearNote'));
  const range = t('leadRate', { name, year, low: format.percent(pd.p5, 2), high: format.percent(pd.p95, 2) });
  if (!portfolio || !measures) {
    const median = rate(t('median'), pd.median, pd.median_error, t('medianNote'));
    const index = {
      label: t('riskIndex'),
      value: Number(pd.risk_index.toFixed(2)),
      note: isImplied ? t('riskIndexImplied', usual) : t('riskIndexNote'),
    };
    return <Tiles tiles={[{ ...mean, lead: true }, median, bad, index]}>{range}</Tiles>;
  }
  const losses: Tile[] = [
    {
      label: common('expectedLoss'),
      kind: 'money',
      value: portfolio.expected_loss,
      error: portfolio.expected_loss_error,
      note: path.length > 1 ? t('inYears', { years: path.length }) : t('inOneYear'),
    },
    {
      label: common('varAt', measures),
      kind: 'money',
      value: measures.var,
      error: measures.var_error,
      note: measures.var_error == null ? t('noInterval') : t('varNote', { capital: measures.unexpected_loss }),
      lead: true,
    },
  ];
  const loss = format.headline(measures.var, 'money', measures.var_error);
  const odds = { count: format.number(1 / (1 - measures.level), 3), loss };
  return (
    <Tiles tiles={[mean, bad, ...losses]}>
      {range} {t('leadLoss', { ...odds, year: yearName(finalYear(segment)) })}
    </Tiles>
  );
}

function Losses({ portfolio, measures, year }: { portfolio: Portfolio; measures: Level; year: number }) {
  return (
    <>
      <DistributionChart
        title={t('lossesBy', { year: yearName(year) })}
        bars={portfolio.charts.distribution}
        mean={portfolio.expected_loss}
        meanError={portfolio.expected_loss_error}
        measures={measures}
      />
      <DataTable
        title={t('byLevel')}
        rows={portfolio.levels}
        columns={[
          levelColumn(),
          varColumn(),
          { label: t('capital'), kind: 'money', value: (row) => row.unexpected_loss, error: (row) => row.var_error },
          esColumn(),
        ]}
        note={t('exposureNote', { exposure: portfolio.exposure })}
      />
    </>
  );
}
