import { useState } from 'preact/hooks';
import type { Lda, LdaResult } from '../../../generated/types';
import { translate } from '../../../locales';
import { toProblem } from '../../../state/runner';
import { type Problem, type ResultsProps, shorten, useOffersNextSteps, useStore } from '../../../ui';
import { titleOf } from '../../../ui/analysis-registry';
import { handOver } from '../../../ui/hand-over';
import { isInEuros, isMonthly } from '../../operational/comparable';
import { cellName } from '../../operational/families';
import { insuranceFor } from '../../operational/insurance-for';
import { openCell } from '../../operational/open-cell';
import { rulesFor } from '../../operational/rules-for';
import { t } from '../text/next-steps';

/** Takes the open cell on to insurance, or the whole model to the regulatory rules. */
export function NextSteps({ input, model, level }: ResultsProps<Lda, LdaResult> & { level: number }) {
  const index = Math.min(useStore(openCell), input.cells.length - 1);
  const [problem, setProblem] = useState<Problem>();
  const cell = input.cells[index];
  if (!useOffersNextSteps() || !cell || isMonthly(model)) return null;
  const name = cellName(cell, index);
  const isAlone = input.cells.length === 1;

  const insure = async () => {
    const insurance = { ...(await insuranceFor(cell, level)), bank: { lda: input, cell: index } };
    const present = insurance.options.findIndex((option) => option.insurance && option.insurance === cell.insurance);
    const covers = insurance.options.flatMap((option, at) =>
      option.insurance && at !== present ? [`options[${at}].insurance`] : [],
    );
    handOver(model, {
      title: t('insuring', { name: cell.name || (isAlone && titleOf(model)) || name }),
      analysis: { insurance },
      carried: {
        '': 'bank.lda',
        [`cells[${index}]`]: 'cell',
        ...(present >= 0 && { [`cells[${index}].insurance`]: `options[${present}].insurance` }),
      },
      assumed: [...covers, 'loading', 'cost_of_capital'],
    });
  };
  const setBesideRules = () => handOver(model, { ...rulesFor(model, { lda: input }), carried: { '': 'lda' } });

  return (
    <div class="button-row result-actions" role="group" aria-label={t('next')}>
      <button type="button" onClick={() => void insure().catch((error: unknown) => setProblem(toProblem(error)))}>
        {isAlone ? t('insure') : t('insureCell', { name: shorten(name, 40) })} →
      </button>
      <button type="button" disabled={!isInEuros(model)} onClick={setBesideRules}>
        {t('besideRules')} →
      </button>
      <span class="note" role="status">
        {problem ? translate(problem) : !isInEuros(model) && t('needsEuros')}
      </span>
    </div>
  );
}
