import { defineText } from '../../locales';
import { Segmented } from '../../ui';

const t = defineText({
  oneByOne: ['One at a time', 'Una alla volta'],
  asTable: ['As a table', 'In tabella'],
});

interface TableSwitchProps {
  label: string;
  /** What the other view is called, if not "One at a time". */
  otherwise?: string;
  value: boolean;
  onChange: (wantsTable: boolean) => void;
}

/** Chooses between editing a list's items singly and all in one grid. */
export function TableSwitch({ label, otherwise = t('oneByOne'), value, onChange }: TableSwitchProps) {
  const options = [
    { value: false, label: otherwise },
    { value: true, label: t('asTable') },
  ];
  return <Segmented label={label} options={options} value={value} onChange={onChange} />;
}
