// Matrices in brackets: MATLAB, JSON, and what NumPy and Sage print. One reader serves them all because
// JSON.parse cannot say on which line an entry is.
import { type InputError, quote } from '../../input-error';
import { type Candidate, chooseMatrix } from './choose-matrix';
import { rowsToBits, type TextRow } from './entries';
import { refusal } from './limits';
import type { Line } from './text-lines';

interface Token {
  line: number;
  text: string;
}

/** An opening bracket and what it encloses. */
interface Group extends Token {
  items: (Token | Group)[];
}

const TOKEN = /"[^"]*"|'\w+'|[[\]{}(),;:=']|[^\s[\]{}(),;:='"|]+/g;
const CLOSERS: Readonly<Record<string, string>> = { '[': ']', '{': '}' };
/** Calls that change only a matrix's type. */
const CONVERSIONS =
  /^((\w+\.)*(sparse|full|logical|double|u?int\d*|gf2?|(as)?array|(cs[rc]_)?matrix|tensor) *\( *(GF\(2\), *)?)*/i;
const LITERAL = /^([[{]|\.\.\.$|H\)|$)/;
const MAX_DEPTH = 32;
const LINE_END = '\n';

const isGroup = (item: Token): item is Group => 'items' in item;
const isAssignment = ({ text }: Token): boolean => text === '=' || text === ':';
const unquoted = ({ text }: Token): string => text.replace(/^["'](.*)["']$/, '$1').trim();

function parseGroups(lines: readonly Line[]): Group {
  const open: Group[] = [{ line: 1, text: '', items: [] }];
  for (const { number: line, text: content } of lines) {
    // MATLAB's three dots continue a row on the next line.
    const continued = content.endsWith('...');
    for (const text of (continued ? content.slice(0, -3) : content).match(TOKEN) ?? []) {
      const current = open[open.length - 1];
      if (text === '[' || text === '{') {
        const group: Group = { line, text, items: [] };
        current.items.push(group);
        if (open.push(group) > MAX_DEPTH) throw refusal(line, 'the brackets nest too deeply for a matrix.');
      } else if (text === ']' || text === '}') {
        if (CLOSERS[current.text] !== text) throw refusal(line, `this ${text} closes nothing.`);
        open.pop();
      } else current.items.push({ line, text });
    }
    if (!continued) open[open.length - 1].items.push({ line, text: LINE_END });
  }
  if (open.length === 1) return open[0];
  const { line, text } = open[open.length - 1];
  const last = lines.findLast((one) => one.text !== '')?.number ?? line;
  throw refusal(last, `the ${text} of line ${line} is never closed. The file may be truncated.`);
}

/** Rows that end at a semicolon or, if `linesAreRows`, with their line. */
function flatRows(items: readonly Token[], linesAreRows: boolean): TextRow[] {
  const rows: TextRow[] = [];
  let current: TextRow | undefined;
  let previous = '';
  for (const item of items) {
    const { line, text } = item;
    if (text === ';' || (text === LINE_END && linesAreRows)) current = undefined;
    else if (linesAreRows && /^["'][01 ]{2,}["']$/.test(text))
      rows.push({ line, cells: unquoted(item).split(/ +/) });
    else if (text === ',' ? previous === ',' : text !== LINE_END && text !== "'") {
      if (!current) {
        current = { line, cells: [] };
        rows.push(current);
      }
      current.cells.push(text === ',' ? '' : unquoted(item));
    }
    previous = text;
  }
  return rows;
}

function rowsOf({ items }: Group): TextRow[] {
  if (!items.some(isGroup)) return flatRows(items, true);
  return items.flatMap((item) => {
    if (isGroup(item)) return flatRows(item.items, false);
    return [',', ';', LINE_END].includes(item.text) ? [] : [{ line: item.line, cells: [item.text] }];
  });
}

interface Matrix {
  name: string;
  rows: TextRow[];
  /** An operator right after the closing bracket, such as MATLAB's transposition. */
  operator?: Token;
}

/** Whether the group holds named values, as a JSON object does, or is a list of such groups. */
function isRecord({ text, items }: Group): boolean {
  return (text === '{' && items.some(isAssignment)) || items.some((item) => isGroup(item) && isRecord(item));
}

function findMatrices({ items }: Group, found: Matrix[] = []): Matrix[] {
  let name = '';
  /** Sage and JSON Lines put each row in brackets of its own, with none around them all. */
  let rowByRow: Matrix | undefined;
  for (const [i, item] of items.entries()) {
    if (isAssignment(item) && i > 0) name = unquoted(items[i - 1]);
    else if (item.text === ';' || item.text === ',') name = '';
    if (!isGroup(item)) {
      if (item.text !== LINE_END && item.text !== ',') rowByRow = undefined;
    } else if (isRecord(item)) findMatrices(item, found);
    else {
      const rows = rowsOf(item);
      if (rowByRow && rows.length === 1) rowByRow.rows.push(rows[0]);
      else {
        const next = items[i + 1];
        found.push({ name, rows, operator: /^(['*+^-]|\.T$|\.$)/.test(next?.text ?? '') ? next : undefined });
        rowByRow = rows.length === 1 ? found[found.length - 1] : undefined;
      }
      name = '';
    }
  }
  return found;
}

/** Whether the numbers are in brackets. A title such as `Hamming [7,4]` above a plain table does not count. */
export function isBracketed(lines: readonly Line[]): boolean {
  let depth = 0;
  let seen = false;
  for (const { text } of lines) {
    if (depth === 0 && /^["']?\d[\d\s.,;e+"'|-]+$/i.test(text) && /[\s,;]|^[01]+$/.test(text)) return false;
    for (const character of text.replace(/"[^"]*"/g, '')) {
      if (character === '[' || character === '{') depth++;
      else if (character === ']' || character === '}') depth--;
      seen ||= depth > 0;
    }
  }
  return seen;
}

function expressionRefusal({ line, text }: Token): InputError {
  return refusal(
    line,
    `${quote(text)} is part of an expression, and those are not worked out. Write H itself.`,
  );
}

/** Refuses a script that computes H, where a literal that is only a part of H would be taken for it. */
function checkLiteral({ number: line, text }: Line): void {
  for (const { 0: target, 1: index, index: at } of text.matchAll(/\bH ?(\([^=]{0,80}\))? {0,20}=/g)) {
    const value = text.slice(at + target.length, at + 200).trim();
    if (index) throw expressionRefusal({ line, text: target });
    if (!LITERAL.test(value.replace(CONVERSIONS, ''))) throw expressionRefusal({ line, text: value });
  }
}

export function readBracketedText(lines: readonly Line[]): number[][] {
  for (const line of lines) checkLiteral({ ...line, text: line.text.replace(/"[^"]*"/g, '') });
  const candidates = findMatrices(parseGroups(lines)).map((matrix): Matrix & Candidate => ({
    ...matrix,
    rowCount: matrix.rows.length,
    columnCount: matrix.rows[0]?.cells.join('').length ?? 0,
  }));
  const { rows, operator } = chooseMatrix(candidates);
  if (operator) throw expressionRefusal(operator);
  return rowsToBits(rows);
}
