// The cells as the capital has them.
import type { CellCapital, FitCapital } from '../../../generated/types';
import { common, format } from '../../../locales';
import { type Column, DataTable } from '../../../ui';
import { intervalColumns } from '../../../ui/results/interval';
import { describe, type FamilyName, familyLabel, parametersOf } from '../../operational/families';
import { severityName } from '../choices';
import { t } from '../text/cells';
import { t as formText } from '../text/form';
import { t as resultsText } from '../text/results';
import { type CapitalProps, roughMoney } from './capital';

const nameColumn = <Row extends { name: string }>({ cells }: FitCapital): Column<Row> => ({
  label: common('cell'),
  kind: 'text',
  value: ({ name }) => name || formText(cells.length > 1 ? 'noCell' : 'allLosses'),
});

function severityOf({ severity, family, basis }: CellCapital): string {
  const body = family && familyLabel(family);
  const name = severity === 'spliced' && body ? t('splicedTo', { body }) : (body ?? severityName(severity));
  return basis === 'own' ? name : t(basis === 'borrowed' ? 'ofAllLosses' : 'ofFewLosses', { name });
}

/** `μ = 9.187; σ = 1.181`, and after those a splice's tail. */
function parametersText({ family, parameters }: CellCapital): string {
  const list = (of: FamilyName, prefix = '') =>
    parametersOf(of)
      .flatMap(({ key, label, kind, optional }) => {
        const value = parameters[key.startsWith(prefix) ? key : prefix + key];
        if (value === undefined || (optional && !value)) return [];
        // A label ends with the parameter's symbol, if it has one.
        return `${label.split(', ').at(-1)}\u00a0=\u00a0${format.headline(value, kind)}`;
      })
      .join('; ');
  return [family && list(family), list('spliced', 'tail_')].filter(Boolean).join('. ');
}

/** What each cell's VaR comes from. */
export function CellCapitalTable({ capital, at }: CapitalProps) {
  const { cells } = capital;
  return (
    <DataTable<CellCapital>
      title={t(cells.length > 1 ? 'cellVars' : 'onlyVar', { level: capital.levels[at]?.level ?? 0 })}
      rows={cells}
      pageSize={10}
      columns={[
        nameColumn(capital),
        {
          label: common('events'),
          value: (cell) => cell.expected_events,
          show: (cell) => format.number(cell.expected_events, 3),
        },
        { label: resultsText('family'), kind: 'text', value: severityOf },
        { label: t('parameters'), kind: 'text', value: (cell) => parametersText(cell) || null },
        roughMoney(common('var'), (cell) => cell.levels[at]?.var),
        ...intervalColumns(common('var'), cells, (cell) => cell.levels[at]?.var_interval),
        ...(capital.levels[at]?.var_interval
          ? [
              {
                label: t('covered'),
                kind: 'text' as const,
                value: ({ families }: CellCapital) => families.map(({ severity }) => severityName(severity)).join(', '),
              },
            ]
          : []),
      ]}
      note={cells.length > 1 && capital.levels[at]?.var_interval && t('rangesDoNotAdd')}
    />
  );
}

export function CellCapitalDetails({ capital, at }: CapitalProps) {
  const { cells } = capital;
  const level = capital.levels[at]?.level ?? 0;
  const families = cells.flatMap(({ name, families }) => families.map((family) => ({ ...family, name })));
  const ranges = intervalColumns(common('var'), families, (row) => row.var_intervals[at]);
  return (
    <>
      <DataTable<CellCapital>
        title={t('cellCapital', { level })}
        rows={cells}
        pageSize={10}
        columns={[
          nameColumn(capital),
          { label: resultsText('lossesFitted'), kind: 'integer', value: (cell) => cell.events },
          { label: t('yearlyCount'), kind: 'text', value: (cell) => describe(cell.frequency) },
          roughMoney(common('expectedLoss'), (cell) => cell.expected_loss, '∞'),
          ...intervalColumns(resultsText('capital'), cells, (cell) => cell.levels[at]?.unexpected_loss_interval),
        ]}
      />
      {ranges.length > 0 && families.length > cells.length && (
        <DataTable
          title={t('allowedFamilies', { level })}
          rows={families}
          columns={[
            nameColumn(capital),
            { label: resultsText('family'), kind: 'text', value: (row) => severityName(row.severity) },
            {
              label: resultsText('aicGap'),
              value: (row) => row.aic_gap,
              show: (row) => format.decimals(row.aic_gap, 1),
            },
            ...ranges,
          ]}
          note={t('allowedFamiliesNote')}
        />
      )}
    </>
  );
}
