// A mapping in words, for the import, the form and the printed report.
import type { ColumnMapping, Kind, LeftOut, Mapping, TableSource, Unit } from '../generated/types';
import { common, defineText } from '../locales';
import { showDate } from './sample';

const t = defineText({
  currency: ['Currency', 'Valuta'],
  asset: ['Asset', 'Titolo'],
  value: ['Price or return', 'Prezzo o rendimento'],
  figures: ['Figures', 'Valori'],

  plain: ['as written', 'così come sono'],
  plainAmount: ['in whole units', 'in unità'],
  plainFraction: ['as fractions (0.05 is 5%)', 'in frazioni (0,05 è il 5%)'],
  plainYears: ['in years', 'in anni'],
  percent: ['in per cent', 'in percentuale'],
  per_mille: ['per mille', 'in per mille'],
  basis_points: ['in basis points', 'in punti base'],
  cents: ['in cents', 'in centesimi'],
  thousands: ['in thousands', 'in migliaia'],
  millions: ['in millions', 'in milioni'],
  billions: ['in billions', 'in miliardi'],
  quarters: ['in quarters', 'in trimestri'],
  months: ['in months', 'in mesi'],
  weeks: ['in weeks', 'in settimane'],
  days: ['in days', 'in giorni'],
  inCurrency: ['in {currency}', 'in {currency}'],
  day_first: ['day first', 'prima il giorno'],
  month_first: ['month first', 'prima il mese'],
  year_first: ['year first', 'prima l’anno'],

  byCells: ['Chosen by what its cells hold.', 'Scelta in base al contenuto delle celle.'],
  converted: ['It gives all rows in one currency.', 'Riporta tutte le righe in una sola valuta.'],
  rivals: ['Preferred to: {headers}.', 'Preferita a: {headers}.'],
  unit_title: ['The unit is from a title or a note.', 'L’unità viene da un titolo o da una nota.'],
  unit_neighbour: ['The unit is that of the other amounts.', 'L’unità è quella degli altri importi.'],
  unit_cells: ['The unit is from the cells’ own format.', 'L’unità viene dal formato delle celle.'],
  unit_size: ['The unit is judged by the size of the numbers.', 'L’unità è dedotta dalla grandezza dei numeri.'],

  sheet: ['Sheet: {sheet}.', 'Foglio: {sheet}.'],
  rowsRead: ['Rows read: {count}.', 'Righe lette: {count}.'],
  long_form: ['The file has a row for each date and asset.', 'Il file ha una riga per ogni data e titolo.'],
  dates_apart: [
    'Each asset has its own dates, which were joined.',
    'Ogni titolo ha le sue date, che sono state unite.',
  ],
  label: ['“{from}” means {to}.', '“{from}” vale {to}.'],
  rate: ['1 {currency} counts as {rate:plain}.', '1 {currency} vale {rate:plain}.'],
  year: ['The dates are of {year:plain}.', 'Le date sono del {year:plain}.'],
  asOf: ['Maturities are counted from {day}.', 'Le scadenze sono contate dal {day}.'],
  unused: ['Columns not used: {columns}.', 'Colonne non usate: {columns}.'],
  leftOut: ['Left out, {kind} ({count}): lines {lines}.', 'Escluse, {kind} ({count}): righe {lines}.'],
  leftOutOne: ['Left out, {kind}: line {lines}.', 'Esclusa, {kind}: riga {lines}.'],
  total: ['as a total or an average', 'come totale o media'],
  note: ['as a note', 'come nota'],
  repeated_header: ['as a repeated header', 'come intestazione ripetuta'],
  corporate_action: ['as a dividend or a split', 'come dividendo o frazionamento'],
  chosen: ['at your request', 'su tua richiesta'],
  bad_cell: ['for a bad cell', 'per una cella non valida'],
});

const MAX_LISTED = 20;

type Named = readonly { key: string; label: string }[];

export const listed = (items: readonly (string | number)[]) =>
  items.slice(0, MAX_LISTED).join(', ') + (items.length > MAX_LISTED ? ', …' : '');

export function roleLabel(role: string, columns: Named): string {
  const own = columns.find(({ key }) => key === role)?.label;
  if (own !== undefined) return own;
  if (role === 'currency' || role === 'asset' || role === 'value') return t(role);
  return role === '*' ? t('figures') : role === 'date' ? common('date') : role;
}

export function unitName(unit: Unit, kind?: Kind): string {
  if (unit !== 'plain') return t(unit);
  if (kind === 'fraction' || kind === 'return') return t('plainFraction');
  return t(kind === 'amount' ? 'plainAmount' : kind === 'years' ? 'plainYears' : 'plain');
}

export const dateOrderName = (order: NonNullable<TableSource['dates']>) => t(order);

/** What a column's header and unit do not say. */
export const notationOf = ({ currency, dates }: ColumnMapping) =>
  [currency && t('inCurrency', { currency }), dates && t(dates)].filter(Boolean).join(', ');

/** Why the column and its unit were taken, where that is not obvious. */
export function reasonsFor({ reason, rivals = [], unit, unit_from: from }: ColumnMapping): string {
  const isUnitInferred = unit !== 'plain' && from && from !== 'chosen' && from !== 'header';
  return [
    reason === 'cells' && t('byCells'),
    reason === 'converted' && t('converted'),
    rivals.length > 0 && t('rivals', { headers: listed(rivals) }),
    isUnitInferred && t(`unit_${from}`),
  ]
    .filter(Boolean)
    .join(' ');
}

export const describeLeftOut = ({ reason, count, lines }: LeftOut) =>
  count === 1
    ? t('leftOutOne', { kind: t(reason), lines: listed(lines) })
    : t('leftOut', { kind: t(reason), count, lines: listed(lines) });

export const describeUnused = ({ unused = [] }: Mapping) =>
  unused.length > 0 ? t('unused', { columns: listed(unused) }) : '';

export const describeLayout = ({ layout }: Mapping) =>
  layout === 'long_form' || layout === 'dates_apart' ? t(layout) : '';

function describeColumn(column: ColumnMapping, label: string, nameOf: (label: string) => string): string {
  const { header, unit = 'plain', labels = {} } = column;
  const how = [header, unit !== 'plain' && unitName(unit), notationOf(column)].filter(Boolean).join(', ');
  const meanings = Object.entries(labels).map(([from, to]) => t('label', { from, to: nameOf(to) }));
  return [`${label} ← ${how || '…'}.`, reasonsFor(column), ...meanings].filter(Boolean).join(' ');
}

/** A line for each thing that was decided, such as "Amount ← Gross loss, in thousands." */
export function describeMapping(
  mapping: Mapping,
  settings: TableSource,
  columns: readonly { key: string; label: string; options?: readonly { value: string; label: string }[] }[],
): string[] {
  const { sheet, rows = 0, columns: mapped = [], left_out: leftOut = [] } = mapping;
  const ofRole = (column: ColumnMapping) => {
    const options = columns.find(({ key }) => key === column.role)?.options;
    const nameOf = (label: string) => options?.find(({ value }) => value === label)?.label ?? label;
    return describeColumn(column, roleLabel(column.role ?? '', columns), nameOf);
  };
  // Assets and factors keep their own names, so those with one unit share a line.
  const others = mapped.filter(({ reason }) => reason === 'numbers');
  const ofUnit = (unit: Unit | undefined) => {
    const group = others.filter((column) => column.unit === unit);
    return describeColumn(
      { ...group[0], header: listed(group.map(({ header = '' }) => header)) },
      t('figures'),
      String,
    );
  };
  return [
    [sheet && t('sheet', { sheet }), describeLayout(mapping), t('rowsRead', { count: rows })].filter(Boolean).join(' '),
    ...new Set(mapped.filter(({ reason }) => reason !== 'numbers').map(ofRole)),
    ...[...new Set(others.map(({ unit }) => unit))].map(ofUnit),
    ...Object.entries(settings.rates ?? {}).map(([currency, rate]) => t('rate', { currency, rate })),
    settings.year ? t('year', { year: settings.year }) : '',
    settings.as_of ? t('asOf', { day: showDate(settings.as_of) }) : '',
    ...leftOut.map(describeLeftOut),
    describeUnused(mapping),
  ].filter(Boolean);
}
