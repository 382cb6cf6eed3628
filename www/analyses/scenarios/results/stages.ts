import type { Scenarios, ScenariosResult } from '../../../generated/types';
import { variantOf } from '../../../ui';
import { hasControl } from '../in-words';
import { t } from '../text/results';

export type Stage = 'inherent' | 'residual';

export const hasControls = (result: ScenariosResult) => result.scenarios.some(hasControl);

/** Without a control the two are the same, and one is shown. */
export const stagesOf = (result: ScenariosResult): Stage[] =>
  hasControls(result) ? ['inherent', 'residual'] : ['residual'];

export const stageName = (stage: Stage) => t(stage === 'inherent' ? 'before' : 'after');

export const labelAtStage = (label: string, stage: Stage, result: ScenariosResult) =>
  hasControls(result) ? t(stage === 'inherent' ? 'beforeControls' : 'afterControls', { label }) : label;

export function dependenceInWords(input: Scenarios): string {
  const kind = variantOf(input.dependence) || 'independent';
  return t(kind === 'independent' || kind === 'comonotonic' ? kind : 'copula');
}
