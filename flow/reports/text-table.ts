export type Row = (string | number)[];

/** Four significant digits, or a whole number with its thousands marked. */
export function figure(value: number): string {
  if (Math.abs(value) >= 1000 || Number.isInteger(value)) return Math.round(value).toLocaleString('en');
  return Math.abs(value) < 1e-3 ? value.toExponential(2) : value.toPrecision(4);
}

/** Aligned columns: those that hold numbers to the right. */
export function textTable(rows: readonly Row[]): string {
  const cells = rows.map((row) => row.map((value) => (typeof value === 'number' ? figure(value) : value)));
  const columns = (cells[0] ?? []).map((_, i) => ({
    width: Math.max(...cells.map((row) => row[i].length)),
    isNumeric: rows.some((row) => typeof row[i] === 'number'),
  }));
  const pad = (text: string, i: number): string =>
    columns[i].isNumeric ? text.padStart(columns[i].width) : text.padEnd(columns[i].width);
  return cells.map((row) => row.map(pad).join('  ').trimEnd()).join('\n');
}
