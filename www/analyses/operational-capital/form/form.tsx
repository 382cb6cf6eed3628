import type { OperationalCapital, OperationalCapitalResult } from '../../../generated/types';
import { listOf } from '../../../lib/path';
import { analysisName } from '../../../state/model';
import { shownRun } from '../../../state/workspace';
import { useBinding, useStore } from '../../../ui';
import { t } from '../text/group';
import { BankFields } from './bank-fields';
import { EntityFields } from './entity-fields';

export function Form({ input }: { input: OperationalCapital }) {
  const run = useStore(shownRun);
  const isOwnRun = run && analysisName(run.model) === 'operational_capital';
  const result = isOwnRun ? (run.report.result as OperationalCapitalResult) : undefined;
  const entities = listOf(input.entities);
  const mayEdit = useBinding('').access === 'edit';
  return (
    <>
      {entities.length > 0 && mayEdit && <p class="note own-inputs">{t('ownInputs')}</p>}
      <BankFields input={input} result={result} mayBeEmpty={entities.length > 0} />
      <EntityFields entities={entities} results={result?.entities ?? []} />
    </>
  );
}
