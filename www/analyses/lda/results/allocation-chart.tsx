import * as Plot from '@observablehq/plot';
import { format } from '../../../locales';
import { Chart, colours, shorten, textWidth } from '../../../ui';
import { t } from '../text/results';
import type { CellRow } from './cells-panel';

const MAX_BARS = 10;

interface Share {
  name: string;
  proRata: number;
  byShortfall: number;
}

export function AllocationChart({ cells }: { cells: readonly CellRow[] }) {
  // With an infinite mean there is no capital at risk and no shortfall: only the VaR can be shared.
  const hasCapital = cells.some((cell) => cell.capital_pro_rata != null);
  const hasShortfall = hasCapital && cells.some((cell) => cell.capital_by_shortfall != null);
  const ranked = cells
    .map((cell): Share => {
      const proRata = (hasCapital ? cell.capital_pro_rata : cell.var_pro_rata) ?? 0;
      return { name: cell.name, proRata, byShortfall: cell.capital_by_shortfall ?? 0 };
    })
    .sort((a, b) => b.proRata - a.proRata);
  if (ranked.every((share) => share.proRata === 0 && share.byShortfall === 0)) return null;

  const shares = ranked.slice(0, MAX_BARS);
  const rest = ranked.slice(MAX_BARS);
  const remainder = rest.reduce((sum, share) => sum + share.proRata, 0);
  const bars = (key: 'proRata' | 'byShortfall', fill: string, textFill: string, half: -1 | 0 | 1) => {
    const y = (_: Share, index: number) => index;
    // The first pair of bars carries the names of the two rules.
    const text = (share: Share, index: number) => format.compactMoney(share[key]) + (index ? '' : `  ${t(key)}`);
    const x = (share: Share) => Math.max(0, share[key]);
    return [
      Plot.barX(shares, { x: key, y, fill, insetTop: half > 0 ? 14.5 : 0, insetBottom: half < 0 ? 14.5 : 0 }),
      Plot.text(shares, { x, y, text, fill: textFill, textAnchor: 'start', dx: 5, dy: 7.5 * half, fontSize: 11.5 }),
    ];
  };

  return (
    <Chart
      title={t('allocation')}
      note={[
        t(hasCapital ? 'allocationNote' : 'allocationOfVarNote'),
        rest.length > 0 ? t('others', { shown: MAX_BARS, count: rest.length, amount: remainder }) : '',
      ].join(' ')}
      description={t('allocationAlt')}
      plot={(width) => {
        const marginLeft = Math.min(width * 0.32, 16 + Math.max(...shares.map(({ name }) => textWidth(name))));
        const tickFormat = (index: number) => shorten(shares[index]?.name ?? '', Math.floor(marginLeft / 3.6));
        return {
          height: 8 + 38 * shares.length,
          marginTop: 8,
          marginBottom: 0,
          marginLeft,
          marginRight: 132,
          x: { axis: null },
          y: { type: 'band', domain: shares.map((_, index) => index), padding: 0.24, axis: null, label: null },
          marks: [
            Plot.axisY({ tickSize: 0, tickFormat, lineWidth: marginLeft / 12.5, fill: colours.ink }),
            bars('proRata', colours.body, colours.muted, hasShortfall ? -1 : 0),
            hasShortfall ? bars('byShortfall', colours.accent, colours.accent, 1) : null,
            Plot.ruleX([0], { stroke: colours.ink }),
          ],
        };
      }}
    />
  );
}
