import type { ComponentChildren } from 'preact';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { InputList, useInputs } from '../export/inputs';
import { t as frameText } from '../locales/frame';
import { WithSensitivity } from '../sensitivity/tab';
import type { Model } from '../state/model';
import { shownRun } from '../state/workspace';
import { analysisOf, titleOf } from '../ui/analysis-registry';
import { Expanded } from '../ui/expanded';
import { type FormHost, InputAccess } from '../ui/form/context';
import { BY_PARAMETERS, FirstSizeTerms } from '../ui/form/size-terms';
import { useLiveResults } from '../ui/live-results';
import { EXAMPLE_NOTE } from '../ui/origin';
import { FormView } from '../ui/views';
import { Assumptions } from './assumptions';
import { accessFor, type EmbedSettings } from './settings';
import { t } from './text';
import { useEmbedInputs } from './use-inputs';

interface CompactViewProps {
  model: Model;
  settings: Pick<EmbedSettings, 'editable' | 'caption' | 'size_terms'>;
  edit: FormHost['edit'];
  /** Given once the reader has changed something. */
  onReset: (() => void) | undefined;
  /** A preview lies over the full page, whose results stay the ones on record. */
  isPreview?: boolean;
  /** More buttons for the foot. */
  children?: ComponentChildren;
}

/** A calculator for a wiki's column: the chosen inputs, the key figures and a chart, with the rest folded away. */
export function CompactView({ model, settings, edit, onReset, isPreview, children }: CompactViewProps) {
  const { editable, caption, size_terms: terms = BY_PARAMETERS } = settings;
  const analysis = analysisOf(model);
  const { state, shown, outdated, pane, form } = useLiveResults(analysis, model);
  const access = useMemo(() => accessFor(editable), [editable]);
  const locked = useEmbedInputs(model, terms).filter(({ path }) => access(path) !== 'edit');
  const [detailed, setDetailed] = useState(false);
  useLayoutEffect(() => {
    if (!isPreview) shownRun.set(shown && { ...shown, stale: outdated });
  }, [shown, outdated]);

  const origin = model.sources?.[EXAMPLE_NOTE];
  const Title = isPreview ? 'h3' : 'h1';
  return (
    <div class={detailed ? 'compact' : 'compact brief'}>
      <Title class="compact-title">{titleOf(model)}</Title>
      {caption && <p class="compact-caption">{caption}</p>}
      {origin && <p class="compact-caption note">{origin}</p>}
      <div class={analysis.wideForm ? 'compact-body wide' : 'compact-body'}>
        {editable.length > 0 && (
          <div class="inputs" role="group" aria-label={frameText('inputs')}>
            <InputAccess.Provider value={access}>
              <Expanded.Provider value={true}>
                <FirstSizeTerms.Provider value={terms}>
                  <FormView analysis={analysis} host={{ model, edit, ...form }} />
                </FirstSizeTerms.Provider>
              </Expanded.Provider>
            </InputAccess.Provider>
          </div>
        )}
        <div class="results" id={isPreview ? undefined : 'results'} data-state={state}>
          <h2 class="unseen">{frameText('results')}</h2>
          <InputAccess.Provider value={access}>
            <WithSensitivity shown={detailed ? shown : undefined}>{pane}</WithSensitivity>
          </InputAccess.Provider>
        </div>
        <Assumptions locked={locked} onMore={detailed ? undefined : () => setDetailed(true)} />
      </div>
      <div class="button-row compact-foot">
        <button type="button" class="quiet" aria-expanded={detailed} onClick={() => setDetailed(!detailed)}>
          {t(detailed ? 'lessDetail' : 'moreDetail')}
        </button>
        {children}
        {onReset && (
          <button type="button" class="quiet" onClick={onReset}>
            {t('reset')}
          </button>
        )}
        <span class="note">Tailcap</span>
      </div>
      {detailed && <AllInputs model={model} />}
    </div>
  );
}

/** Readers may not change every input, but they can see what the figures rest on. */
function AllInputs({ model }: { model: Model }) {
  return (
    <div class="compact-inputs">
      <h2>{t('allInputs')}</h2>
      <InputList inputs={useInputs(analysisOf(model), model)} />
    </div>
  );
}
