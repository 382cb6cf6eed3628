import type { ContributedLevel, CreditRiskPlus, CreditRiskPlusResult } from '../../../generated/types';
import { common, format } from '../../../locales';
import {
  DataTable,
  DistributionChart,
  esColumn,
  ExceedanceChart,
  levelColumn,
  type ResultsProps,
  Tabs,
  Tiles,
  useLevel,
  varColumn,
  workingTab,
} from '../../../ui';
import { openingLevel } from '../opening-level';
import { t } from '../text/results';
import { Contributions } from './contributions';
import { DefaultRates } from './default-rates';
import { WhatIfs } from './what-ifs';
import { RiskPlusWorking } from './working';

export function Results(props: ResultsProps<CreditRiskPlus, CreditRiskPlusResult>) {
  const { result } = props;
  const { levels, unit } = result;
  const { at, picker: levelPicker } = useLevel(levels, openingLevel(levels)?.level);
  const measures = levels[at];
  if (!measures) return null;
  return (
    <>
      <Headline {...{ result, measures }} />
      <div class="button-row result-actions">
        {levelPicker}
        <span class="note">{unit == null ? common('exactly') : t('banded', { unit })}</span>
      </div>
      <DistributionChart bars={result.charts.distribution} mean={result.expected_loss} measures={measures} />
      <Tabs
        label={common('details')}
        tabs={[
          { id: 'contributions', label: t('contributionsTab'), content: <Contributions {...{ result, measures }} /> },
          { id: 'what-if', label: t('whatIfTab'), content: <WhatIfs {...props} at={at} /> },
          { id: 'rates', label: t('ratesTab'), content: <DefaultRates {...{ result, at }} /> },
          { id: 'levels', label: t('levelsTab'), content: <Levels {...{ result, measures }} /> },
          workingTab(<RiskPlusWorking {...{ result, measures }} />),
        ]}
      />
    </>
  );
}

export interface AtLevel {
  result: CreditRiskPlusResult;
  measures: ContributedLevel;
}

function Headline({ result, measures }: AtLevel) {
  const { level, var_error: error } = measures;
  const tail = 1 - level;
  const args = { years: format.number(1 / tail, 3), loss: format.headline(measures.var, 'money', error) };
  const kind = 'money';
  return (
    <Tiles
      tiles={[
        {
          kind,
          label: common('expectedLoss'),
          value: result.expected_loss,
          note: t('expectedLossNote', { exposure: result.exposure }),
        },
        { kind, label: common('varAt', { level }), value: measures.var, error, note: common('varNote'), lead: true },
        { kind, label: t('capital'), value: measures.economic_capital, error, note: common('capitalNote') },
        { kind, label: common('es'), value: measures.es, error: measures.es_error, note: common('esNote', { tail }) },
      ]}
    >
      {measures.var === 0 ? common('leadZero', args) : t(result.unit == null ? 'leadAtMost' : 'lead', args)}
      {result.defaulted_exposure > 0 && ` ${t('leadDefaulted', { amount: result.defaulted_exposure })}`}
    </Tiles>
  );
}

function Levels({ result, measures }: AtLevel) {
  return (
    <>
      <DataTable
        title={common('byLevel')}
        rows={result.levels}
        highlight={(row) => row === measures}
        columns={[
          levelColumn(),
          varColumn(),
          { label: t('capital'), kind: 'money', value: (row) => row.economic_capital, roundTo: (row) => row.var_error },
          esColumn(),
        ]}
      />
      <ExceedanceChart curves={[{ label: '', points: result.charts.exceedance }]} marked={[measures]} />
    </>
  );
}
