// The fitted registers of the open project, whose cells a workshop's can join.
import type { Lda } from '../../../generated/types';
import { getAt } from '../../../lib/path';
import { analysisName } from '../../../state/model';
import { modelsOf } from '../../../state/project';
import type { Model } from '../../../ui';
import { titleOf } from '../../../ui/analysis-registry';
import { needsOf } from '../../../ui/origin';
import { withMatrixOf } from '../../operational/dependence-fields';
import { t } from '../text/next-steps';

export const cellsOf = (register: Model) => register.analysis['lda'] as Lda | undefined;

export const fittedRegisters = (): Model[] =>
  [...modelsOf('loss_fit'), ...modelsOf('lda').filter((model) => cellsOf(model)?.fit)].filter(
    (model) => needsOf(model).length === 0,
  );

/** Why the register's losses cannot be added to the workshop's. A model that names no currency suits any. */
export function obstacleTo(register: Model, workshop: Model): string | undefined {
  const title = titleOf(register);
  if (getAt(register.analysis, [analysisName(register), 'period']) === 'month') return t('monthly', { title });
  const currencies = new Set([register, workshop].flatMap(({ currency }) => currency?.replace('€', 'EUR') || []));
  return currencies.size > 1 ? t('otherCurrency', { title }) : undefined;
}

/** The register's cells, then the scenarios'. Each fitted cell keeps its record, but that of their total holds no more. */
export function joined(register: Lda, scenarios: Lda): Lda {
  const cells = [...register.cells, ...scenarios.cells];
  const places = [...register.cells.map(() => undefined), ...scenarios.cells.keys()];
  return withMatrixOf({ ...scenarios, cells, ...(register.units && { units: register.units }) }, places);
}
