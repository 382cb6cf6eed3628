import type { CreditMetrics, CreditMetricsResult, ValueLevel } from '../../../generated/types';
import { common, format } from '../../../locales';
import {
  DataTable,
  esColumn,
  levelColumn,
  type ResultsProps,
  Tabs,
  Tiles,
  useLevel,
  varColumn,
  workingTab,
} from '../../../ui';
import { t as bookText } from '../../credit/book/results-text';
import { TailChart } from '../../credit/book/tail-chart';
import { t } from '../text/results';
import { BondsPanel } from './bonds-panel';
import { JointPanel, ValuesPanel } from './ratings-panels';
import { Readings } from './readings';
import { ThresholdsPanel } from './thresholds-panel';
import { ValueChart } from './value-chart';
import { MetricsWorking } from './working';

export function Results({ input, result }: ResultsProps<CreditMetrics, CreditMetricsResult>) {
  const { at, picker } = useLevel(result.levels);
  const { ratings } = result;
  const measures = result.levels[at];
  if (!measures) return null;
  return (
    <>
      <Headline result={result} measures={measures} />
      <div class="button-row result-actions">
        {picker}
        <span class="note">
          {result.simulation ? common('simulated', { years: result.simulation.years }) : bookText('exactly')} {t('tie')}
        </span>
      </div>
      <ValueChart bars={result.charts.distribution} mean={result.mean} measures={measures} />
      <Tabs
        label={common('tabs')}
        tabs={[
          result.bonds.length > 1 && {
            id: 'bonds',
            label: t('bondsTab'),
            content: <BondsPanel result={result} at={at} />,
          },
          { id: 'values', label: t('valuesTab'), content: <ValuesPanel result={result} ratings={ratings} /> },
          {
            id: 'thresholds',
            label: t('thresholdsTab'),
            content: <ThresholdsPanel result={result} ratings={ratings} />,
          },
          result.joint && {
            id: 'joint',
            label: t('jointTab'),
            content: <JointPanel result={result} ratings={ratings} />,
          },
          { id: 'tail', label: t('tailTab'), content: <Tail result={result} /> },
          { id: 'readings', label: t('readingsTab'), content: <Readings levels={result.levels} /> },
          workingTab(<MetricsWorking input={input} result={result} at={at} />),
        ]}
      />
    </>
  );
}

function Headline({ result, measures }: { result: CreditMetricsResult; measures: ValueLevel }) {
  const { level, var_error: error } = measures;
  const tail = 1 - level;
  return (
    <Tiles
      tiles={[
        {
          kind: 'money',
          label: bookText('mean'),
          value: result.mean,
          note: t('meanNote', { value: result.unchanged_value }),
        },
        {
          kind: 'money',
          label: common('varAt', { level }),
          value: measures.var,
          error,
          note: error == null ? bookText('noInterval') : t('varNote'),
          lead: true,
        },
        {
          kind: 'money',
          label: common('es'),
          value: measures.es,
          error: measures.es_error,
          note: t('esNote', { tail }),
        },
        {
          kind: 'money',
          label: common('sd'),
          value: result.sd,
          roundTo: result.simulation ? result.sd / 10 : 0,
          note: t(result.simulation ? 'sdSimulated' : 'sdNote'),
        },
      ]}
    >
      {t(measures.var > 0 ? 'lead' : 'leadGain', {
        years: format.number(1 / tail, 3),
        value: format.headline(measures.value, 'money', error),
      })}
    </Tiles>
  );
}

function Tail({ result }: { result: CreditMetricsResult }) {
  return (
    <>
      <TailChart books={[{ ...result, label: '' }]} />
      <DataTable
        title={t('byLevel')}
        rows={result.levels}
        columns={[
          levelColumn(),
          { label: t('bookValue'), kind: 'money', value: (row) => row.value, roundTo: (row) => row.var_error },
          varColumn(),
          esColumn(),
        ]}
        note={result.simulation && t('jumpsNote')}
      />
    </>
  );
}
