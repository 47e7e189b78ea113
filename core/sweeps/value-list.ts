import { InputError, quote } from '../input-error';
import { parameterByKey, parseParameterValue } from '../parameters';
import { parseNumber } from '../parse-number';

export type ParameterValue = number | string | null;

export const MAX_SWEEP_POINTS = 10_000;

/** `4..8`, `0..512 +128`, `0..512 step 128` or `64..1024 x2`. */
const RANGE = /^(.+?)\.\.(.+?)(?:([x×*+]|step)(.+))?$/i;

function expandRange(text: string, field: string, powersOfTwo: boolean): number[] {
  // `2**6` and `1e+3` hold characters that would otherwise read as a step.
  const match = RANGE.exec(text.replaceAll('**', '^').replace(/(\d)e\+/gi, '$1e'));
  if (!match)
    throw new InputError(`${field}: ${quote(text)} is not a range such as 4..8 or 64..1024 x2.`, field);
  const [from, to] = [match[1], match[2]].map((end) => parseNumber(end, field));
  const multiplies = match[3] ? /[x×*]/i.test(match[3]) : powersOfTwo;
  const step = match[4] ? parseNumber(match[4], field) : multiplies ? 2 : 1;
  const refuse = (problem: string): InputError =>
    new InputError(`${field}: the range ${quote(text)} ${problem}.`, field);
  if (from > to) throw refuse(`runs backwards; write ${to}..${from}`);
  if (multiplies && (step <= 1 || from <= 0)) throw refuse('needs a factor above 1 and a start above 0');
  if (step <= 0) throw refuse('needs a step above 0');
  if (!match[3] && from < to && to - from < 1) throw refuse(`needs a step, as in ${from}..${to} +0.05`);
  const count =
    1 + Math.floor(1e-9 + (multiplies ? Math.log(to / from) / Math.log(step) : (to - from) / step));
  if (count > MAX_SWEEP_POINTS) throw refuse(`has ${count} values; the limit is ${MAX_SWEEP_POINTS}`);
  return Array.from({ length: count }, (_, i) =>
    Number((multiplies ? from * step ** i : from + i * step).toPrecision(12)),
  );
}

/** `1,024` and `8,192` are more likely one number than two; `64,128` is not. */
const GROUPED_THOUSANDS = /^([1-9]\d?,0\d\d|8,192|16,384|32,768|65,536)$/;
/** `5,6` may be two SNRs or one. */
const RISING_PAIR = /^[1-9],\d$/;
const DECIMAL_COMMA = /^[+-]?\d+(,\d+)?(e-?\d+)?$/i;

/** A comma with no space after it is a decimal mark in `0,75`, but parts the values of `64,128`. */
function splitAtCommas(item: string, field: string, isReal: boolean): string[] {
  const mayBeTwoReals = isReal && RISING_PAIR.test(item) && item[2] > item[0];
  if (!mayBeTwoReals && isReal && item.split(/\.\.|[x×*+]|step/i).every((part) => DECIMAL_COMMA.test(part)))
    return [item];
  if (mayBeTwoReals || GROUPED_THOUSANDS.test(item)) {
    const readings = `${item.replace(',', isReal ? '.' : '')} or ${item.replace(',', ', ')}`;
    throw new InputError(`${field}: ${quote(item)} is ambiguous; write ${readings}.`, field);
  }
  return item.split(',');
}

function splitItems(text: string, field: string, isReal: boolean): string[] {
  return text
    .trim()
    .replace(/\s+/g, ' ')
    .replace(/^\[(.*)\]$/, '$1')
    .replace(/ ?(\.{2,3}|…) ?/g, '..')
    .replace(/(?<=\d) ?([x×*+^/]|step) ?(?=[\d.*-])/gi, '$1')
    .split(/,? |;/)
    .flatMap((item) => splitAtCommas(item.replace(/,$/, ''), field, isReal))
    .filter((item) => item !== '');
}

/** Reads numbers and ranges as people type them: `5, 6, 6.5`, `4..8 +0.5` or `64..1024 x2`. */
export function parseNumberList(text: string, field: string): number[] {
  return splitItems(text, field, false).flatMap((item) =>
    item.includes('..') ? expandRange(item, field, false) : parseNumber(item, field),
  );
}

/**
 * The distinct values of one parameter, from a value, a text of values and ranges, or a list of these.
 * It is empty for blank input. A value that is valid in no design point is an InputError.
 */
export function parseValueList(key: string, input: unknown): ParameterValue[] {
  const parameter = parameterByKey(key);
  const isNumeric = parameter.type === 'integer' || parameter.type === 'real';
  const values = new Set<ParameterValue>();
  for (const entry of Array.isArray(input) ? input : [input]) {
    const items = typeof entry === 'string' ? splitItems(entry, key, parameter.type === 'real') : [entry];
    for (const item of items) {
      const isRange = isNumeric && typeof item === 'string' && item.includes('..');
      for (const value of isRange ? expandRange(item, key, parameter.powerOfTwo ?? false) : [item]) {
        values.add(parseParameterValue(key, value));
      }
      if (values.size > MAX_SWEEP_POINTS) {
        throw new InputError(`${key} has more than ${MAX_SWEEP_POINTS} values, which is the limit.`, key);
      }
    }
  }
  return [...values];
}
