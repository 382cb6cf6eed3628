// The output is Markdown, ready for docs/benchmarks.md.

export const milliseconds = (seconds: number) =>
  (seconds * 1000).toLocaleString('en', { maximumFractionDigits: seconds < 0.01 ? 2 : seconds < 0.1 ? 1 : 0 });
export const megabytes = (bytes: number) => (bytes / 1e6).toFixed(0);
export const times = (ratio: number) => `${ratio.toFixed(2)}×`;
export const percent = (fraction: number) => `${(fraction * 100).toFixed(4)}%`;
export const whole = (value: number) => Math.round(value).toLocaleString('en');

export const bestOf = ({ turns }: { turns: number }) => `best of ${turns}`;

export function printTable(title: string, header: string[], rows: string[][]): void {
  const widths = header.map((_, column) => Math.max(3, ...[header, ...rows].map((row) => row[column]!.length)));
  const line = (cells: string[]) =>
    `| ${cells.map((cell, column) => cell[column === 0 ? 'padEnd' : 'padStart'](widths[column]!)).join(' | ')} |`;
  const rule = widths.map((width, column) => (column === 0 ? '-'.repeat(width) : `${'-'.repeat(width - 1)}:`));
  console.log(['', `## ${title}`, '', ...[header, rule, ...rows].map(line), ''].join('\n'));
}

export function printTarget(target: string, measured: string, met: boolean): void {
  console.log(`- ${target}: ${measured}, ${met ? 'met' : 'MISSED'}.`);
}

/** A target that one timing be at least `least` times as quick as another. */
export function printLead(target: string, least: number, quick: { seconds: number }, slow: { seconds: number }): void {
  const lead = slow.seconds / quick.seconds;
  printTarget(`${target}, at least ${least}×`, times(lead), lead >= least);
}
