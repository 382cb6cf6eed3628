import type { ScenarioResult, ScenariosResult } from '../../../generated/types';
import type { Column } from '../../../ui';
import { scenarioName } from '../answers';
import { roughly } from '../in-words';

export const namedScenarios = (result: ScenariosResult): ScenarioResult[] =>
  result.scenarios.map((scenario, index) => ({ ...scenario, name: scenarioName(scenario.name, index) }));

/** A judgement deserves three digits. What is exported stays whole. */
export const amountColumn = <Row>(label: string, value: (row: Row) => number | null): Column<Row> => ({
  label,
  kind: 'money',
  value,
  missing: '∞',
  show: (row) => roughly(value(row)),
});
