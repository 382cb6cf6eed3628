import type { CreditCycle } from '../../../generated/types';
import { listOf } from '../../../lib/path';
import { format } from '../../../locales';
import { CheckList, Group, NumberField, type Range, useBinding } from '../../../ui';
import { columnsOf, factorKind, seriesOf, withFactors } from '../factors';
import { t } from '../text/form';

/** The history's range and half as much again on each side, in round steps. */
function reach(low: number, high: number): Range | undefined {
  if (!(high > low)) return undefined;
  const step = Number(`1e${Math.floor(Math.log10((high - low) / 20))}`);
  const round = (value: number) => Number((Math.round(value / step) * step).toPrecision(12));
  return { min: round(low - (high - low) / 2), max: round(high + (high - low) / 2), step };
}

export function ForecastFields({ input }: { input: CreditCycle }) {
  const kind = factorKind(input.history);
  const field = (name: string) => {
    const values = seriesOf(input.history, name);
    const [low, high] = [
      values.reduce((a, b) => Math.min(a, b), Infinity),
      values.reduce((a, b) => Math.max(a, b), -Infinity),
    ];
    const range = { low: format.figure(low, kind), high: format.figure(high, kind) };
    const hint = values.length > 0 ? t('pastRange', range) : undefined;
    return <NumberField key={name} path={[name]} label={name} kind={kind} hint={hint} slider={reach(low, high)} />;
  };
  return (
    <Group label={t('forecast')} path="forecast">
      {listOf(input.factors).map(String).map(field)}
    </Group>
  );
}

/** Which of the history's columns explain defaults. */
export function FactorChoice({ input }: { input: CreditCycle }) {
  const whole = useBinding<CreditCycle>('');
  return (
    <CheckList
      inline
      path="factors"
      label={t('factors')}
      options={columnsOf(input.history)}
      chosen={listOf(input.factors).map(String)}
      onChange={(factors) => whole.set(withFactors(input, factors))}
    />
  );
}
