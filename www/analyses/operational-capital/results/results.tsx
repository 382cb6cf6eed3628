import type { ModelledCapital, OperationalCapital, OperationalCapitalResult } from '../../../generated/types';
import { common, format } from '../../../locales';
import { DataTable, type ResultsProps, Tabs, type Tile, Tiles, workingTab } from '../../../ui';
import { intervalColumns } from '../../../ui/results/interval';
import { computationNote, FitSentence, roughIf } from '../../operational/carried-fit';
import { ParametersInUse } from '../../operational/parameters-in-use';
import { t } from '../text/results';
import { CapitalChart } from './capital-chart';
import { Cautions } from './cautions';
import { LinesPanel } from './lines-panel';
import { LossesPanel } from './losses-panel';
import { MultiplierPanel } from './multiplier-panel';
import { indicatorRows, type RuleRow, ruleRows } from './rules';
import { CapitalWorking } from './working';

export const isOfManyCells = ({ lda }: OperationalCapital) => (lda?.cells.length ?? 0) > 1;

export function Results({ input, result, model }: ResultsProps<OperationalCapital, OperationalCapitalResult>) {
  const rules = ruleRows(result);
  const indicated = indicatorRows(result);
  return (
    <>
      <Headline rules={rules} lda={result.lda} isSum={isOfManyCells(input)} />
      <Cautions input={input} model={model} />
      <CapitalChart rules={rules} lda={result.lda} />
      {input.lda && <ParametersInUse lda={input.lda} />}
      <Tabs
        label={common('tabs')}
        tabs={[
          { id: 'rules', label: t('rulesTab'), content: <SideBySide rules={rules} lda={result.lda} /> },
          indicated.length > 0 && {
            id: 'multiplier',
            label: t('multiplierTab'),
            content: <MultiplierPanel rows={indicated} />,
          },
          result.loss_years.length > 0 && {
            id: 'losses',
            label: t('lossesTab'),
            content: <LossesPanel years={result.loss_years} />,
          },
          result.tsa && { id: 'lines', label: t('linesTab'), content: <LinesPanel result={result} /> },
          workingTab(<CapitalWorking result={result} />),
        ]}
      />
    </>
  );
}

interface Figures {
  rules: readonly RuleRow[];
  lda: ModelledCapital | null | undefined;
}

function Headline({ rules, lda, isSum }: Figures & { isSum: boolean }) {
  const tiles = rules
    .toReversed()
    .slice(0, lda ? 3 : 4)
    .map(({ label, capital, note }, index): Tile => ({
      label,
      value: capital,
      kind: 'money',
      note,
      lead: index === 0,
    }));
  if (lda) {
    tiles.push({
      label: t('lda'),
      value: lda.var,
      error: lda.var_error,
      interval: lda.var_interval,
      isFitted: lda.fit !== null,
      kind: 'money',
      note: common('varAt', { level: lda.level }),
    });
  }
  const ranked = rules.toSorted((a, b) => a.capital - b.capital);
  const [least, most] = [ranked[0], ranked.at(-1)];
  if (!least || !most) return null;
  const [low, high] = [format.compactMoney(least.capital), format.compactMoney(most.capital)];
  return (
    <Tiles tiles={tiles}>
      {low === high ? t('leadOne', { low }) : t('lead', { low, high, least: least.label, most: most.label })}
      {lda && ` ${t('leadModel', { level: lda.level, loss: format.compactMoney(lda.var) })}`}
      {lda?.fit && <FitSentence fit={lda.fit} level={lda.level} isSum={isSum} followsVar />}
    </Tiles>
  );
}

function SideBySide({ rules, lda }: Figures) {
  const newest = rules.at(-1);
  const gap = ({ capital }: RuleRow) => (newest?.capital ? capital / newest.capital - 1 : null);
  const signed = (share: number | null) =>
    share === null ? '–' : `${share >= 5e-4 ? '+' : ''}${format.decimals(share * 100, 1)}%`;
  return (
    <div class="stack">
      <DataTable
        title={t('rulesTable')}
        rows={rules}
        highlight={(row) => row === newest}
        note={t('rwaNote')}
        columns={[
          {
            label: t('rule'),
            kind: 'text',
            value: (row) => row.label,
            show: (row) => (
              <>
                {row.label} <small class="rule-note">{row.note}</small>
              </>
            ),
          },
          { label: t('capital'), kind: 'money', value: (row) => row.capital },
          { label: t('rwa'), kind: 'money', value: (row) => row.rwa },
          {
            label: t('against', { name: newest?.label ?? '' }),
            kind: 'percent',
            value: gap,
            show: (row) => (row === newest ? '' : signed(gap(row))),
          },
        ]}
      />
      {lda && (
        <DataTable
          title={t('ldaTable')}
          rows={[lda]}
          note={lda.fit ? `${t('ldaNote')} ${computationNote(lda.var, lda.var_error)}` : t('ldaNote')}
          columns={roughIf<ModelledCapital>(lda.fit, [
            { label: common('level'), kind: 'level', value: (row) => row.level },
            { label: common('expectedLoss'), kind: 'money', value: (row) => row.expected_loss, missing: '∞' },
            { label: common('var'), kind: 'money', value: (row) => row.var, error: (row) => row.var_error },
            ...intervalColumns(common('var'), [lda], (row) => row.var_interval),
            {
              label: common('capital'),
              kind: 'money',
              value: (row) => row.unexpected_loss,
              roundTo: (row) => row.var_error,
            },
          ])}
        />
      )}
    </div>
  );
}
