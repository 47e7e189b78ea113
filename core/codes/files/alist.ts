// MacKay's alist: n and m; the largest weights; each column's and each row's weight; then the ones of each
// column and of each row, counted from 1 and perhaps padded with zeros.
import { quote } from '../../input-error';
import { cellValue, type TextRow } from './entries';
import { checkMatrixSize, refusal } from './limits';

interface NumberLine {
  line: number;
  values: number[];
}

type Kind = 'column' | 'row';

class AlistLines {
  private position = 0;

  constructor(private readonly rows: readonly TextRow[]) {}

  peek(): TextRow | undefined {
    return this.rows[this.position];
  }

  take(expected: string): NumberLine {
    const row = this.rows[this.position++];
    if (!row) {
      const last = this.rows[this.rows.length - 1].line;
      throw refusal(last, `the alist ends before ${expected}. The file may be truncated.`);
    }
    const values = row.cells.map(cellValue);
    const bad = values.findIndex((value) => !Number.isSafeInteger(value) || value < 0);
    if (bad >= 0) throw refusal(row.line, `${quote(row.cells[bad])} in ${expected} is not a whole number.`);
    return { line: row.line, values };
  }
}

/** Some writers wrap the weights over several lines. */
function readWeights(lines: AlistLines, kind: Kind, count: number, largest: number): number[] {
  const first = lines.take(`the ${kind} weights`);
  let weights = first.values;
  while (weights.length < count) weights = weights.concat(lines.take(`the last ${kind} weight`).values);
  if (weights.length > count) {
    throw refusal(first.line, `the alist has ${count} ${kind}s, but ${first.values.length} ${kind} weights.`);
  }
  const heavy = weights.findIndex((weight) => weight > largest);
  if (heavy < 0) return weights;
  throw refusal(
    first.line,
    `${kind} ${heavy + 1} has weight ${weights[heavy]}, above the stated largest of ${largest}.`,
  );
}

function readLists(lines: AlistLines, kind: Kind, weights: readonly number[], limit: number): NumberLine[] {
  const other = kind === 'column' ? 'row' : 'column';
  return weights.map((weight, i) => {
    const name = `${kind} ${i + 1}`;
    const next = lines.peek();
    // Unpadded, an empty list is a blank line, and those are gone.
    if (weight === 0 && !next?.cells.every((cell) => cellValue(cell) === 0))
      return { line: next?.line ?? 0, values: [] };
    const { line, values: padded } = lines.take(`the list of ${name}`);
    const values = padded.filter((value) => value > 0);
    if (values.length !== weight) {
      const zeroBased = padded.length >= weight && padded[0] === 0 && values.length === weight - 1;
      const hint = zeroBased ? ' Positions count from 1.' : lines.peek() ? '' : ' The file may be truncated.';
      throw refusal(line, `${name} lists ${values.length} ${other}s, but its weight is ${weight}.${hint}`);
    }
    const outside = values.find((value) => value > limit);
    if (outside) throw refusal(line, `${name} lists ${other} ${outside}, but there are only ${limit}.`);
    if (new Set(values).size < weight) throw refusal(line, `${name} lists a ${other} twice.`);
    return { line, values };
  });
}

/** Refuses a one that is in `lists` and not in `others`. */
function checkListedInBoth(kind: Kind, lists: readonly NumberLine[], others: readonly NumberLine[]): void {
  const other = kind === 'column' ? 'row' : 'column';
  const sets = others.map(({ values }) => new Set(values));
  for (const [i, { line, values }] of lists.entries()) {
    const lone = values.find((value) => !sets[value - 1].has(i + 1));
    if (!lone) continue;
    const where = others[lone - 1].values.length > 0 ? ` (line ${others[lone - 1].line})` : '';
    const detail = `${kind} ${i + 1} lists ${other} ${lone}, but ${other} ${lone}${where} does not list ${kind} ${i + 1}`;
    throw refusal(line, `the alist's two halves disagree: ${detail}.`);
  }
}

export function readAlist(textRows: readonly TextRow[]): number[][] {
  const lines = new AlistLines(textRows);
  const size = lines.take('the size');
  const [n, m] = size.values;
  if (n === 0 || m === 0) throw refusal(size.line, `the alist has ${n} columns and ${m} rows.`);
  checkMatrixSize(size.line, m, n);
  const [heaviestColumn, heaviestRow] = lines.take('the largest weights').values;
  const columnWeights = readWeights(lines, 'column', n, heaviestColumn);
  const rowWeights = readWeights(lines, 'row', m, heaviestRow);
  const columns = readLists(lines, 'column', columnWeights, m);
  const rows = readLists(lines, 'row', rowWeights, n);
  const extra = lines.peek();
  if (extra) throw refusal(extra.line, `the alist goes on after its ${n} columns and ${m} rows.`);
  checkListedInBoth('row', rows, columns);
  checkListedInBoth('column', columns, rows);
  return rows.map(({ values }) => {
    const row = new Array<number>(n).fill(0);
    for (const column of values) row[column - 1] = 1;
    return row;
  });
}
