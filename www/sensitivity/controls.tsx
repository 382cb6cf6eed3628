// Fields that choose a view, and are no part of the model.
import { useId } from 'preact/hooks';
import { format, type Kind } from '../locales';
import { t as frameText } from '../locales/frame';
import { useEntry } from '../ui/form/entry';
import { controlProps, FieldFrame } from '../ui/form/field';
import type { Choice } from '../ui/form/fields';

interface ControlProps<Value> {
  name: string;
  label: string;
  value: Value;
  onChange: (value: Value) => void;
}

export function Chooser({ name, label, value, onChange, options }: ControlProps<string> & { options: Choice[] }) {
  const id = useId();
  return (
    <div class="chooser">
      <label for={id}>{label}</label>
      <select id={id} name={name} value={value} onChange={(event) => onChange(event.currentTarget.value)}>
        {options.map((option, index) => (
          <option key={index} value={option.value}>
            {option.label}
          </option>
        ))}
      </select>
    </div>
  );
}

interface NumberBoxProps extends ControlProps<unknown> {
  kind: Kind;
  placeholder: string;
  hint?: string | undefined;
  refusal?: string | undefined;
}

export function NumberBox({ name, label, value, onChange, kind, placeholder, hint, refusal }: NumberBoxProps) {
  const id = useId();
  const entry = useEntry(value, kind, true, onChange);
  const message = typeof value === 'string' && !entry.typing ? frameText('needsNumber') : refusal;
  const echo = entry.echo === undefined ? hint : frameText('understood', { value: entry.echo });
  const unit = kind === 'money' && format.currencySign();
  return (
    <FieldFrame id={id} label={label} hint={echo} message={message}>
      <span class="number-box">
        {unit && <span class="unit">{unit}</span>}
        <input {...controlProps(id, name, message)} {...entry.props} placeholder={placeholder} />
      </span>
    </FieldFrame>
  );
}
