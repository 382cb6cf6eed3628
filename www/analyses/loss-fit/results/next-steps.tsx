import type { Lda, LossFit, LossFitResult, Table } from '../../../generated/types';
import { setAt } from '../../../lib/path';
import { type ResultsProps, useOffersNextSteps } from '../../../ui';
import { titleOf } from '../../../ui/analysis-registry';
import { handOver } from '../../../ui/hand-over';
import { isInEuros } from '../../operational/comparable';
import { periodOf } from '../../operational/loss-period-fields';
import { openCell } from '../../operational/open-cell';
import { rulesFor } from '../../operational/rules-for';
import { t } from '../text/results';

const REGISTER = 'analysis.loss_fit.losses';
/** The columns of a register that the rules have no use for. */
const FOR_FIT_ALONE = ['cell', 'subcell', 'threshold', 'censored', 'bank_size'];

type NextStepsProps = ResultsProps<LossFit, LossFitResult> & { lda: Lda };

const forRules = <Value,>(byColumn: Record<string, Value> = {}) =>
  Object.fromEntries(Object.entries(byColumn).filter(([key]) => !FOR_FIT_ALONE.includes(key)));

/** The register as the rules' loss history, if it has dates. */
function lossHistory({ input: { losses }, result, model, report }: NextStepsProps): Table | undefined {
  if (!result.frequency?.charts) return undefined;
  // The rules know the column of sources by fewer headers, and must never count other banks' losses.
  if (Array.isArray(losses)) {
    return result.external_events === 0 || losses.some((row) => 'source' in row) ? losses.map(forRules) : undefined;
  }
  // An import has given each column the engine's own name.
  const read = model.imports?.[REGISTER] ? undefined : report.tables.find(({ path }) => path === REGISTER);
  const source = read?.columns.find(({ role }) => role === 'source')?.header;
  const columns = { ...forRules(losses.columns), ...(source && { source }) };
  return { ...losses, columns, units: forRules(losses.units), labels: forRules(losses.labels) };
}

/** Each record of the fit names the register that it came from. */
function withFitSource(lda: Lda, source: string): Lda {
  const named = <Holder extends Pick<Lda, 'fit'>>(holder: Holder): Holder =>
    holder.fit ? { ...holder, fit: { ...holder.fit, source } } : holder;
  return named({ ...lda, cells: lda.cells.map(named) });
}

/** Takes the fitted model on to the loss distribution, or sets it beside the regulatory rules. */
export function NextSteps(props: NextStepsProps) {
  if (!useOffersNextSteps()) return null;
  const { input, result, model, report } = props;
  const { correlation, frequency } = result;
  const title = titleOf(model);
  const lda = withFitSource(props.lda, model.imports?.[REGISTER]?.mapping?.file ?? title);
  const openLda = (fitted: Lda, name: 'fittedTitle' | 'correlatedTitle' = 'fittedTitle') => {
    openCell.set(0);
    handOver(model, { title: t(name, { title }), analysis: { lda: fitted } });
  };
  const openRules = () => {
    const losses = lossHistory(props);
    // The rules would count whole years where the fit found that the register was open for less.
    const isShortened = report.warnings.some(({ code }) => code === 'partial_years');
    const period = input.loss_period ?? (isShortened && frequency ? periodOf(frequency) : undefined);
    const parts = { losses, loss_period: losses && period, lda };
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
