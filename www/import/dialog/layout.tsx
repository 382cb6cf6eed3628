import { useState } from 'preact/hooks';
import type { TablePreview, TableSource } from '../../generated/types';
import type { Layout } from '../reading/settings';
import { Sample } from '../sample';
import { dateOrderName } from '../words';
import { plainChoices, Select } from './controls';
import { t } from './text';

const HEADER_ROWS = ['1', '2', '3', '4'];
const DATE_ORDERS = ['day_first', 'month_first', 'year_first'] as const;
const SHOWN_ROWS = 5;
const NO_HEADER = 'none';

interface LayoutProps {
  preview: TablePreview;
  settings: TableSource;
  change: (settings: TableSource) => void;
  changeLayout: (layout: Layout) => void;
}

export function SheetChoice({ preview: { sheets }, settings, changeLayout }: LayoutProps) {
  if (!sheets || sheets.names.length < 2) return null;
  return (
    <div class="table-choices">
      <label>
        <span>{t('sheet')}</span>
        <Select
          name="sheet"
          value={settings.sheet ?? sheets.chosen}
          options={plainChoices(sheets.names)}
          onChange={(sheet) => changeLayout({ sheet })}
        />
      </label>
    </div>
  );
}

export const isLayoutAmbiguous = ({ problem, questions }: TablePreview) =>
  Boolean(problem) || questions.some(({ problem }) => problem.code === 'missing_column');

export function FileLines({ preview: { lines, mapping } }: { preview: TablePreview }) {
  const start = Math.max(
    0,
    lines.findIndex(({ line }) => line === mapping.header_line),
  );
  const end = start + (mapping.header_rows ?? 0);
  const shown = lines.slice(0, end + SHOWN_ROWS);
  return (
    <Sample
      label={t('asItStands')}
      rows={shown.map(({ cells }) => cells)}
      lines={shown.map(({ line }) => line)}
      stressed={lines.slice(start, end).map(({ line }) => line)}
    />
  );
}

/** The file's first lines, and how its header, numbers and dates are written. It unfolds when that is in doubt. */
export function FileLayout({ preview, settings, change, changeLayout }: LayoutProps) {
  const { lines, mapping, roles } = preview;
  const [isOpen, setOpen] = useState(false);
  const headerLine = settings.header_rows === 0 ? undefined : (settings.header_line ?? mapping.header_line);
  const headerRows = settings.header_rows ?? (mapping.header_rows || 1);
  const sheet = settings.sheet ?? preview.sheets?.chosen;
  const chooseLine = (line: string) =>
    changeLayout(line === NO_HEADER ? { sheet, header_rows: 0 } : { sheet, header_line: Number(line) });
  const automatic = { value: '', label: t('automatic') };

  return (
    <details
      class="table-layout"
      open={isOpen || isLayoutAmbiguous(preview)}
      onToggle={(event) => setOpen(event.currentTarget.open)}
    >
      <summary>{t('layout')}</summary>
      <div class="table-choices">
        <label>
          <span>{t('headerLine')}</span>
          <Select
            name="header_line"
            value={String(headerLine ?? NO_HEADER)}
            options={[
              { value: NO_HEADER, label: t('noHeader') },
              ...lines.map(({ line, cells }) => ({
                value: String(line),
                label: `${line}: ${cells.join(' · ').slice(0, 50)}`,
              })),
            ]}
            onChange={chooseLine}
          />
        </label>
        {headerLine != null && (
          <label>
            <span>{t('headerRows')}</span>
            <Select
              name="header_rows"
              value={String(headerRows)}
              options={plainChoices(HEADER_ROWS)}
              onChange={(rows) => changeLayout({ sheet, header_line: headerLine, header_rows: Number(rows) })}
            />
          </label>
        )}
        <label>
          <span>{t('decimal')}</span>
          <Select
            name="decimal"
            value={settings.decimal ?? ''}
            options={[automatic, { value: 'point', label: t('point') }, { value: 'comma', label: t('comma') }]}
            onChange={(mark) => change({ ...settings, decimal: (mark || null) as TableSource['decimal'] })}
          />
        </label>
        {roles.some(({ kind }) => kind === 'date' || kind === 'years') && (
          <label>
            <span>{t('dates')}</span>
            <Select
              name="dates"
              value={settings.dates ?? ''}
              options={[automatic, ...DATE_ORDERS.map((value) => ({ value, label: dateOrderName(value) }))]}
              onChange={(order) => change({ ...settings, dates: (order || null) as TableSource['dates'] })}
            />
          </label>
        )}
      </div>
      <FileLines preview={preview} />
    </details>
  );
}
