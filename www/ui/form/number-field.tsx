import { format, type Kind, translate } from '../../locales';
import { t } from '../../locales/frame';
import { sliderProps } from '../sliding';
import { useBinding, useInput } from './context';
import { showEntry, useEntry } from './entry';
import { controlProps, FieldFrame, type FieldProps } from './field';

/** The slider's reach. Typing may go beyond it. */
export type Range = { min: number; max: number; step: number } | { min: number; max: number; log: true };

interface NumberFieldProps extends FieldProps {
  kind?: Kind | undefined;
  slider?: Range | undefined;
  /** An empty box removes the key from the model; `placeholder` says what that means. */
  optional?: boolean;
  placeholder?: string;
  /** Replaces the engine's reason, where that would speak of the stored figure and not the derived one. */
  refusal?: string;
  /** For a figure that is not stored as such, but leads to what is. */
  derived?: { value: unknown; set: (value: unknown) => void };
}

export function NumberField(props: NumberFieldProps) {
  const { label, kind = 'number', optional = false, placeholder, slider, derived } = props;
  const binding = useBinding<unknown>(props.path);
  const value = derived ? derived.value : binding.value;
  const set = derived?.set ?? ((next: unknown) => binding.set(next, true));
  const unit = kind === 'money' ? format.currencySign() : '';
  const shown = showEntry(value, kind);
  const figure = typeof value === 'number' ? { value, kind } : undefined;
  const text = shown ? (unit ? format.withCurrency(shown) : shown) : (placeholder ?? '');
  const input = useInput(binding, { label, figure, text });
  const entry = useEntry(value, kind, optional, set);
  if (binding.access === 'hidden') return null;

  const unreadable = typeof value === 'string' && ((value !== '' && !entry.typing) || input.message !== undefined);
  const refusal = input.message && binding.problem && (props.refusal ?? translate(binding.problem, kind));
  const message = unreadable ? t('needsNumber') : refusal;
  const hint = entry.echo === undefined ? props.hint : t('understood', { value: entry.echo });
  const locked = binding.access === 'locked';
  return (
    <FieldFrame id={input.id} label={label} hint={hint} message={message}>
      <span class="number-box">
        {unit && <span class="unit">{unit}</span>}
        <input
          {...controlProps(input.id, binding.path, message)}
          {...entry.props}
          placeholder={placeholder}
          readOnly={locked}
        />
      </span>
      {slider && !locked && (
        <Slider
          label={label}
          range={slider}
          value={Number(value ?? placeholder)}
          text={shown || (placeholder ?? '')}
          onChange={set}
        />
      )}
    </FieldFrame>
  );
}

interface SliderProps {
  label: string;
  range: Range;
  value: number;
  text: string;
  onChange: (value: number) => void;
}

/** Round figures within a decade, so that a logarithmic slider lands on 250 and never on 251.19. */
const STOPS = [1, 1.1, 1.2, 1.3, 1.5, 1.7, 2, 2.2, 2.5, 3, 3.5, 4, 4.5, 5, 6, 7, 8, 9];

function stopAt(index: number): number {
  const decade = Math.floor(index / STOPS.length);
  return Number(`${STOPS[index - decade * STOPS.length] ?? 1}e${decade}`);
}

function indexOfStop(value: number): number {
  let index = Math.floor(Math.log10(value)) * STOPS.length;
  while (stopAt(index + 1) <= value) index++;
  return index;
}

function Slider({ label, range, value, text, onChange }: SliderProps) {
  const within = Math.min(range.max, Math.max(range.min, value || 0));
  const place = 'log' in range ? indexOfStop : Number;
  return (
    <input
      {...sliderProps}
      type="range"
      aria-label={t('slider', { label })}
      aria-valuetext={text}
      min={place(range.min)}
      max={place(range.max)}
      step={'log' in range ? 1 : range.step}
      value={place(within)}
      onInput={({ currentTarget: { valueAsNumber } }) =>
        onChange('log' in range ? stopAt(valueAsNumber) : valueAsNumber)
      }
    />
  );
}
