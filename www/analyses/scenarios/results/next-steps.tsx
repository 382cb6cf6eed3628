import { useEffect, useState } from 'preact/hooks';
import { limits } from '../../../generated/facts';
import type { Lda, LossFitResult, Scenarios, ScenariosResult } from '../../../generated/types';
import { translate } from '../../../locales';
import { workspace } from '../../../state/workspace';
import {
  type Model,
  Progress,
  type ResultsProps,
  Segmented,
  shorten,
  useOffersNextSteps,
  useRun,
  useStore,
} from '../../../ui';
import { titleOf } from '../../../ui/analysis-registry';
import { fromModelNote, handOver } from '../../../ui/hand-over';
import { derivedFrom, isFromExample } from '../../../ui/origin';
import { openCell } from '../../operational/open-cell';
import { scenarioName } from '../answers';
import { t } from '../text/next-steps';
import { cellsOf, fittedRegisters, joined, obstacleTo } from './registers';
import { hasControls, type Stage, stageName } from './stages';

type Props = ResultsProps<Scenarios, ScenariosResult>;

/** Hands the scenarios on as the cells of a loss distribution, alone or beside a fitted register's. */
export const NextSteps = (props: Props) => (useOffersNextSteps() ? <Offers {...props} /> : null);

function Offers({ result, model }: Props) {
  useStore(workspace);
  const [chosen, setStage] = useState<Stage>('residual');
  const [obstacle, setObstacle] = useState<string>();
  /** A register whose fit is being run for its cells. */
  const [fitting, setFitting] = useState<Model | null>(null);
  const fit = useRun<LossFitResult>(fitting);

  const stage = hasControls(result) ? chosen : 'residual';
  const title = t(`${stage}Title`, { title: titleOf(model) });
  const own = result[stage].lda;
  const lda = { ...own, cells: own.cells.map((cell, index) => ({ ...cell, name: scenarioName(cell.name, index) })) };

  const openAlone = () => {
    openCell.set(0);
    handOver(model, { title, analysis: { lda } });
  };
  const openBeside = (register: Model, fitted: Lda | null) => {
    if (!fitted) return setObstacle(t('noCells', { title: titleOf(register) }));
    const count = fitted.cells.length + lda.cells.length;
    if (count > limits.cells) return setObstacle(t('tooMany', { count, most: limits.cells }));
    // An example's figures must not pass for the user's, whichever of the two brings them.
    const source = isFromExample(model) ? model : derivedFrom(register, model);
    const notes = fitted.cells.map((_, index) => [`cells[${index}]`, fromModelNote(register)] as const);
    openCell.set(0);
    handOver(
      { ...source, currency: model.currency || register.currency || null },
      {
        title: t('joinedTitle', { title, register: titleOf(register) }),
        analysis: { lda: joined(fitted, lda) },
        sources: { ...Object.fromEntries(notes), dependence: t('joinedDependence') },
      },
    );
  };
  const join = (register: Model) => {
    const [reason, fitted] = [obstacleTo(register, model), cellsOf(register)];
    setObstacle(reason);
    setFitting(reason || fitted ? null : register);
    if (!reason && fitted) openBeside(register, fitted);
  };
  useEffect(() => {
    if (!fitting || fit.status === 'running' || fit.status === 'idle') return;
    setFitting(null);
    if (fit.problem) setObstacle(t('refused', { title: titleOf(fitting), reason: translate(fit.problem) }));
    else if (fit.status === 'done' && fit.last) openBeside(fitting, fit.last.report.result.lda);
  }, [fit.status]);

  const registers = fittedRegisters();
  return (
    <div class="scenario-steps" role="group" aria-label={t('next')}>
      <h3>{t('next')}</h3>
      {hasControls(result) && (
        <Segmented<Stage>
          label={t('stage')}
          options={(['residual', 'inherent'] as const).map((value) => ({ value, label: stageName(value) }))}
          value={stage}
          onChange={setStage}
        />
      )}
      <div class="button-row">
        <button type="button" onClick={openAlone}>
          {t('alone')} →
        </button>
        {registers.map((register, index) => (
          <button key={index} type="button" onClick={() => join(register)}>
            {t('beside', { title: shorten(titleOf(register), 60) })} →
          </button>
        ))}
      </div>
      <Progress run={fit} />
      <p class={obstacle ? 'field-note problem' : 'note'} role="status">
        {obstacle ?? t(registers.length > 0 ? 'joining' : 'noRegister')}
      </p>
    </div>
  );
}
