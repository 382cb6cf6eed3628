import type { ModelledCapital, OperationalCapitalResult } from '../../../generated/types';
import { common, format } from '../../../locales';
import { type Tile, Tiles } from '../../../ui';
import { FitSentence } from '../../operational/carried-fit';
import type { BankInputs } from '../banks';
import { t as groupText } from '../text/group';
import { t } from '../text/results';
import { amaSentence, amaTile, distinctAma } from './advanced';
import { type RuleRow, ruleRows, type SummedRow, summedRows } from './rules';

export const isOfManyCells = ({ lda }: BankInputs) => (lda?.cells.length ?? 0) > 1;

interface Lead {
  tiles: Tile[];
  sentence: string;
}

function ofRules(rules: readonly RuleRow[]): Lead | undefined {
  const ranked = rules.toSorted((a, b) => a.capital - b.capital);
  const [least, most] = [ranked[0], ranked.at(-1)];
  if (!least || !most) return undefined;
  const [low, high] = [format.brief(least.capital), format.brief(most.capital)];
  return {
    tiles: rules.toReversed().map(({ label, capital, note }) => ({ label, value: capital, kind: 'money', note })),
    sentence: low === high ? t('leadOne', { low }) : t('lead', { low, high, least: least.label, most: most.label }),
  };
}

function gapSentence({ label: rule, group_excess: excess, capital }: SummedRow): string {
  const gap = Math.abs(excess ?? 0);
  // A rule that is linear leaves only round-off.
  if (gap <= 1e-9 * capital) return groupText('leadSame', { rule });
  return groupText((excess ?? 0) > 0 ? 'leadMore' : 'leadLess', { rule, gap });
}

/** Under the newest rule that both have, and under the one that parts them most. */
function ofGroupAndBanks(sums: readonly SummedRow[]): Lead | undefined {
  const compared = sums.filter(({ group_excess }) => group_excess !== null);
  const newest = compared.at(-1);
  if (!newest) return undefined;
  const gap = ({ group_excess }: SummedRow) => Math.round(Math.abs(group_excess ?? 0));
  const widest = compared.reduce((most, row) => (gap(row) > gap(most) ? row : most), newest);
  const rule = newest.label;
  return {
    tiles: [
      { label: groupText('group'), value: newest.own, kind: 'money', note: groupText('groupNote', { rule }) },
      { label: groupText('added'), value: newest.capital, kind: 'money', note: groupText('addedNote', { rule }) },
      {
        label: groupText('excess'),
        value: Math.round(newest.group_excess ?? 0),
        kind: 'money',
        note: groupText('excessNote'),
      },
    ],
    sentence:
      gapSentence(newest) +
      (widest === newest
        ? ''
        : ` ${groupText('leadWidest', { rule: widest.label, own: widest.own ?? 0, added: widest.capital })}`),
  };
}

function ofBanks(sums: readonly SummedRow[], count: number): Lead {
  const newest = sums.at(-1);
  if (!newest)
    return {
      tiles: [{ label: groupText('bankCount'), value: count, kind: 'integer' }],
      sentence: groupText('leadNoSum'),
    };
  return {
    tiles: sums
      .toReversed()
      .map(({ label, capital }) => ({ label, value: capital, kind: 'money', note: groupText('added') })),
    sentence: groupText('leadAdded', { rule: newest.label, capital: newest.capital }),
  };
}

const modelTile = (lda: ModelledCapital): Tile => ({
  label: t('lda'),
  value: lda.var,
  error: lda.var_error,
  interval: lda.var_interval,
  isFitted: lda.fit !== null,
  kind: 'money',
  note: common('varAt', { level: lda.level }),
});

export function Headline({ input, result }: { input: BankInputs; result: OperationalCapitalResult }) {
  const { lda, entities } = result;
  const sums = summedRows(result);
  const [own, banks] = [ofRules(ruleRows(result)), entities.length > 0 ? ofBanks(sums, entities.length) : undefined];
  const apart = own && banks ? { ...own, sentence: `${own.sentence} ${banks.sentence}` } : (own ?? banks);
  const lead = ofGroupAndBanks(sums) ?? apart;
  if (!lead) return null;
  // A group's three figures belong together, and leave no room for the advanced approach.
  const ama = sums.length === 0 && distinctAma(result);
  const modelled = lda ? [...(ama ? [amaTile(ama, lda.fit !== null)] : []), modelTile(lda)] : [];
  const tiles = lead.tiles.slice(0, 4 - modelled.length).map((tile, index) => ({ ...tile, lead: index === 0 }));
  const advanced = amaSentence(result);
  return (
    <Tiles tiles={[...tiles, ...modelled]}>
      {lead.sentence}
      {lda && ` ${t('leadModel', { level: lda.level, loss: format.brief(lda.var, lda.var_error, lda.fit !== null) })}`}
      {lda?.fit && <FitSentence fit={lda.fit} level={lda.level} isSum={isOfManyCells(input)} followsVar />}
      {advanced && ` ${advanced}`}
    </Tiles>
  );
}
