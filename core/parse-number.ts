import { InputError, quote } from './input-error';

const DECIMAL = /^[+-]?(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d+)?$/i;
/** `8,192` is 8192 in English and 8.192 in German. */
const AMBIGUOUS_COMMA = /^[+-]?[1-9]\d{0,2},\d{3}$/;

function parseDecimal(text: string): number {
  return DECIMAL.test(text.trim()) ? Number(text.replace(',', '.')) : Number.NaN;
}

function parsePower(text: string): number {
  const [base, exponent, ...rest] = text.split(/\^|\*\*/);
  if (rest.length > 0) return Number.NaN;
  return exponent === undefined ? parseDecimal(base) : parseDecimal(base) ** parseDecimal(exponent);
}

function parseFraction(text: string): number {
  const [numerator, denominator, ...rest] = text.split('/');
  if (rest.length > 0) return Number.NaN;
  return denominator === undefined ? parsePower(numerator) : parsePower(numerator) / parsePower(denominator);
}

/** Reads a number as people type it: `8192`, `2^13`, `1/128`, `0,75` or `1e-5`. */
export function parseNumber(value: unknown, field: string): number {
  if (typeof value === 'number' && Number.isFinite(value)) return value;
  if (typeof value === 'string' && value.length <= 64) {
    const text = value.normalize('NFC').replaceAll('\u2212', '-').trim();
    if (AMBIGUOUS_COMMA.test(text)) {
      const readings = `${text.replace(',', '')} or ${text.replace(',', '.')}`;
      throw new InputError(`${field}: ${quote(text)} is ambiguous; write ${readings}.`, field);
    }
    const parsed = parseFraction(text);
    if (Number.isFinite(parsed)) return parsed;
  }
  throw new InputError(`${field} must be a number such as 64, 2^13 or 3/4, not ${quote(value)}.`, field);
}
