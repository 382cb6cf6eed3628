import type { NameRiskLevel, NameRiskResult } from '../../../generated/types';
import { common, format } from '../../../locales';
import { DataTable, DistributionChart, esColumn, ExceedanceChart, levelColumn, Tiles, useLevel } from '../../../ui';
import { t } from '../text/concentration';
import { t as form } from '../text/form';

function verdict(level: NameRiskLevel): string {
  const { add_on, add_on_share: share, is_add_on_clear, var_error, granularity_adjustment: adjustment } = level;
  if (var_error == null) return t('noError');
  if (!is_add_on_clear) {
    const byFormula =
      adjustment == null
        ? ''
        : ` ${t('byAdjustment', { amount: format.headline(adjustment, 'money', Math.abs(adjustment) / 20) })}`;
    return t('unclear') + byFormula;
  }
  if (add_on < 0) return t('under');
  return share == null ? '' : t('over', { share: format.percent(share, 2) });
}

export function NameRiskPanel({ risk }: { risk: NameRiskResult }) {
  const { at, picker } = useLevel(risk.levels, 0.999);
  const shown = risk.levels[at];
  if (!shown) return null;
  const { level, var_error: error } = shown;
  const kind = 'money';
  return (
    <>
      {picker}
      <Tiles
        title={form('nameRisk')}
        tiles={[
          { kind, label: t('formulaAt', { level }), value: shown.asymptotic_var, note: t('formulaNote') },
          { kind, label: t('simulatedAt', { level }), value: shown.var, error, note: t('simulatedNote') },
          { kind, label: t('addOn'), value: shown.add_on, error, note: t('addOnNote'), lead: true },
        ]}
      >
        {verdict(shown)}
      </Tiles>
      <p class="note">
        {common('simulated', { years: format.number(risk.simulation.years ?? 0, 9) })} {t('nameLimits')}{' '}
        {t('adjustmentLimits')}
      </p>
      <DistributionChart bars={risk.charts.distribution} mean={risk.expected_loss} measures={shown} />
      <ExceedanceChart curves={[{ label: '', points: risk.charts.exceedance }]} marked={risk.levels} />
      <DataTable<NameRiskLevel>
        title={common('byLevel')}
        rows={risk.levels}
        highlight={(row) => risk.levels.length > 1 && row === shown}
        columns={[
          levelColumn(),
          { label: t('formula'), kind, value: (row) => row.asymptotic_var },
          { label: t('simulated'), kind, value: (row) => row.var, error: (row) => row.var_error },
          { label: t('addOn'), kind, value: (row) => row.add_on, error: (row) => row.var_error },
          { label: t('adjustment'), kind, value: (row) => row.granularity_adjustment },
          esColumn(),
        ]}
      />
    </>
  );
}
