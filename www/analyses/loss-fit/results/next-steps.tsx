import type { Lda, LossFit, LossFitResult, Table } from '../../../generated/types';
import { getAt, setAt } from '../../../lib/path';
import { type ResultsProps, useOffersNextSteps } from '../../../ui';
import { titleOf } from '../../../ui/analysis-registry';
import { handOver } from '../../../ui/hand-over';
import { isInEuros } from '../../operational/comparable';
import { openCell } from '../../operational/open-cell';
import { rulesFor } from '../../operational/rules-for';
import { t } from '../text/results';

const EXTERNAL = /^\s*(ext|external( data)?|estern[aeio]|dati esterni)\s*$/i;

/** The bank's own dated losses, if they can be told from the rest without reading a long text. */
function ownLosses({ losses }: LossFit, result: LossFitResult): Table | undefined {
  if (!result.frequency?.charts) return undefined;
  if (!Array.isArray(losses) || !losses.every((row) => 'amount' in row && 'date' in row)) {
    return result.external_events === 0 ? losses : undefined;
  }
  const own = losses.filter(({ source }) => typeof source !== 'string' || !EXTERNAL.test(source));
  const isEveryExternalFound = losses.length - own.length >= result.external_events;
  return isEveryExternalFound ? own.map(({ date, amount }) => ({ date, amount })) : undefined;
}

/** A fitted model's record of its fit names the model that it came from. */
const withFitSource = (lda: Lda, source: string) => (getAt(lda, ['fit']) ? setAt(lda, ['fit', 'source'], source) : lda);

/** Takes the fitted model on to the loss distribution, or sets it beside the regulatory rules. */
export function NextSteps({ input, result, model, lda }: ResultsProps<LossFit, LossFitResult> & { lda: Lda }) {
  if (!useOffersNextSteps()) return null;
  const { correlation } = result;
  const title = titleOf(model);
  const openLda = (fitted: Lda, name: 'fittedTitle' | 'correlatedTitle' = 'fittedTitle') => {
    openCell.set(0);
    handOver(model, { title: t(name, { title }), analysis: { lda: withFitSource(fitted, title) } });
  };
  const openRules = () => {
    const losses = ownLosses(input, result);
    const parts = { losses, loss_period: (losses && input.loss_period) ?? undefined, lda: withFitSource(lda, title) };
    handOver(model, { ...rulesFor(model, parts), carried: losses ? { losses: 'losses' } : {} });
  };
  return (
    <>
      <button type="button" class="primary" onClick={() => openLda(lda)}>
        {t('toLda')} →
      </button>
      {correlation && (
        <button
          type="button"
          onClick={() => openLda(setAt(lda, ['dependence'], { gaussian: { correlation } }), 'correlatedTitle')}
        >
          {t('toLdaCorrelated')} →
        </button>
      )}
      {isInEuros(model) && (
        <button type="button" onClick={openRules}>
          {t('toCapital')} →
        </button>
      )}
    </>
  );
}
