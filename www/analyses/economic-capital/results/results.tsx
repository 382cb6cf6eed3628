import type { EconomicCapital, EconomicCapitalResult } from '../../../generated/types';
import { common } from '../../../locales';
import { DataTable, DistributionChart, ExceedanceChart, type ResultsProps, Tabs, workingTab } from '../../../ui';
import { t } from '../text/results';
import { figureColumns } from './columns';
import { Headline, Verdict } from './headline';
import { Limits } from './limits';
import { LostModels } from './lost-models';
import { RisksPanel } from './risks-panel';
import { WaysChart } from './ways-chart';
import { hasCapital, isFitted, type Way, waysOf } from './ways';
import { BankWorking } from './working';

export function Results({ input, result }: ResultsProps<EconomicCapital, EconomicCapitalResult>) {
  const { copula, charts, own_funds: funds } = result;
  const ways = waysOf(input, result);
  const isSeveral = result.risks.length > 1;
  const fitted = isFitted(result);
  const distribution = (
    <DistributionChart bars={charts.distribution} mean={result.expected_loss} measures={copula} isFitted={fitted} />
  );
  const joined = (
    <div class="stack">
      {isSeveral && distribution}
      <ExceedanceChart curves={[{ label: '', points: charts.exceedance }]} marked={[copula]} isFitted={fitted} />
    </div>
  );
  return (
    <>
      <Headline input={input} result={result} />
      {input.own_funds != null && (
        <div class="warnings cautions">
          {funds && <Verdict funds={funds} result={result} />}
          {!funds && input.own_funds != null && <p class="notice">{t('noVerdict')}</p>}
        </div>
      )}
      <LostModels />
      {isSeveral ? <WaysChart ways={ways} result={result} ownFunds={input.own_funds} /> : distribution}
      <Tabs
        label={common('details')}
        tabs={[
          { id: 'risks', label: t('byRisk'), content: <RisksPanel result={result} /> },
          ...(isSeveral
            ? [{ id: 'ways', label: t('waysTab'), content: <WaysTable ways={ways} result={result} /> }]
            : []),
          { id: 'distribution', label: t('distribution'), content: joined },
          workingTab(<BankWorking input={input} result={result} />),
        ]}
      />
      <Limits input={input} result={result} />
    </>
  );
}

function WaysTable({ ways, result }: { ways: readonly Way[]; result: EconomicCapitalResult }) {
  const fitted = isFitted(result);
  const notes = [
    !fitted && t('errorsNote'),
    ways.some(({ capital }) => capital.interval) && t('rangesNote'),
    !result.variance_covariance.correlation && t('noSquareRoot'),
  ];
  return (
    <DataTable<Way>
      title={t('waysTab')}
      rows={ways}
      highlight={({ role }) => role === 'chosen'}
      columns={[
        { label: t('way'), kind: 'text', value: (way) => way.label },
        ...(hasCapital(result)
          ? figureColumns(
              t('capital'),
              ways,
              (way) => way.capital,
              () => fitted,
            )
          : []),
        ...figureColumns(
          common('varAt', result),
          ways,
          (way) => way.var,
          () => fitted,
        ),
      ]}
      note={notes.filter(Boolean).join(' ')}
    />
  );
}
