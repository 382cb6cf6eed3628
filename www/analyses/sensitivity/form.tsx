import { useContext } from 'preact/hooks';
import type { Sensitivity, SensitivityResult, VariedInput } from '../../generated/types';
import { listOf } from '../../lib/path';
import { figureOf } from '../../sensitivity/figure';
import { useNamer } from '../../sensitivity/input-names';
import { t as tabText } from '../../sensitivity/text';
import { analysisName, type Model } from '../../state/model';
import { shownRun } from '../../state/workspace';
import { EditButton, Group, NumberField, TextField, useOffersNextSteps, useStore } from '../../ui';
import { analysisNamed, titleOf } from '../../ui/analysis-registry';
import { InputAccess, useModelEdit } from '../../ui/form/context';
import { handOver } from '../../ui/hand-over';
import { t } from './text';

const NO_ANALYSIS = {};

/** The model that the question is about. */
export const subjectOf = ({ model }: { model?: unknown }): Model => ({
  format: 1,
  analysis:
    typeof model === 'object' && model !== null && !('sensitivity' in model)
      ? (model as Model['analysis'])
      : NO_ANALYSIS,
});

export function Form({ input }: { input: Sensitivity }) {
  const subject = subjectOf(input);
  const nameOf = useNamer(subject);
  const run = useStore(shownRun);
  const result =
    run && analysisName(run.model) === 'sensitivity' ? (run.report.result as SensitivityResult) : undefined;
  const figure = result && figureOf(result);
  const inputs = listOf(input.inputs);
  const ranges = result?.inputs.map(({ path, low, high }) => ({ path, low, high })) ?? [];
  return (
    <>
      <Group label={t('question')}>
        <TextField
          path="figure"
          label={t('figurePath')}
          optional
          hint={input.figure && result?.key_figure ? figure?.label : t('figureHint')}
        />
        <NumberField path="target" label={tabText('targetPlaceholder')} kind={figure?.kind} optional />
        <NumberField path="points" label={t('points')} kind="integer" optional placeholder={t('noCurves')} />
      </Group>
      <Group label={t('ranges')} path="inputs" hint={input.inputs ? undefined : t('allSuggested')}>
        {inputs.map(({ path }, index) => {
          const { label, kind, isFactor } = nameOf(String(path));
          return (
            <Group key={index} label={label} path={[index]} hint={isFactor ? tabText('factorHint') : undefined}>
              <NumberField path="low" label={tabText('low')} kind={kind} optional placeholder={t('suggested')} />
              <NumberField path="high" label={tabText('high')} kind={kind} optional placeholder={t('suggested')} />
            </Group>
          );
        })}
        {(input.inputs || ranges.length > 0) && (
          <EditButton<VariedInput[]> path="" change={() => (input.inputs ? undefined : ranges)}>
            {t(input.inputs ? 'useSuggested' : 'setRanges')}
          </EditButton>
        )}
      </Group>
      <Subject subject={subject} />
    </>
  );
}

/** The model's own form, locked: its imports and next steps take it for the whole of a model file. */
function Subject({ subject }: { subject: Model }) {
  const { model } = useModelEdit('');
  const access = useContext(InputAccess);
  const offersNextSteps = useOffersNextSteps();
  const name = analysisName(subject);
  const analysis = analysisNamed(name);
  if (!analysis) return null;
  const open = () =>
    handOver(model, {
      title: t('openedTitle', { title: titleOf(model) }),
      analysis: subject.analysis,
      carried: { [`model.${name}`]: '' },
    });
  return (
    <Group label={t('model', { title: analysis.title() })} path={['model', name]} hint={t('modelHint')}>
      {offersNextSteps && (
        <button type="button" class="quiet" onClick={open}>
          {t('open')} →
        </button>
      )}
      <InputAccess.Provider value={(path) => (access(path) === 'hidden' ? 'hidden' : 'locked')}>
        <analysis.Form input={subject.analysis[name]} />
      </InputAccess.Provider>
    </Group>
  );
}
