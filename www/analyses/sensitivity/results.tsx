import { useContext, useState } from 'preact/hooks';
import type { InputEffect, Sensitivity, SensitivityResult } from '../../generated/types';
import { setAt } from '../../lib/path';
import { Chooser } from '../../sensitivity/controls';
import { Curve } from '../../sensitivity/curve';
import { EffectsTable } from '../../sensitivity/effects-table';
import { bySwing, figureOf } from '../../sensitivity/figure';
import { Goal } from '../../sensitivity/goal';
import { useNamer } from '../../sensitivity/input-names';
import { t as tabText } from '../../sensitivity/text';
import { leadOf, Tornado } from '../../sensitivity/tornado';
import { currentModel, editModel } from '../../state/workspace';
import { Expanded, type ResultsProps, Tiles, useOffersNextSteps } from '../../ui';
import { subjectOf } from './form';

export function Results({ input, result, model, report }: ResultsProps<Sensitivity, SensitivityResult>) {
  const nameOf = useNamer(subjectOf(input));
  const [place, setPlace] = useState<number>();
  const onPaper = useContext(Expanded);
  const mayEdit = useOffersNextSteps();
  const { target, method, inputs } = result;
  const figure = figureOf(result);
  const shown = { figure, effects: bySwing(inputs), nameOf };
  const chosen = inputs[place ?? -1] ?? shown.effects[0];
  const hasDetail = target != null || input.points != null;

  const setRange = (effect: InputEffect, range: object) => {
    const index = inputs.indexOf(effect);
    const listed: object[] = input.inputs ?? inputs.map(({ path }) => ({ path }));
    const next = listed.with(index, { path: effect.path, ...range });
    setPlace(index);
    if (currentModel().analysis === model.analysis)
      editModel((current) => setAt(current, ['analysis', 'sensitivity', 'inputs'], next));
  };
  const { label, kind, value, error, interval, missing } = figure;
  return (
    <>
      <Tiles
        tiles={[
          { label, kind, value, error, interval, isFitted: !!interval, missing, lead: true },
          ...(target == null ? [] : [{ label: tabText('targetPlaceholder'), kind, value: target }]),
        ]}
      >
        {leadOf(shown)}
      </Tiles>
      <Tornado {...shown} />
      <EffectsTable {...shown} method={method} hasTarget={target != null} />
      {chosen && hasDetail && !onPaper && (
        <Chooser
          name="sensitivity.input"
          label={tabText('input')}
          options={shown.effects.map((effect) => ({
            value: String(inputs.indexOf(effect)),
            label: nameOf(effect.path).label,
          }))}
          value={String(inputs.indexOf(chosen))}
          onChange={(index) => setPlace(Number(index))}
        />
      )}
      {shown.effects
        .filter((effect) => hasDetail && (onPaper || effect === chosen))
        .map((effect, index) => {
          const drawn = { figure, effect, name: nameOf(effect.path), target };
          return (
            <div key={index} class="stack">
              <Goal
                {...drawn}
                warnings={report.warnings}
                onRange={mayEdit ? (range) => setRange(effect, range) : undefined}
              />
              <Curve {...drawn} />
            </div>
          );
        })}
    </>
  );
}
