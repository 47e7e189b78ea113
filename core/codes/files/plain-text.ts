// Text without brackets: alist files, and dense matrices as text or CSV.
import { readAlist } from './alist';
import { chooseMatrix } from './choose-matrix';
import { cellValue, isBit, isUnspacedRow, rowsToBits, type TextRow } from './entries';
import { refusal } from './limits';
import { splitRows } from './split-rows';
import type { Line } from './text-lines';

interface Section {
  name: string;
  heading?: TextRow;
  /** The last line of text above the rows. */
  title?: TextRow;
  rows: TextRow[];
}

function isNumeric({ cells }: TextRow): boolean {
  return cells.every((cell) => !Number.isNaN(cellValue(cell)));
}

/** A damaged row must count as data, or it would pass for a title and the code would change unnoticed. */
function isData(row: TextRow): boolean {
  const bits = row.cells.filter((cell) => isBit(cell) || (cell.length >= 4 && isUnspacedRow(cell)));
  return isNumeric(row) || bits.length > row.cells.filter(Boolean).length / 2;
}

/** Whether these are 0, 1, 2, ... or 1, 2, 3, ... */
function countsUp(cells: readonly string[]): boolean {
  const first = cellValue(cells[0]);
  return isBit(cells[0]) && cells.every((cell, i) => cellValue(cell) === first + i);
}

/** `0,1,2,...` as pandas writes it, or `V1,V2,V3,...` as R does. No row of H looks like that. */
function isHeading({ cells }: TextRow): boolean {
  return cells.length > 2 && countsUp(cells.map((cell) => cell.replace(/^[a-z_]+/i, '')));
}

/** A dense matrix, perhaps with numbered rows and columns. */
function readTable({ rows, heading, title }: Section): number[][] {
  const firstColumn = rows.map(({ cells }) => cells[0]);
  const width = rows[0].cells.length;
  // A title with a cell for each column, and bits among them, is a badly damaged first row.
  if (title?.cells.length === width && title.cells.filter(isBit).length > 1)
    return rowsToBits([title, ...rows]);
  const isNumbered =
    width > 1 && countsUp(firstColumn) && (rows.length > 2 || heading?.cells.length === width - 1);
  const matrix = rowsToBits(
    isNumbered ? rows.map(({ line, cells }) => ({ line, cells: cells.slice(1) })) : rows,
  );
  if (!heading || heading.cells.length === matrix[0].length) return matrix;
  const problem = `the heading names ${heading.cells.length} columns, but the rows have ${matrix[0].length} entries.`;
  throw refusal(heading.line, problem);
}

/** Two numbers that are neither a row of two bits nor one of two groups of bits, as `1011 001` is. */
function startsWithSize(rows: readonly TextRow[]): boolean {
  const { cells } = rows[0];
  const isGroups = (row: TextRow): boolean => /^[01]{4,} [01]+$/.test(row.cells.join(' '));
  return cells.length === 2 && isNumeric(rows[0]) && !cells.every(isBit) && !rows.slice(0, 2).every(isGroups);
}

/** A dense matrix under a line that gives its size: rows and columns in either order, or n and k. */
function readSized([size, ...rows]: TextRow[]): number[][] {
  const matrix = rowsToBits(rows);
  const [first, second] = size.cells.map(cellValue);
  const n = matrix[0].length;
  const fits =
    first === n ? [second, n - second].includes(matrix.length) : second === n && first === matrix.length;
  if (fits) return matrix;
  const problem = `the size is given as ${first} and ${second}, but ${matrix.length} rows of ${n} entries follow.`;
  throw refusal(size.line, `${problem} The file may be truncated.`);
}

/** Parts the file at lines such as `H =`, which MATLAB and Octave print above each variable. */
function sections(lines: readonly Line[]): Section[] {
  const found: Section[] = [{ name: '', rows: [] }];
  for (const line of lines) {
    const [, name, rest] = /^(?!sep=)([a-z]\w*) *=([^a-z]*)$/i.exec(line.text) ?? [];
    const rows = splitRows(name ? { ...line, text: rest } : line);
    // `n = 63` is a remark, and `H = 1 0 1` the start of a matrix.
    if (name && rows[0]?.cells.length === 1 && !/^[01]{4}/.test(rows[0].cells[0])) continue;
    if (name) found.push({ name, rows: [] });
    const current = found[found.length - 1];
    for (const row of rows) {
      if (current.rows.length === 0 && isHeading(row)) current.heading = row;
      else if (current.rows.length > 0 || isData(row)) current.rows.push(row);
      else current.title = row;
    }
  }
  return found.filter(({ rows }) => rows.length > 0);
}

export function readPlainText(lines: readonly Line[]): number[][] {
  const candidates = sections(lines).map((section) => ({
    ...section,
    rowCount: section.rows.length,
    columnCount: section.rows[0].cells.join('').length,
  }));
  const section = chooseMatrix(candidates);
  const { rows } = section;
  if (!startsWithSize(rows)) return readTable(section);
  return rows.length === 1 || rows[1].cells.length === 2 ? readAlist(rows) : readSized(rows);
}
