import { useContext } from 'preact/hooks';
import type { FitCapitalLevel, GroupFit, LossFit, LossFitResult } from '../../../generated/types';
import { common, format } from '../../../locales';
import { Expanded, type ResultsProps, Segmented, Tabs, Tiles, useLevel, useStore, workingTab } from '../../../ui';
import { showEnds } from '../../../ui/results/interval';
import { ParametersInUse } from '../../operational/parameters-in-use';
import { groupName, openGroup, severityName } from '../choices';
import { t } from '../text/results';
import { Backtest } from './backtest';
import { CapitalChart, type CapitalProps, CapitalTables } from './capital';
import { CellCapitalDetails, CellCapitalTable } from './cell-capital';
import { CellsPanel } from './cells';
import { FamiliesTable, ParametersTable } from './families';
import { FrequencyPanel } from './frequency';
import { NextSteps } from './next-steps';
import { SeverityPanel } from './severity';
import { SourcesTable } from './sources';
import { TailPanel } from './tail';
import { FitWorking } from './working';

const MAX_BUTTONS = 5;

export function Results(props: ResultsProps<LossFit, LossFitResult>) {
  const { input, result } = props;
  const { capital, cells } = result;
  const open = useStore(openGroup);
  const onPaper = useContext(Expanded);
  const { at, picker: levelPicker } = useLevel(capital?.levels ?? []);
  const measures = capital?.levels[at];

  const cell = cells.find(({ name }) => name !== '' && name === open);
  const isPoolOfCells = !cell && cells.length > 0;
  const isCommon = cells.every(({ chosen }) => (chosen ?? result.chosen) === result.chosen);
  const group = cell ?? result;
  const shown = { group, isCell: cell !== undefined, isPoolOfCells, used: cell || isCommon ? group.chosen : null };
  const withTails = capital?.rivals.find(({ severity }) => severity === 'spliced')?.levels[at];
  const picker = cells.length > 0 && !onPaper && <GroupPicker result={result} shown={shown.group} />;
  const panel = (id: 'severity' | 'frequency' | 'tail', content: preact.JSX.Element) => ({
    id,
    label: t(`${id}Tab`),
    content: (
      <>
        {picker}
        {content}
      </>
    ),
  });

  return (
    <>
      {capital && measures ? (
        <Headline {...{ result, capital, measures, at }} />
      ) : (
        <HeadlineWithoutCapital result={result} />
      )}
      {result.lda && (
        <div class="button-row result-actions">
          <NextSteps {...props} lda={result.lda} />
          {levelPicker}
        </div>
      )}
      {capital && <CapitalChart {...{ capital, at }} />}
      <SourcesTable {...{ result, at }} />
      {capital && <CellCapitalTable {...{ capital, at }} />}
      {result.lda && <ParametersInUse lda={result.lda} />}
      <Tabs
        label={common('details')}
        tabs={[
          panel(
            'severity',
            <>
              <SeverityPanel
                {...shown}
                input={input}
                basis={cell && capital?.cells.find(({ name }) => name === cell.name)?.basis}
              />
              {onPaper &&
                cells
                  .filter((other) => other !== cell)
                  .flatMap((other) => [
                    <FamiliesTable key={other.name} group={other} used={other.chosen} isPoolOfCells={false} isCell />,
                    other.chosen && <ParametersTable key={`${other.name} parameters`} group={other} />,
                  ])}
            </>,
          ),
          result.frequency && panel('frequency', <FrequencyPanel group={shown.group} isInflated={!!input.inflation} />),
          panel('tail', <TailPanel {...shown} input={input} withTails={withTails} />),
          result.frequency && { id: 'cells', label: t('cellsTab'), content: <CellsPanel result={result} /> },
          capital && {
            id: 'capital',
            label: t('capitalTab'),
            content: (
              <>
                <CapitalTables {...{ capital, at }} />
                <CellCapitalDetails {...{ capital, at }} />
              </>
            ),
          },
          result.backtest.length > 0 && {
            id: 'backtest',
            label: t('backtestTab'),
            content: <Backtest result={result} />,
          },
          workingTab(<FitWorking input={input} result={result} group={shown.group} measures={measures} />),
        ]}
      />
    </>
  );
}

function GroupPicker({ result, shown }: { result: LossFitResult; shown: GroupFit }) {
  const options = [result, ...result.cells.filter(({ name }) => name)].map((group) => ({
    value: group === result ? '' : group.name,
    label: groupName(group),
  }));
  const value = shown === result ? '' : shown.name;
  if (options.length <= MAX_BUTTONS) {
    return <Segmented label={t('lossesShown')} options={options} value={value} onChange={openGroup.set} />;
  }
  return (
    <select
      class="fit-groups"
      aria-label={t('lossesShown')}
      value={value}
      onChange={(event) => openGroup.set(event.currentTarget.value)}
    >
      {options.map((option) => (
        <option key={option.value} value={option.value}>
          {option.label}
        </option>
      ))}
    </select>
  );
}

function Headline({
  result,
  capital,
  measures,
  at,
}: CapitalProps & { result: LossFitResult; measures: FitCapitalLevel }) {
  const { level, var_interval: interval, gravest_rival: rival } = measures;
  const { at_latest_rate: latest, allows_for_family: isOpen } = capital;
  const money = (value: number | null | undefined, note: string, atLatest: number | null | undefined) => ({
    value,
    kind: 'money' as const,
    isFitted: true,
    note: atLatest == null ? note : `${note} ${t('atLatest', { amount: atLatest })}`,
  });
  const meanRate = capital.cells.reduce((sum, cell) => sum + cell.expected_events, 0);
  const looksBackwards =
    latest && latest.expected_events > meanRate && (latest.levels[at]?.var ?? Infinity) < measures.var;
  const range = interval && showEnds(interval);
  const facts = { count: result.events, years: format.number(1 / (1 - level), 3), loss: measures.var };
  return (
    <Tiles
      tiles={[
        {
          label: common('expectedLoss'),
          ...money(capital.expected_loss, t('inAYear'), latest?.expected_loss),
          missing: common('infinite'),
        },
        {
          label: common('varAt', { level }),
          ...money(measures.var, t(result.cells.length > 0 ? 'sumOfCells' : 'oneYearVar'), latest?.levels[at]?.var),
          lead: true,
        },
        {
          label: common('capital'),
          ...money(measures.unexpected_loss, common('capitalNote'), latest?.levels[at]?.unexpected_loss),
        },
        {
          label: t('dataAllow'),
          value: range && `${range.low}–${range.high}`,
          missing: '–',
          note: t(interval ? 'dataAllowNote' : 'needsBootstrap'),
        },
      ]}
    >
      {t('lead', facts)} {range && t(isOpen ? 'leadRange' : 'leadRangeGiven', range)}{' '}
      {looksBackwards && `${t('leadRising')} `}
      {interval &&
        rival?.is_above_interval &&
        t('leadRival', { family: severityName(rival.severity), loss: format.compactMoney(rival.var, 2) })}
    </Tiles>
  );
}

function HeadlineWithoutCapital({ result }: { result: LossFitResult }) {
  return (
    <Tiles
      tiles={[
        { label: t('lossesFitted'), value: result.events, kind: 'integer' },
        { label: t('medianLoss'), value: result.median_loss, kind: 'money' },
        { label: t('largestLoss'), value: result.largest_loss, kind: 'money' },
        { label: t('bestFamily'), value: result.best && severityName(result.best), lead: true },
      ]}
    >
      {t('leadNoCapital')}
    </Tiles>
  );
}
