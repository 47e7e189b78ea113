import { isUnspacedRow, type TextRow } from './entries';
import type { Line } from './text-lines';

const DECIMAL_COMMA = /^[+-]?\d+,\d+(e[+-]?\d+)?$/i;

function unquoted(cell: string): string {
  return cell
    .trim()
    .replace(/^"([^"]*)"$|^'([^']*)'$/, '$1$2')
    .trim();
}

/** Spreadsheets write empty cells around a table. Those inside it stay, to be refused. */
function withoutMargins(cells: string[]): string[] {
  return cells.slice(cells.findIndex(Boolean), cells.findLastIndex(Boolean) + 1);
}

function splitCells(text: string): string[] {
  const quoted = text.match(/"[^"]*"/g);
  if (quoted?.length === 1 && quoted[0] === text) return splitCells(unquoted(text));
  // A bar sets blocks apart, as in H = [P | I].
  const spaced = text.replaceAll('|', ' ').trim();
  const words = spaced.split(/\s+/).map(unquoted);
  if (words.length > 1 && words.every((word) => DECIMAL_COMMA.test(word))) return words;
  const fields = spaced.replace(/"(\d+),(\d[^",]*)"/g, '$1.$2').split(',');
  return withoutMargins(fields.flatMap((field) => unquoted(field).split(/\s+/).map(unquoted)));
}

/** The rows on one line. A semicolon is a spreadsheet's delimiter between single values, else MATLAB's row end. */
export function splitRows({ number: line, text }: Line): TextRow[] {
  // Rules and Markdown's fences.
  if (/^[-=+|:_*\s]*$|^```/.test(text)) return [];
  const parts = withoutMargins(text.split(';').map((part) => part.trim()));
  const values = parts.map(unquoted);
  const isSingle = (value: string): boolean =>
    DECIMAL_COMMA.test(value) || !(/[\s,]/.test(value) || isUnspacedRow(value));
  const delimited = parts.length > 1 && values.filter(isSingle).length > parts.length / 2;
  const rows = delimited ? [withoutMargins(values)] : parts.map(splitCells);
  return rows.filter((cells) => cells.length > 0).map((cells) => ({ line, cells }));
}
