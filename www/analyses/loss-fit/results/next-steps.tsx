import type { Lda, LossFit, LossFitResult, OperationalCapital, Table } from '../../../generated/types';
import { setAt } from '../../../lib/path';
import { carryImport } from '../../../state/imports';
import { currentHistory, openModel } from '../../../state/workspace';
import { type ResultsProps, useOffersNextSteps } from '../../../ui';
import { modelTitle } from '../../../ui/analysis';
import { isInEuros } from '../../operational/comparable';
import { openCell } from '../../operational/open-cell';
import { examples } from '../examples';
import { t as formText } from '../text/form';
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

/** Takes the fitted model on to the loss distribution, or sets it beside the regulatory rules. */
export function NextSteps({ input, result, model, lda }: ResultsProps<LossFit, LossFitResult> & { lda: Lda }) {
  if (!useOffersNextSteps()) return null;
  const { correlation } = result;
  const title = modelTitle({ examples }, model) || formText('losses');
  const openLda = (fitted: Lda) => {
    openCell.set(0);
    openModel({ ...model, title: t('fittedTitle', { title }), analysis: { lda: fitted } });
  };
  // The rules need the bank's income, which a register lacks: it stays as that page has it.
  const openRules = () => {
    const rules = currentHistory('operational_capital').present.analysis['operational_capital'] as OperationalCapital;
    const losses = rules.accounts || rules.business_indicator != null ? ownLosses(input, result) : undefined;
    const compared = { ...rules, losses, loss_period: (losses && input.loss_period) ?? undefined, lda };
    const next = { ...model, title: t('fittedTitle', { title }), analysis: { operational_capital: compared } };
    openModel(carryImport(model, 'analysis.loss_fit.losses', next, 'analysis.operational_capital.losses'));
  };
  return (
    <>
      <button type="button" class="primary" onClick={() => openLda(lda)}>
        {t('toLda')} →
      </button>
      {correlation && (
        <button type="button" onClick={() => openLda(setAt(lda, ['dependence'], { gaussian: { correlation } }))}>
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
