import type { AppetiteResult, ScenariosResult } from '../../../generated/types';
import { format } from '../../../locales';
import { type Column, DataTable } from '../../../ui';
import { standingName, t } from '../text/results';
import { labelAtStage, type Stage, stagesOf } from './stages';

export function AppetiteTable({ result }: { result: ScenariosResult }) {
  const stages = stagesOf(result);
  const columnsOf = (stage: Stage): Column<AppetiteResult>[] => [
    {
      label: labelAtStage(t('chance'), stage, result),
      kind: 'percent',
      value: (point) => point[stage],
      error: (point) => point[`${stage}_error`],
      show: (point) => {
        const [chance, error] = [point[stage], point[`${stage}_error`]];
        // An error that cannot reach the third digit would only be noise.
        if (error <= chance / 1000) return format.percent(chance, 3);
        if (chance < error) return `< ${format.percent(chance + error, 2)}`;
        return (
          <>
            {format.figure(chance, 'percent', error)} <small>{format.margin(chance, 'percent', error)}</small>
          </>
        );
      },
    },
    {
      label: labelAtStage(t('standing'), stage, result),
      kind: 'text',
      value: (point) => standingName(point[`${stage}_standing`]),
      show: (point) => (
        <span class={`standing-${point[`${stage}_standing`]}`}>{standingName(point[`${stage}_standing`])}</span>
      ),
    },
  ];
  const isClose = result.appetite.some((point) => stages.some((stage) => point[`${stage}_standing`] === 'too_close'));
  return (
    <DataTable
      title={t('appetite')}
      rows={result.appetite}
      columns={[
        {
          label: t('yearOver'),
          kind: 'money',
          value: ({ loss }) => loss,
          show: ({ loss }) => format.compactMoney(loss, 6),
        },
        { label: t('accepted'), kind: 'percent', value: (point) => point.probability },
        ...stages.toReversed().flatMap(columnsOf),
      ]}
      note={isClose && t('closeNote')}
    />
  );
}
