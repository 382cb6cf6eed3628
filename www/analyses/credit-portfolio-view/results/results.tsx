import { useContext, useState } from 'preact/hooks';
import type { PortfolioView, PortfolioViewResult } from '../../../generated/types';
import { common, format } from '../../../locales';
import {
  DataTable,
  DistributionChart,
  Expanded,
  type ResultsProps,
  Segmented,
  Tabs,
  type Tile,
  Tiles,
  useLevel,
  workingTab,
} from '../../../ui';
import { DEFAULT_RATE } from '../../credit/history';
import { t } from '../text/results';
import { Economy, Equations, GammaLaws } from './estimates';
import { FanChart } from './fan-chart';
import { Matrices } from './matrices';
import { finalYear, type Level, type Portfolio, type Segment } from './parts';
import { Forecasts, RateChart } from './rates';
import { PortfolioViewWorking } from './working';

const named = (segment: Segment) => (segment.name === DEFAULT_RATE ? { ...segment, name: t('everyone') } : segment);

export function Results({ input, result: found, model }: ResultsProps<PortfolioView, PortfolioViewResult>) {
  const result = { ...found, segments: found.segments.map(named) };
  const { segments, portfolio } = result;
  const [name, chooseName] = useState<string>();
  const levels = portfolio?.levels ?? [];
  const { at, picker: levelPicker } = useLevel(levels);
  const onPaper = useContext(Expanded);
  const segment = segments.find((segment) => segment.name === name) ?? segments[0];
  if (!segment) return null;
  const measures = levels[at];
  const shown = onPaper ? segments : [segment];

  return (
    <>
      <Headline segment={segment} portfolio={portfolio} measures={measures} />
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
        <span class="note">{t('simulated', { count: result.simulation.years })}</span>
      </div>
      {shown.map((segment, index) => (
        <FanChart key={index} segment={segment} />
      ))}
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
                {shown.map((segment, index) => (
                  <RateChart key={index} segment={segment} />
                ))}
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
            : { id: 'estimates', label: t('equationsTab'), content: <Equations {...{ input, result, shown }} /> },
          result.factors.length > 0 && {
            id: 'economy',
            label: t('factorsTab'),
            content: <Economy input={input} result={result} firstYear={segment.pd.year} />,
          },
          workingTab(<PortfolioViewWorking {...{ input, result, segment, measures }} />),
        ]}
      />
    </>
  );
}

interface HeadlineProps {
  segment: Segment;
  portfolio: Portfolio | null | undefined;
  measures: Level | undefined;
}

function Headline({ segment, portfolio, measures }: HeadlineProps) {
  const { pd, name, path } = segment;
  const rate = (label: string, value: number, error: number | null | undefined, note: string): Tile => {
    return { label, value, error, kind: 'percent', note: error == null ? t('noInterval') : note };
  };
  const mean = rate(t('rateIn', pd), pd.mean, pd.mean_error, t('rateNote', { name, mean: segment.mean_rate }));
  const bad = rate(t('badYear'), pd.p99, pd.p99_error, t('badYearNote'));
  const range = t('leadRate', { name, year: pd.year, low: format.percent(pd.p5, 2), high: format.percent(pd.p95, 2) });
  if (!portfolio || !measures) {
    const median = rate(t('median'), pd.median, pd.median_error, t('medianNote'));
    const index = { label: t('riskIndex'), value: Number(pd.risk_index.toFixed(2)), note: t('riskIndexNote') };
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
      {range} {t('leadLoss', { ...odds, year: finalYear(segment) })}
    </Tiles>
  );
}

function Losses({ portfolio, measures, year }: { portfolio: Portfolio; measures: Level; year: number }) {
  return (
    <>
      <DistributionChart
        title={t('lossesBy', { year })}
        bars={portfolio.charts.distribution}
        mean={portfolio.expected_loss}
        measures={measures}
      />
      <DataTable
        title={t('byLevel')}
        rows={portfolio.levels}
        columns={[
          { label: common('level'), kind: 'level', value: (row) => row.level },
          { label: common('var'), kind: 'money', value: (row) => row.var, error: (row) => row.var_error },
          { label: t('capital'), kind: 'money', value: (row) => row.unexpected_loss, error: (row) => row.var_error },
          { label: common('es'), kind: 'money', value: (row) => row.es, error: (row) => row.es_error },
        ]}
        note={t('exposureNote', { exposure: portfolio.exposure })}
      />
    </>
  );
}
