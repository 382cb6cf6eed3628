import * as Plot from '@observablehq/plot';
import type { FirmResult, Merton } from '../../../generated/types';
import { common, format } from '../../../locales';
import { Chart, colours, DataTable, labels, logTicks, shorten } from '../../../ui';
import { t as form } from '../text/form';
import { t } from '../text/results';
import { firmName } from './figures';
import { smallColumn } from './firms-table';

const MAX_DOTS = 500;
const MAX_LABELS = 6;

interface KmvProps {
  firms: readonly FirmResult[];
  firm: FirmResult;
  table: Merton['edf_table'];
}

export function Kmv({ firms, firm, table }: KmvProps) {
  return (
    <>
      <DataTable
        title={t('kmvTable')}
        rows={firms}
        highlight={(row) => firms.length > 1 && row === firm}
        note={!table && t('needsTable')}
        columns={[
          { label: common('name'), kind: 'text', value: firmName },
          { label: t('defaultPoint'), kind: 'money', value: (row) => row.default_point },
          { label: form('distance'), kind: 'coefficient', value: (row) => row.distance_to_default },
          { label: 'EDF', kind: 'percent', value: (row) => row.edf },
          smallColumn('PD (Merton)', 'pd'),
        ]}
      />
      {Array.isArray(table) && <EdfChart {...{ firms, firm }} rows={table} />}
    </>
  );
}

function EdfChart({ firms, firm, rows }: Omit<KmvProps, 'table'> & { rows: readonly Record<string, unknown>[] }) {
  const line = rows.map((row) => ({ x: Number(row['distance']), y: Number(row['edf']) })).sort((a, b) => a.x - b.x);
  // The engine also reads other spellings and texts such as "5%", which only it understands.
  if (!line.every(({ x, y }) => Number.isFinite(x) && y > 0)) return null;
  const dots = firms.slice(0, MAX_DOTS).map((each, index) => ({
    x: each.distance_to_default,
    y: each.edf ?? NaN,
    text: ` ${shorten(firmName(each, index), 20)} ${format.percent(each.edf ?? NaN, 3)}`,
    colour: each === firm ? colours.accent : colours.ink,
  }));
  const named = dots.filter((_, index) => firms.length <= MAX_LABELS || firms[index] === firm);
  const domain = [Math.min(...line.map(({ y }) => y)) / 1.5, Math.max(...line.map(({ y }) => y)) * 1.5] as const;
  return (
    <Chart
      title={t('edfCurve')}
      note={t('edfCurveNote')}
      description={t('edfAlt', { firms: named.map(({ text }) => text).join(';') })}
      plot={() => ({
        marginTop: 12,
        x: { label: form('distance'), labelAnchor: 'left', tickSpacing: 60 },
        y: { type: 'log', domain, axis: null },
        marks: [
          Plot.gridY(logTicks(...domain, 6)),
          Plot.axisY(logTicks(...domain, 6), { text: (y: number) => format.percent(y), tickSize: 0, label: null }),
          Plot.frame({ anchor: 'bottom', stroke: colours.ink }),
          Plot.line(line, { x: 'x', y: 'y', stroke: colours.body, strokeWidth: 2.5 }),
          Plot.dot(dots, { x: 'x', y: 'y', r: 4.5, fill: 'colour', stroke: colours.paper }),
          labels(named),
        ],
      })}
    />
  );
}
