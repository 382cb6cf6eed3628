import type { BondResult, CreditMetricsResult } from '../../../generated/types';
import { format } from '../../../locales';
import { type Column, DataTable } from '../../../ui';
import { MatrixView } from '../../credit';
import { t } from '../text/results';
import { bondLabel } from './bonds-panel';

export interface PanelProps {
  result: CreditMetricsResult;
  ratings: string[];
}

/** A few bonds go across the table, each with its chances; more go down it. */
const MAX_ACROSS = 3;

export function ValuesPanel({ result: { bonds, thresholds }, ratings }: PanelProps) {
  if (bonds.length > MAX_ACROSS) {
    const inRating = (label: string, to: number): Column<BondResult> => ({
      label,
      kind: 'money',
      value: (bond) => bond.values[to],
      show: (bond) => {
        const text = format.compact(bond.values[to] ?? NaN, 4);
        return bond.rating === label ? <b>{text}</b> : text;
      },
    });
    const columns = [{ label: t('bond'), kind: 'text' as const, value: bondLabel }, ...ratings.map(inRating)];
    return <DataTable title={t('values')} rows={bonds} columns={columns} note={t('valuesNote')} />;
  }
  const ofBond = (bond: BondResult): Column<string>[] => [
    {
      label: bondLabel(bond),
      kind: 'money',
      value: (_, to) => bond.values[to],
      show: (rating, to) => {
        const text = format.money(bond.values[to] ?? NaN);
        return bond.rating === rating ? <b>{text}</b> : text;
      },
    },
    {
      label: t('chance'),
      kind: 'percent',
      value: (_, to) => thresholds.find(({ rating }) => rating === bond.rating)?.probabilities[to],
    },
  ];
  return (
    <DataTable
      title={t('values')}
      rows={ratings}
      pageSize={40}
      columns={[{ label: t('endRating'), kind: 'text', value: (rating) => rating }, ...bonds.flatMap(ofBond)]}
      note={t('valuesNote')}
    />
  );
}

export function JointPanel({ result: { joint, bonds }, ratings }: PanelProps) {
  const [first, second] = bonds.map(bondLabel);
  if (!joint || !first || !second) return null;
  const corner = '1 \\ 2';
  const inRating = (label: string, to: number): Column<number[]> => ({ label, kind: 'money', value: (row) => row[to] });
  return (
    <>
      <MatrixView
        title={t('joint')}
        corner={corner}
        matrix={{ ratings, rows: joint.probabilities }}
        note={t('jointNote', { first, second, correlation: joint.correlation })}
      />
      <DataTable
        title={t('jointValues')}
        rows={joint.values}
        pageSize={40}
        columns={[{ label: corner, kind: 'text', value: (_, row) => ratings[row] }, ...ratings.map(inRating)]}
      />
    </>
  );
}
