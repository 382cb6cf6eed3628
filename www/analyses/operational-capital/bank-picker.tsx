import { Segmented, shorten } from '../../ui';

const MAX_BUTTONS = 4;

interface BankPickerProps {
  label: string;
  names: readonly string[];
  value: number;
  onChange: (index: number) => void;
}

export function BankPicker({ label, names, value, onChange }: BankPickerProps) {
  if (names.length < 2) return null;
  return (
    <div class="bank-picker">
      {names.length <= MAX_BUTTONS ? (
        <Segmented
          {...{ label, value, onChange }}
          options={names.map((name, value) => ({ value, label: shorten(name, 24) }))}
        />
      ) : (
        <select aria-label={label} value={value} onChange={(event) => onChange(Number(event.currentTarget.value))}>
          {names.map((name, index) => (
            <option key={index} value={index}>
              {name}
            </option>
          ))}
        </select>
      )}
    </div>
  );
}
