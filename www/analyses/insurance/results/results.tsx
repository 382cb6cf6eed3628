import type { Insurance, InsuranceResult } from '../../../generated/types';
import { common, format } from '../../../locales';
import { DataTable, type ResultsProps, shorten, Tabs, Tiles, workingTab } from '../../../ui';
import { FitSentence, roughIf } from '../../operational/carried-fit';
import { t } from '../text/results';
import { CostChart } from './cost-chart';
import { NextSteps } from './next-steps';
import { ReliefPanel } from './relief-panel';
import { RetainedPanel } from './retained-panel';
import { type OptionRow, optionRows } from './rows';
import { SweepPanel } from './sweep-panel';
import { InsuranceWorking } from './working';

const money = { kind: 'money', missing: '∞' } as const;

export function Results(props: ResultsProps<Insurance, InsuranceResult>) {
  const { input, result } = props;
  const rows = optionRows(input, result);
  const method = [
    result.simulation && t('simulated', { years: result.simulation.years }),
    !result.fit && !result.simulation && t('exactly'),
  ];
  return (
    <>
      <Headline result={result} rows={rows} />
      <CostChart rows={rows} uninsured={result.uninsured.total_cost} />
      <DataTable
        title={t('sideBySide')}
        rows={rows}
        highlight={(row) => row.isBest}
        note={method.filter(Boolean).join(' ')}
        columns={roughIf<OptionRow>(result.fit, [
          {
            label: t('option'),
            kind: 'text',
            value: (row) => (row.isQuoted ? t('withQuote', { name: row.label }) : row.label),
          },
          { ...money, label: t('total_cost'), value: (row) => row.total_cost, error: (row) => row.total_cost_error },
          { ...money, label: t('retained_loss'), value: (row) => row.retained_loss },
          { ...money, label: t('premium'), value: (row) => row.premium },
          {
            kind: 'money',
            label: t('capital_cost'),
            value: (row) => row.capital_cost,
            roundTo: (row) => row.total_cost_error,
          },
        ])}
      />
      <NextSteps {...props} rows={rows} />
      <Tabs
        label={common('tabs')}
        tabs={[
          { id: 'retained', label: t('retainedTab'), content: <RetainedPanel rows={rows} fit={result.fit} /> },
          result.sweeps.length > 0 && {
            id: 'sweep',
            label: t('sweepTab'),
            content: <SweepPanel {...props} rows={rows} />,
          },
          rows.some((row) => row.cover && row.relief) && {
            id: 'relief',
            label: t('reliefTab'),
            content: <ReliefPanel rows={rows} />,
          },
          workingTab(<InsuranceWorking {...props} rows={rows} />),
        ]}
      />
    </>
  );
}

function Headline({ result, rows }: { result: InsuranceResult; rows: OptionRow[] }) {
  const best = rows.find((row) => row.isBest);
  const { uninsured, saving, saving_error: savingError, fit } = result;
  const isFitted = fit !== null;
  const isInsured = !!best?.cover;

  const sentence = () => {
    if (!best) return t('leadInfinite');
    if (!isInsured) return t(rows.some((row) => row.cover) ? 'leadKeep' : 'leadNoCover');
    if (saving === null) return t('leadFinite', { name: best.label });
    if (result.saving_is_within_error) return t('leadLevel', { name: best.label });
    return t(saving > 0 ? 'leadSaves' : 'leadCosts', { name: best.label, gap: Math.abs(saving) });
  };
  return (
    <Tiles
      tiles={[
        {
          label: t('cheapest'),
          value: best && shorten(best.label, 18),
          note: t('cheapestNote', { count: rows.length }),
          lead: true,
        },
        {
          ...money,
          label: t('yearlyCost'),
          value: best?.total_cost,
          error: best?.total_cost_error,
          isFitted,
          note: t('yearlyCostNote'),
        },
        {
          kind: 'money',
          label: t('saving'),
          value: saving,
          missing: best ? '∞' : '–',
          error: savingError,
          isFitted,
          note: t('savingNote'),
        },
        {
          kind: 'money',
          label: common('capital'),
          value: best?.unexpected_loss,
          error: best?.var_error,
          isFitted,
          note:
            uninsured.unexpected_loss == null
              ? ''
              : t('capitalNote', { uninsured: format.compactMoney(uninsured.unexpected_loss) }),
        },
      ]}
    >
      {sentence()}
      {fit && <FitSentence fit={fit} level={rows[0]?.level ?? 1} isSum={false} />}
    </Tiles>
  );
}
