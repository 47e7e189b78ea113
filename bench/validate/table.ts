import { MISSING } from '#core/format';

export type PointInput = Readonly<Record<string, string | number>>;

export function percent(error?: number): string {
  return error === undefined ? MISSING : `${error < 0 ? '' : '+'}${(100 * error).toFixed(1)} %`;
}

export function printRow(cells: readonly (string | number)[]): void {
  console.log(`| ${cells.join(' | ')} |`);
}

/** The numbered points, and then the head of a Markdown table whose first column is text. */
export function printHead(inputs: readonly PointInput[], columns: readonly string[]): void {
  for (const [i, input] of inputs.entries()) {
    const settings = Object.entries(input).map((entry) => entry.join('='));
    console.log(`${i + 1}. ${settings.join(' ')}`);
  }
  console.log();
  printRow(columns);
  printRow(columns.map((_, i) => (i === 0 ? '---' : '--:')));
}
