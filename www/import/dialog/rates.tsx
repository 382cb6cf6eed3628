import { useState } from 'preact/hooks';
import { useEntry } from '../../ui/form/entry';
import { setAt } from '../../ui/path';
import { withColumn } from '../reading/settings';
import { Ask, Check } from './controls';
import type { PartProps } from './parts';
import { t } from './text';

/** An exchange rate for each currency but the commonest. */
export function Rates({ preview, doubts, settings, change }: PartProps) {
  const [fault] = doubts.currencies;
  if (!fault) return null;
  const [kept = '', ...others] = fault.choices;
  const isOpen = preview.faults.some(({ problem }) => problem.code === fault.problem.code);
  const state = !isOpen ? 'settled' : settings.bad_rows === 'leave_out' ? 'optional' : 'open';
  const isConverted = settings.columns?.['currency'] === '';
  const hasColumn = isConverted || preview.mapping.columns?.some(({ role }) => role === 'currency');
  return (
    <Ask question={t('currencies', { kept, others: others.join(', '), count: fault.count })} state={state}>
      <div class="table-answers">
        {!isConverted &&
          others.map((code) => (
            <Rate
              key={code}
              {...{ code, kept }}
              rate={settings.rates?.[code]}
              onChange={(rate) => change(setAt(settings, ['rates', code], rate))}
            />
          ))}
        {hasColumn && (
          <Check
            name="converted"
            isOn={isConverted}
            onChange={(isOn) => change(withColumn({ ...settings, rates: {} }, 'currency', isOn ? '' : undefined))}
          >
            {t('converted')}
          </Check>
        )}
      </div>
    </Ask>
  );
}

interface RateProps {
  code: string;
  kept: string;
  rate: number | undefined;
  onChange: (rate: number | undefined) => void;
}

const isRate = (value: unknown): value is number => typeof value === 'number' && value > 0 && value < Infinity;

function Rate({ code, kept, rate, onChange }: RateProps) {
  const [typed, setTyped] = useState<unknown>(rate);
  const { props } = useEntry(typed, 'coefficient', true, (value) => {
    setTyped(value);
    onChange(isRate(value) ? value : undefined);
  });
  return (
    <label class="table-check">
      1 {code} =
      <input
        {...props}
        name={`rates.${code}`}
        inputMode="decimal"
        aria-invalid={typed !== undefined && !isRate(typed)}
      />
      {kept}
    </label>
  );
}
