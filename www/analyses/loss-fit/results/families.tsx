import type { Family, FamilyFit, GroupFit, SeverityChoice } from '../../../generated/types';
import { format } from '../../../locales';
import { type Column, DataTable } from '../../../ui';
import { continuousFamilies, isCandidate, parametersOf } from '../../operational/families';
import { groupName, severityName, useChoice } from '../choices';
import { t } from '../text/results';
import { showP } from './axes';
import type { GroupProps } from './severity';

export type Fitted = FamilyFit & { family: Family };

const TESTS = { ks: 'KS', anderson_darling: 'AD', cramer_von_mises: 'CvM' } as const;

/** By AIC, with those that did not converge last. The first need not be `best`, which leaves some families out. */
export function rankedFamilies(group: GroupFit): Fitted[] {
  return continuousFamilies
    .flatMap((family) => (group.severity[family] ? [{ ...group.severity[family], family }] : []))
    .sort((a, b) => Number(b.converged) - Number(a.converged) || a.aic - b.aic);
}

export function FamiliesTable({ group, isCell, isPoolOfCells, used }: GroupProps) {
  const { set } = useChoice(group, isCell, 'severity');
  const rows = rankedFamilies(group);
  const isUsed = (family: SeverityChoice) => family === used;
  const name = ({ family }: Fitted) =>
    set && !isUsed(family) ? (
      <button
        type="button"
        class="quiet fit-use"
        aria-label={t('useFamily', { family: severityName(family) })}
        onClick={() => set(family)}
      >
        {severityName(family)}
      </button>
    ) : (
      <>
        {severityName(family)} {isUsed(family) && <small>{t('inUse')}</small>}
      </>
    );
  const criterion = (key: 'aic' | 'bic'): Column<Fitted> => ({
    label: key.toUpperCase(),
    value: (row) => row[key],
    show: (row) => format.decimals(row[key], 1),
  });
  const tests = (Object.keys(TESTS) as (keyof typeof TESTS)[]).map((test): Column<Fitted> => ({
    label: t('pOf', { test: TESTS[test] }),
    value: (row) => row[test].p_value,
    show: (row) => (
      <>
        {showP(row[test].p_value)} <small class="fit-statistic">{format.number(row[test].statistic, 3)}</small>
      </>
    ),
  }));
  return (
    <DataTable
      title={t('families', { name: groupName(group), count: group.events })}
      rows={rows}
      highlight={(row) => isUsed(row.family)}
      columns={[
        { label: t('family'), kind: 'text', value: (row) => severityName(row.family), show: name },
        {
          label: t('verdict'),
          kind: 'text',
          value: (row) => t(row.verdict),
          show: (row) => <span class={`fit-verdict ${row.verdict}`}>{t(row.verdict)}</span>,
        },
        criterion('aic'),
        criterion('bic'),
        ...tests,
        {
          label: t('unrecorded'),
          kind: 'percent',
          value: (row) => row.unrecorded_share,
          show: (row) => `${format.decimals(100 * row.unrecorded_share, 0)}%`,
        },
      ]}
      note={[
        set && t(isPoolOfCells ? 'clickForAll' : 'clickToUse'),
        t('familiesNote'),
        t('samePareto'),
        rows.some(({ family }) => !isCandidate(family)) && t('onlyByName'),
      ]
        .filter(Boolean)
        .join(' ')}
    />
  );
}

export function ParametersTable({ group }: { group: GroupFit }) {
  const rows = rankedFamilies(group).flatMap((fit) =>
    parametersOf(fit.family)
      .filter(({ optional }) => !optional)
      .map((parameter, place) => ({ ...parameter, fit, isFirst: place === 0 })),
  );
  type Row = (typeof rows)[number];
  const figure = (label: string, of: (fit: Fitted) => FamilyFit['moments'], digits: number): Column<Row> => ({
    label,
    value: ({ fit, key }) => of(fit)?.[key],
    show: ({ fit, key }) => format.number(of(fit)?.[key] ?? NaN, digits),
  });
  return (
    <DataTable
      title={t('parameters', { name: groupName(group) })}
      rows={rows}
      columns={[
        {
          label: t('family'),
          kind: 'text',
          value: ({ fit }) => severityName(fit.family),
          show: ({ fit, isFirst }) => <span class={isFirst ? undefined : 'unseen'}>{severityName(fit.family)}</span>,
        },
        { label: t('parameter'), kind: 'text', value: ({ label }) => label },
        figure(t('byLikelihood'), (fit) => fit.parameters, 4),
        figure(t('standardError'), (fit) => fit.standard_errors, 2),
        figure(t('byMoments'), (fit) => fit.moments, 4),
      ]}
      note={t('parametersNote')}
    />
  );
}
