import { useContext } from 'preact/hooks';
import type { BookValue, CreditCycle, CreditCycleResult } from '../../../generated/types';
import { common, format } from '../../../locales';
import {
  Expanded,
  type ResultsProps,
  Tabs,
  type Tile,
  Tiles,
  useLevel,
  useOffersNextSteps,
  workingTab,
} from '../../../ui';
import { handOver } from '../../../ui/hand-over';
import { MatrixView, RegressionView } from '../../credit';
import { t as bookText } from '../../credit/book/results-text';
import { bookFor, forEditing } from '../book';
import { t } from '../text/results';
import { BookPanel } from './book-panel';
import { DefaultsChart, IndexChart, YearsTable } from './history-charts';
import { RatingsPanel } from './ratings-panel';
import { CycleWorking } from './working';

export function Results({ input, result, model }: ResultsProps<CreditCycle, CreditCycleResult>) {
  const { book, conditional, historical } = result;
  const { at, picker } = useLevel(book?.conditional.levels ?? []);
  const onPaper = useContext(Expanded);
  const offersNext = useOffersNextSteps();
  const toCreditMetrics = () => {
    const credit_metrics = { ...(input.book ?? bookFor(model)), transitions: forEditing(conditional) };
    handOver(model, {
      title: t('underIndex', { index: format.decimals(result.index_forecast, 2) }),
      analysis: { credit_metrics },
      carried: { 'book.bonds': 'bonds', 'book.forward_rates': 'forward_rates' },
    });
  };
  return (
    <>
      <Headline result={result} at={at} />
      {!onPaper && (
        <div class="button-row result-actions">
          {offersNext && (
            <button type="button" onClick={toCreditMetrics}>
              {t('toCreditMetrics')} →
            </button>
          )}
          {picker}
        </div>
      )}
      <DefaultsChart result={result} />
      <Tabs
        label={common('tabs')}
        tabs={[
          {
            id: 'matrix',
            label: t('matrixTab'),
            content: (
              <>
                <MatrixView title={t('conditional')} matrix={conditional} />
                <MatrixView title={t('change')} matrix={conditional} minus={historical} note={t('changeNote')} />
                <MatrixView
                  title={t('historical')}
                  matrix={historical}
                  note={t(input.book?.transitions ? 'givenNote' : 'pooledNote')}
                />
              </>
            ),
          },
          book && { id: 'book', label: t('bookTab'), content: <BookPanel book={book} /> },
          {
            id: 'cycle',
            label: t('cycleTab'),
            content: (
              <>
                <IndexChart result={result} />
                <RegressionView probit title={t('defaultModel')} regression={result.default_model} />
                <YearsTable result={result} />
              </>
            ),
          },
          { id: 'ratings', label: t('ratingsTab'), content: <RatingsPanel result={result} /> },
          workingTab(<CycleWorking input={input} result={result} at={at} />),
        ]}
      />
    </>
  );
}

function Headline({ result, at }: { result: CreditCycleResult; at: number }) {
  const { book, index_forecast: index, default_rate_forecast: rate, charts } = result;
  const latest = charts.history.at(-1);
  const worse = charts.history.filter((year) => year.index < index).length;
  const count = charts.history.length;
  const varTile = ({ levels, mean }: BookValue, label: 'varForecast' | 'varHistorical'): Tile => {
    const measures = levels[at];
    return {
      kind: 'money',
      label: t(label, { level: measures?.level ?? 0 }),
      value: measures?.var,
      error: measures?.var_error,
      note: measures?.var_error == null ? bookText('noInterval') : t('belowMean', { mean }),
      lead: label === 'varForecast',
    };
  };
  const [forecast, usual] = [book?.conditional.levels[at], book?.historical.levels[at]];
  const rank =
    worse === 0
      ? t('worstEver', { count })
      : worse === count
        ? t('bestEver', { count })
        : index < 0
          ? t('worseThan', { some: count - worse, count })
          : t('betterThan', { some: worse, count });
  return (
    <Tiles
      tiles={[
        { label: t('index'), value: index, shown: format.decimals(index, 2), note: t('indexNote'), lead: !book },
        {
          label: t('rate'),
          kind: 'percent',
          value: rate,
          shown: format.percent(rate, 3),
          note: latest && t('rateNote', { rate: latest.default_rate, year: latest.year }),
        },
        ...(book ? [varTile(book.conditional, 'varForecast'), varTile(book.historical, 'varHistorical')] : []),
      ]}
    >
      {rank}{' '}
      {forecast &&
        usual &&
        t('bookLead', {
          tail: 1 - forecast.level,
          value: format.headline(forecast.value, 'money', forecast.var_error),
          usual: format.headline(usual.value, 'money', usual.var_error),
        })}
    </Tiles>
  );
}
