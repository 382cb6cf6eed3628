import type { ModelledCapital } from '../../../generated/types';
import { common, format } from '../../../locales';
import { DataTable, levelColumn, varColumn } from '../../../ui';
import { intervalColumns } from '../../../ui/results/interval';
import { computationNote, roughIf } from '../../operational/carried-fit';
import type { CapitalByRule } from '../banks';
import { t } from '../text/results';
import { AdvancedTable } from './advanced';
import { useOwnedTitle } from './owner';
import { type RuleRow, ruleRows } from './rules';

export function SideBySide({ result }: { result: CapitalByRule }) {
  const owned = useOwnedTitle();
  const [rules, lda] = [ruleRows(result), result.lda];
  const newest = rules.at(-1);
  const gap = ({ capital }: RuleRow) => (newest?.capital ? capital / newest.capital - 1 : null);
  const signed = (share: number | null) =>
    share === null ? '–' : `${share >= 5e-4 ? '+' : ''}${format.decimals(share * 100, 1)}%`;
  return (
    <div class="stack">
      {newest && (
        <DataTable
          title={owned(t('rulesTable'))}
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
      )}
      <AdvancedTable result={result} />
      {lda && (
        <DataTable
          title={owned(t('ldaTable'))}
          rows={[lda]}
          note={lda.fit ? `${t('ldaNote')} ${computationNote(lda.var, lda.var_error)}` : t('ldaNote')}
          columns={roughIf<ModelledCapital>(lda.fit, [
            levelColumn(),
            { label: common('expectedLoss'), kind: 'money', value: (row) => row.expected_loss, missing: '∞' },
            varColumn(),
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
