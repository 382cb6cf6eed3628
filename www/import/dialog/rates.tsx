import { useState } from 'preact/hooks';
import { setAt } from '../../lib/path';
import { useEntry } from '../../ui/form/entry';
import { currencyOf } from '../accept';
import { isForeign } from '../reading/ambiguities';
import { withColumn } from '../reading/settings';
import { Ask, Check } from './controls';
import type { PartProps } from './parts';
import { t } from './text';

/** An exchange rate for each currency but the commonest. */
export function Rates({ preview, ambiguities, settings, change }: PartProps) {
  const open = preview.faults.filter(isForeign);
  const faults = [...ambiguities.currencies, ...open];
  const kept = faults.at(-1)?.choices[0] ?? currencyOf(preview) ?? '';
  // A rate that came with the settings is in force, and so on show, even where nothing asks for it.
  const named = [...faults.flatMap(({ choices }) => choices), ...Object.keys(settings.rates ?? {})];
  const others = [...new Set(named)].filter((code) => code !== kept);
  if (others.length === 0) return null;
  const count = faults[0]?.count;
  const question = count ? t('currencies', { kept, others: others.join(', '), count }) : t('rates');
  const state = open.length === 0 ? 'settled' : settings.bad_rows === 'leave_out' ? 'optional' : 'open';
  const isConverted = settings.columns?.['currency'] === '';
  const hasColumn = isConverted || preview.mapping.columns?.some(({ role }) => role === 'currency');
  return (
    <Ask question={question} state={state}>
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
