import { limits } from '../../generated/facts';

/** Daily series as a model's table, in the forms that an import gives. */
export function tableOf(dates: readonly string[] | null | undefined, series: Record<string, readonly number[]>) {
  const columns = Object.entries<readonly (string | number)[]>({ ...(dates && { date: dates }), ...series });
  const days = [...(columns[0]?.[1] ?? []).keys()];
  if (days.length <= limits.row_objects) {
    return days.map((day) => Object.fromEntries(columns.map(([name, values]) => [name, values[day]])));
  }
  const lines = [columns.map(([name]) => name), ...days.map((day) => columns.map(([, values]) => values[day]))];
  return { text: lines.map((cells) => `${cells.join('\t')}\n`).join(''), header_line: 1, decimal: 'point' };
}
