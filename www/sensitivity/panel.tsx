import { useContext, useRef } from 'preact/hooks';
import { namedFigure } from '../export/summary';
import { type Store, useStore } from '../lib/store';
import { translate } from '../locales';
import { t as frameText } from '../locales/frame';
import { analysisName, type Model, type Report } from '../state/model';
import { Expanded, Progress, useOffersNextSteps } from '../ui';
import { analysisOf, titleOf } from '../ui/analysis-registry';
import { handOver } from '../ui/hand-over';
import { Chooser } from './controls';
import { EffectsTable } from './effects-table';
import { figureOf } from './figure';
import { type Namer, useNamer } from './input-names';
import { OneInput } from './one-input';
import './sensitivity.css';
import { t } from './text';
import { leadOf, MOST_BARS, Tornado } from './tornado';
import { type Answer, CURVE_POINTS, figureKey, numberIn, type Question, useSensitivity } from './use-sensitivity';

interface PanelProps {
  model: Model;
  report: Report;
  choices: Store<Question>;
}

export function Panel({ model, report, choices }: PanelProps) {
  const ask = (change: Partial<Question>) => choices.set({ ...choices.get(), ...change });
  const { figures } = report.summary;
  const chosen = useStore(choices);
  const opening = figures.find((figure) => analysisOf(model).opensSensitivityOn?.(figure));
  const question = { ...chosen, figure: chosen.figure ?? (opening && figureKey(opening)) };
  const answer = useSensitivity(model, figures, question);
  const nameOf = useNamer(model);
  const onPaper = useContext(Expanded);
  const offersNextSteps = useOffersNextSteps();
  const closer = useRef<HTMLDivElement>(null);

  const { overview, suggested, run } = answer;
  const result = overview?.report.result;
  const shown = overview && result && { figure: figureOf(result), effects: overview.effects, nameOf };
  const keys = figures.map(figureKey);
  const figure = keys.find((key) => key === question.figure) ?? (result?.key_figure && figureKey(result.key_figure));
  const outdated = answer.isOverviewCurrent ? undefined : 'outdated';
  const choose = (path: string) => {
    ask({ path });
    closer.current?.querySelector('select')?.focus();
  };
  const isDone = answer.isOverviewCurrent && (!suggested || answer.isDetailCurrent);
  const isStopped = run.status === 'cancelled' || run.status === 'refused';

  return (
    <div class="stack sensitivity" data-state={isDone ? 'done' : isStopped ? 'stopped' : 'running'}>
      {!onPaper && figures.length > 1 && result?.inputs.length !== 0 && (
        <Chooser
          name="sensitivity.figure"
          label={t('figure')}
          options={[
            ...(figure ? [] : [{ value: '', label: t('mainFigure') }]),
            ...figures.map((each) => ({ value: figureKey(each), label: namedFigure(each).label })),
          ]}
          value={figure ?? ''}
          onChange={(key) => ask({ figure: key, target: undefined })}
        />
      )}
      <Stopped {...{ answer, nameOf }} onShow={choose} />
      {!shown && !isStopped && <p class="note">{frameText('computing')}</p>}
      {shown && (
        <div class={`stack ${outdated ?? ''}`}>
          <p aria-live="polite">{leadOf(shown)}</p>
          {overview.report.warnings
            .filter(({ code }) => code === 'inputs_left_out')
            .map((warning) => (
              <p key={warning.code} class="notice">
                {translate(warning)}
              </p>
            ))}
          <Tornado {...shown} />
        </div>
      )}
      {shown && suggested && (
        <>
          <div ref={closer}>
            <OneInput {...{ ...shown, model, answer, suggested, question, ask }} />
          </div>
          <div class={outdated}>
            <EffectsTable
              {...shown}
              method={result.method}
              chosen={suggested.path}
              onChoose={onPaper ? undefined : choose}
            />
          </div>
          {offersNextSteps && (
            <div class="button-row">
              <button type="button" disabled={!answer.isOverviewCurrent} onClick={() => keep(model, answer, question)}>
                {t('keep')} →
              </button>
              <span class="note">{t('keepNote')}</span>
            </div>
          )}
        </>
      )}
      <Progress run={run} />
    </div>
  );
}

/** Why the tab is not up to date. A fault in the target or the range on show stands beside its field instead. */
function Stopped({ answer, nameOf, onShow }: { answer: Answer; nameOf: Namer; onShow: (path: string) => void }) {
  const { run, refusal, suggested } = answer;
  const path = refusal?.path;
  const isBesideField = refusal?.isOfTarget || (path !== undefined && path === suggested?.path);
  if (refusal ? isBesideField : run.status !== 'cancelled') return null;
  return (
    <p class="notice problem" role="status">
      <span>
        {refusal
          ? translate(refusal.problem, path === undefined ? undefined : nameOf(path).kind)
          : frameText('cancelled')}
      </span>
      <button type="button" onClick={path === undefined ? run.restart : () => onShow(path)}>
        {path === undefined ? frameText('runAgain') : frameText('correct', { label: nameOf(path).label })}
      </button>
    </p>
  );
}

/** A model of its own, which a project, a link and a file keep: the tornado's inputs, and any that the reader chose. */
function keep(model: Model, { overview }: Answer, question: Question): void {
  const inputs = overview?.effects
    .filter(({ path }, rank) => rank < MOST_BARS || path === question.path || Object.hasOwn(question.ranges, path))
    .map(({ path, low, high }) => ({ path, low, high }));
  const target = numberIn(question.target);
  const fields = { figure: overview?.report.result.figure, inputs, points: CURVE_POINTS };
  handOver(model, {
    title: t('keptTitle', { title: titleOf(model) }),
    analysis: { sensitivity: { model: model.analysis, ...fields, ...(target !== undefined && { target }) } },
    carried: { '': `model.${analysisName(model)}` },
  });
}
