// Text without brackets: alist files, and dense matrices as text or CSV.
import { readAlist } from './alist';
import { chooseMatrix } from './choose-matrix';
import { cellValue, isBit, isUnspacedRow, rowsToBits, type TextRow } from './entries';
import { refusal } from './limits';
import { splitRows } from './split-rows';
import type { Line } from './text-lines';

function isNumeric({ cells }: TextRow): boolean {
  return cells.every((cell) => !Number.isNaN(cellValue(cell)));
}

/** A damaged row must count as data, or it would pass for a title and the code would change unnoticed. */
function isData(row: TextRow): boolean {
  const bits = row.cells.filter((cell) => isBit(cell) || (cell.length >= 4 && isUnspacedRow(cell)));
  return isNumeric(row) || bits.length > row.cells.filter(Boolean).length / 2;
}

/** Whether these are 0, 1, 2, ... or 1, 2, 3, ..., which no row or column of H can be. */
function isNumbering(cells: readonly string[]): boolean {
  const first = cellValue(cells[0]);
  return cells.length > 2 && isBit(cells[0]) && cells.every((cell, i) => cellValue(cell) === first + i);
}

/** Drops the column and row numbers that pandas and R write. */
function withoutNumbering(rows: TextRow[]): TextRow[] {
  const body = rows.length > 1 && isNumbering(rows[0].cells) ? rows.slice(1) : rows;
  const numbered =
    isNumbering(body.map(({ cells }) => cells[0])) ||
    (body !== rows && body.every(({ cells }) => cells.length === rows[0].cells.length + 1));
  return numbered && body.every(({ cells }) => cells.length > 1)
    ? body.map(({ line, cells }) => ({ line, cells: cells.slice(1) }))
    : body;
}

function isSizeLine(row: TextRow): boolean {
  const { cells } = row;
  return cells.length === 2 && isNumeric(row) && !cells.every(isBit) && !/^[01]{4,}$/.test(cells[0]);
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
function sections(lines: readonly Line[]): { name: string; rows: TextRow[] }[] {
  const found = [{ name: '', rows: [] as TextRow[] }];
  for (const line of lines) {
    const [, name, rest] = /^(?!sep=)([a-z]\w*) *=([^a-z]*)$/i.exec(line.text) ?? [];
    const rows = splitRows(name ? { ...line, text: rest } : line);
    // `n = 63` is a remark, and `H = 1 0 1` the start of a matrix.
    if (name && rows[0]?.cells.length === 1 && !/^[01]{4}/.test(rows[0].cells[0])) continue;
    if (name) found.push({ name, rows: [] });
    const current = found[found.length - 1].rows;
    for (const row of rows) if (current.length > 0 || isData(row)) current.push(row);
  }
  return found.filter(({ rows }) => rows.length > 0);
}

export function readPlainText(lines: readonly Line[]): number[][] {
  const candidates = sections(lines).map((section) => ({
    ...section,
    rowCount: section.rows.length,
    columnCount: section.rows[0].cells.join('').length,
  }));
  const { rows } = chooseMatrix(candidates);
  if (!isSizeLine(rows[0])) return rowsToBits(withoutNumbering(rows));
  return rows.length === 1 || rows[1].cells.length === 2 ? readAlist(rows) : readSized(rows);
}
