// Which of the user's choices still hold when the sheet, the header or the file changes.
import type { Mapping, TableSource } from '../../generated/types';
import { sameData } from '../../state/model';

/** A way in which a file was read. */
export interface Precedent {
  settings: TableSource;
  mapping: Mapping;
}

export type Layout = Pick<TableSource, 'sheet' | 'header_line' | 'header_rows'>;

export const layoutOf = ({ sheet, header_line, header_rows }: TableSource) =>
  withoutEmpty({ sheet, header_line, header_rows });

/** Without what says nothing, so that equal choices compare equal. */
export function withoutEmpty(settings: TableSource): TableSource {
  const isEmpty = (value: unknown): boolean =>
    value == null || (typeof value === 'object' && Object.values(value).every(isEmpty));
  return Object.fromEntries(Object.entries(settings).filter(([, value]) => !isEmpty(value)));
}

function filtered<T>(entries: Record<string, T> | undefined, isKept: (key: string, value: T) => boolean) {
  return Object.fromEntries(Object.entries(entries ?? {}).filter(([key, value]) => isKept(key, value)));
}

/** A header serves one role, and a unit stays behind with the column that it was chosen for. */
export function withColumn(settings: TableSource, role: string, header: string | undefined): TableSource {
  const columns = filtered(settings.columns, (other, taken) => other !== role && (taken === '' || taken !== header));
  const units = filtered(settings.units, (other) => other !== role);
  return { ...settings, units, columns: header === undefined ? columns : { ...columns, [role]: header } };
}

/** The choices made under another sheet or header line, as far as their columns are among `headers`. */
export function underLayout({ settings, mapping }: Precedent, layout: Layout, headers: string[]): TableSource {
  const isSameSheet = (layout.sheet ?? mapping.sheet) === mapping.sheet;
  const isStillThere = (role: string) =>
    role === '*' ? isSameSheet : headers.includes(mapping.columns?.find((one) => one.role === role)?.header ?? '');
  const { sheet, header_line, header_rows, leave_out, keep, ...rest } = settings;
  return withoutEmpty({
    ...rest,
    ...layout,
    ...(isSameSheet && { leave_out, keep }),
    columns: filtered(settings.columns, (_, header) => header === '' || headers.includes(header)),
    units: filtered(settings.units, isStillThere),
    ignore: settings.ignore?.filter((header) => headers.includes(header)),
  });
}

function headersOf({ columns = [], unused = [] }: Mapping): string[] {
  return [...new Set([...columns.map(({ header = '' }) => header), ...unused])].sort();
}

/**
 * The choices made for an earlier file, if the one read as `mapping` has its headers. What belongs to one edition,
 * such as exchange rates, holds only for a file of the same name, and lines only if they still look like totals.
 */
export function forNextFile(earlier: Precedent, mapping: Mapping, name: string | undefined): TableSource | undefined {
  const isSameName = name !== undefined && name === earlier.mapping.file;
  const hasHeaders = earlier.mapping.header_rows !== 0;
  if (!(hasHeaders || isSameName) || !sameData(headersOf(earlier.mapping), headersOf(mapping))) return undefined;
  const { leave_out, lines, keep, year, as_of, rates, bad_rows, ...lasting } = earlier.settings;
  const leftOut = mapping.left_out?.flatMap((group) => group.lines) ?? [];
  const ofEdition = { year, as_of, rates, bad_rows, keep: keep?.filter((line) => leftOut.includes(line)) };
  return withoutEmpty({ ...lasting, ...(isSameName && ofEdition) });
}
