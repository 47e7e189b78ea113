import { InputError, quote } from '../input-error';
import { parseNumber } from '../parse-number';
import { bchCode, extendedBchCode } from './bch';
import { CODE_FAMILIES, type CodeFamily } from './code-families';
import { crcCode, parseCrcPolynomial } from './crc';
import { type LinearCode, MAX_CODE_LENGTH } from './linear-code';
import { polarCode } from './polar';
import { POLAR_CRCS, type PolarCrc, polar5gSpec } from './polar-5g';
import { randomCode } from './random-code';

/** A `family` and its fields, as `CODE_FAMILIES` lists them. Numbers may be given as people type them. */
export type CodeForm = Readonly<Record<string, unknown>>;

function wholeNumber(form: CodeForm, key: string, min: number, max: number): number {
  if (form[key] === undefined || form[key] === '') throw new InputError(`${key} is missing.`, key);
  const value = parseNumber(form[key], key);
  const nearest = Math.min(max, Math.max(min, Math.round(value)));
  if (value === nearest) return value;
  throw new InputError(`${key} must be a whole number from ${min} to ${max}, not ${value}.`, key, nearest);
}

function bchArguments(form: CodeForm): [m: number, t: number] {
  const m = wholeNumber(form, 'm', 2, 8);
  return [m, wholeNumber(form, 't', 1, 2 ** (m - 1) - 1)];
}

function buildPolar(form: CodeForm): LinearCode {
  const n = wholeNumber(form, 'n', 8, MAX_CODE_LENGTH);
  const nearest = 2 ** Math.round(Math.log2(n));
  if (n !== nearest)
    throw new InputError(`n must be a power of two such as ${nearest}, not ${n}.`, 'n', nearest);
  const crc = String(form.crc ?? 'crc11').toLowerCase();
  if (!Object.hasOwn(POLAR_CRCS, crc)) {
    throw new InputError(
      `crc must be one of ${Object.keys(POLAR_CRCS).join(', ')}, not ${quote(form.crc)}.`,
      'crc',
    );
  }
  const code = polarCode(polar5gSpec(n, wholeNumber(form, 'k', 1, n - 1), crc as PolarCrc));
  return crc === 'crc11' ? code : { ...code, id: `${code.id}-${crc}` };
}

const BUILDERS: Readonly<Record<CodeFamily['family'], (form: CodeForm) => LinearCode>> = {
  bch: (form) => bchCode(...bchArguments(form)),
  ebch: (form) => extendedBchCode(...bchArguments(form)),
  crc: (form) => crcCode(wholeNumber(form, 'n', 2, MAX_CODE_LENGTH), parseCrcPolynomial(form.polynomial)),
  polar: buildPolar,
  random: (form) => {
    const n = wholeNumber(form, 'n', 2, MAX_CODE_LENGTH);
    const seed = wholeNumber({ seed: form.seed ?? 1 }, 'seed', 0, 2 ** 32 - 1);
    return randomCode(n, wholeNumber(form, 'k', 1, n - 1), seed);
  },
};

/** The code that a form describes; `builtinCode` resolves its id. Throws an InputError that names the field. */
export function buildCode(form: CodeForm): LinearCode {
  const chosen = CODE_FAMILIES.find(({ family }) => family === form.family);
  if (!chosen) {
    const known = CODE_FAMILIES.map(({ family }) => family).join(', ');
    throw new InputError(`family must be one of ${known}, not ${quote(form.family)}.`, 'family');
  }
  const keys = chosen.fields.map(({ key }) => key);
  const stray = Object.keys(form).find(
    (key) => key !== 'family' && form[key] !== undefined && !keys.includes(key),
  );
  if (stray !== undefined) {
    throw new InputError(
      `A ${chosen.family} code takes ${keys.join(', ')}, not ${quote(stray)}.`,
      stray.slice(0, 64),
    );
  }
  return BUILDERS[chosen.family](form);
}
