import type { ComponentChildren } from 'preact';
import type { Choice } from '../../ui/form/fields';

interface SelectProps {
  name: string;
  /** For one that stands outside a label. */
  label?: string;
  value: string;
  options: readonly Choice[];
  isMissing?: boolean;
  onChange: (value: string) => void;
}

export function Select({ name, label, value, options, isMissing, onChange }: SelectProps) {
  return (
    <select
      {...{ name, value }}
      aria-label={label}
      aria-invalid={isMissing}
      onChange={(event) => onChange(event.currentTarget.value)}
    >
      {options.map((option) => (
        <option key={option.value} value={option.value}>
          {option.label}
        </option>
      ))}
    </select>
  );
}

interface CheckProps {
  name: string;
  value?: string | number;
  isOn: boolean;
  onChange: (isOn: boolean) => void;
  children: ComponentChildren;
}

export function Check({ name, value, isOn, onChange, children }: CheckProps) {
  return (
    <label class="table-check">
      <input type="checkbox" {...{ name, value }} checked={isOn} onChange={() => onChange(!isOn)} />
      <span>{children}</span>
    </label>
  );
}

interface AskProps {
  question: string;
  /** An `open` one holds up the import; an `optional` one does not. */
  state: 'open' | 'optional' | 'settled';
  children: ComponentChildren;
}

export function Ask({ question, state, children }: AskProps) {
  return (
    <fieldset class="table-question" data-state={state}>
      <legend>{question}</legend>
      {children}
    </fieldset>
  );
}

export const plainChoices = (values: readonly string[]): Choice[] =>
  [...new Set(values)].filter(Boolean).map((value) => ({ value, label: value }));

export const toggled = <T,>(list: readonly T[] | undefined, item: T, isIn: boolean): T[] => [
  ...(list ?? []).filter((other) => other !== item),
  ...(isIn ? [item] : []),
];
