import bank from '../../../../examples/operational_capital/bank.json';
import type { OperationalCapital } from '../../../generated/types';
import { language } from '../../../locales';
import { sameData } from '../../../state/model';
import type { Model } from '../../../ui';
import { versionsOf } from '../../../ui/analysis';
import { analysisOf } from '../../../ui/analysis-registry';
import { isInEuros } from '../../operational/comparable';
import { t } from '../text/results';

const PARTS = ['accounts', 'losses', 'gross_income', 'loans', 'lda'] as const;

/** What would make the comparison mislead, though the engine accepts it. */
export function Cautions({ input, model }: { input: OperationalCapital; model: Model }) {
  const versions = analysisOf(model)
    .examples.flatMap(versionsOf)
    .filter(({ title }) => title === bank.title);
  const isMadeUp = (part: (typeof PARTS)[number]) =>
    versions.some(({ analysis }) =>
      sameData(input[part], (analysis['operational_capital'] as OperationalCapital)[part]),
    );
  // The example's own title says that it is made up; an import or a link from another page replaces that title.
  const madeUp = model.title === bank.title ? [] : PARTS.filter(isMadeUp);
  const parts = new Intl.ListFormat(language.get()).format(madeUp.map((part) => t(`${part}Part`)));
  const hasIndicator = [input, ...(input.entities ?? [])].some(
    (one) => one.accounts != null || one.business_indicator != null,
  );
  const cautions = [
    !isInEuros(model) && hasIndicator && t('notEuros'),
    madeUp.length > 0 && t('madeUp', { parts }),
  ].filter(Boolean);
  if (cautions.length === 0) return null;
  return (
    <ul class="warnings">
      {cautions.map((caution, index) => (
        <li key={index} class="notice">
          {caution}
        </li>
      ))}
    </ul>
  );
}
