import { useContext, useRef, useState } from 'preact/hooks';
import type { Lda, LdaResult, TotalLevel } from '../../../generated/types';
import { common, format } from '../../../locales';
import { t as frameText } from '../../../locales/frame';
import {
  DataTable,
  DistributionChart,
  ExceedanceChart,
  Expanded,
  levelColumn,
  type ResultsProps,
  Tabs,
  Tiles,
  useLevel,
  useStore,
  varColumn,
  workingTab,
} from '../../../ui';
import { intervalColumns } from '../../../ui/results/interval';
import { computationNote, FitSentence, rangesAt, roughIf } from '../../operational/carried-fit';
import { familyOf, unfolded } from '../../operational/families';
import { t as cellText } from '../../operational/text';
import { t } from '../text/results';
import { t as simulationText } from '../text/simulation';
import { CellsPanel } from './cells-panel';
import { Comparison, PinButton, pins } from './comparison';
import { NextSteps } from './next-steps';
import { SampleYears } from './sample-years';
import { SimulationCheck, useSimulationCheck } from './simulation-check';
import { UnitsPanel } from './units-panel';
import { LdaWorking } from './working';

export function Results(props: ResultsProps<Lda, LdaResult>) {
  const { input, result, model } = props;
  const { levels } = result.total;
  const { at, picker: levelPicker } = useLevel(levels);
  const [tab, setTab] = useState('');
  const tabs = useRef<HTMLDivElement>(null);
  const pinCount = useStore(pins).length;
  const check = useSimulationCheck(props, at);
  const onPaper = useContext(Expanded);

  const measures = levels[at];
  if (!measures) return null;

  const confirm = () => {
    check.start();
    setTab('check');
    requestAnimationFrame(() => {
      tabs.current?.querySelector<HTMLElement>('.simulation-check')?.focus({ preventScroll: true });
      tabs.current?.scrollIntoView({ block: 'start' });
    });
  };
  const facts = [
    result.simulation && common('simulated', { years: result.simulation.years }),
    result.fit ? computationNote(measures.var, measures.var_error) : !result.simulation && common('exactly'),
    input.cells.some((cell) => cell.insurance) && t('netOfInsurance'),
  ];

  return (
    <>
      <Headline {...props} measures={measures} />
      <div class="button-row result-actions">
        {!result.simulation && (
          <button type="button" class="primary" onClick={confirm}>
            {simulationText('confirm')}
          </button>
        )}
        <PinButton model={model} result={result} onPin={() => setTab('compare')} />
        {levelPicker}
        <span class="note">{facts.filter(Boolean).join(' ')}</span>
      </div>
      <DistributionChart
        bars={result.charts.distribution}
        mean={result.total.expected_loss}
        measures={measures}
        isFitted={!!result.fit}
      />
      <NextSteps {...props} level={measures.level} />
      <div ref={tabs}>
        <Tabs
          label={common('details')}
          selected={tab}
          onSelect={setTab}
          tabs={[
            result.cells.length > 1 && {
              id: 'cells',
              label: t('cellsTab'),
              content: <CellsPanel {...props} at={at} />,
            },
            result.units.length > 0 && {
              id: 'units',
              label: t('unitsTab'),
              content: <UnitsPanel {...props} at={at} />,
            },
            { id: 'exceedance', label: t('exceedanceTab'), content: <Exceedance result={result} /> },
            (!onPaper || check.simulated) && {
              id: 'check',
              label: simulationText('checkTab'),
              content: <SimulationCheck check={check} at={at} />,
            },
            result.sample_years && {
              id: 'years',
              label: simulationText('yearsTab'),
              content: <SampleYears result={result} sample={result.sample_years} />,
            },
            pinCount > 0 && {
              id: 'compare',
              label: t('compareTab', { count: pinCount }),
              content: <Comparison model={model} result={result} level={measures.level} />,
            },
            workingTab(<LdaWorking {...props} at={at} />),
          ]}
        />
      </div>
    </>
  );
}

function Headline({ input, result, measures }: ResultsProps<Lda, LdaResult> & { measures: TotalLevel }) {
  const { level, var_error: error } = measures;
  const tail = 1 - level;
  const { fit } = result;
  const ranges = rangesAt(fit, level);
  const loss = format.brief(measures.var, error, !!fit);
  const args = { years: format.number(1 / tail, 3), loss };
  // Where amounts repeat, the VaR itself has a chance, and less than the whole tail lies beyond it.
  const hasAtoms = input.cells.some(
    (cell) =>
      cell.insurance || unfolded(cell.severity).some((part) => ['constant', 'empirical'].includes(familyOf(part))),
  );
  const sentence = hasAtoms ? 'leadAtMost' : 'lead';
  const { expected_loss: mean, sd, sd_error: sdError } = result.total;
  const spread = sd == null ? cellText('infinite') : format.brief(sd, sdError, !!fit);
  const money = { kind: 'money', missing: common('infinite'), isFitted: !!fit } as const;
  return (
    <Tiles
      tiles={[
        {
          ...money,
          label: common('expectedLoss'),
          value: mean,
          note: mean == null ? t('expectedLossNote') : t('meanAndSpread', { sd: spread }),
        },
        {
          ...money,
          label: common('varAt', { level }),
          value: measures.var,
          error,
          interval: ranges?.var_interval,
          note: error == null ? t('noInterval') : common('varNote'),
          lead: true,
        },
        {
          kind: 'money',
          label: common('capital'),
          value: measures.unexpected_loss,
          error,
          isFitted: !!fit,
          interval: ranges?.unexpected_loss_interval,
          note: common('capitalNote'),
        },
        {
          ...money,
          label: common('es'),
          value: measures.es,
          error: measures.es_error,
          note: measures.es != null && measures.es_error == null ? t('noEsInterval') : common('esNote', { tail }),
        },
      ]}
    >
      {measures.var === 0 ? common('leadZero', args) : t(sentence, args)}
      {fit && <FitSentence {...{ fit, level }} isSum={input.cells.length > 1} followsVar />}
    </Tiles>
  );
}

function Exceedance({ result: { charts, total, fit } }: { result: LdaResult }) {
  return (
    <>
      <ExceedanceChart curves={[{ label: '', points: charts.exceedance }]} marked={total.levels} isFitted={!!fit} />
      {total.levels.length > 1 && (
        <DataTable
          title={common('byLevel')}
          rows={total.levels}
          columns={roughIf<TotalLevel>(fit, [
            levelColumn(),
            varColumn(),
            ...intervalColumns(common('var'), total.levels, (row) => rangesAt(fit, row.level)?.var_interval),
            {
              label: common('capital'),
              kind: 'money',
              value: (row) => row.unexpected_loss,
              error: (row) => row.var_error,
            },
            { label: common('es'), kind: 'money', value: (row) => row.es, error: (row) => row.es_error, missing: '∞' },
          ])}
        />
      )}
      <DataTable
        title={t('moments')}
        rows={[
          { label: common('expectedLoss'), value: total.expected_loss, error: null },
          { label: common('sd'), value: total.sd, error: total.sd_error },
        ]}
        columns={roughIf<{ label: string; value: number | null; error: number | null }>(fit, [
          { label: frameText('figure'), kind: 'text', value: (row) => row.label },
          {
            label: frameText('value'),
            kind: 'money',
            value: (row) => row.value,
            error: (row) => row.error,
            missing: '∞',
          },
        ])}
      />
    </>
  );
}
