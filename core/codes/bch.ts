import { InputError } from '../input-error';
import { codeFromChecks, type LinearCode } from './linear-code';
import { degree, divisibilityChecks } from './polynomial';

/** Primitive polynomials by m. That for m = 7 is the paper's. */
const FIELD_POLYNOMIALS: Readonly<Record<number, number>> = {
  2: 0x7,
  3: 0xb,
  4: 0x13,
  5: 0x25,
  6: 0x43,
  7: 0x91,
  8: 0x11d,
};

/** GF(2^m): `power[i]` is alpha^i for i below 2^m - 1, and `log` is its inverse. */
export function galoisField(m: number): { power: number[]; log: number[] } {
  const polynomial = FIELD_POLYNOMIALS[m];
  if (!polynomial) throw new InputError(`A BCH code needs a whole m from 2 to 8, not ${m}.`, 'm');
  const power: number[] = [];
  const log = new Array<number>(2 ** m).fill(0);
  for (let element = 1; power.length < 2 ** m - 1; ) {
    log[element] = power.length;
    power.push(element);
    element <<= 1;
    if (element >> m) element ^= polynomial;
  }
  return { power, log };
}

/** The generator of the narrow-sense BCH code: its roots are alpha^1 to alpha^2t and their conjugates. */
export function bchGenerator(m: number, t: number): bigint {
  const { power, log } = galoisField(m);
  const n = power.length;
  const most = (n - 1) / 2;
  if (!Number.isInteger(t) || t < 1 || t > most) {
    throw new InputError(`A BCH code of length ${n} needs a whole t from 1 to ${most}, not ${t}.`, 't');
  }
  const roots = new Set<number>();
  for (let first = 1; first <= 2 * t; first++) {
    for (let root = first; !roots.has(root); root = (2 * root) % n) roots.add(root);
  }
  let product = [1];
  for (const root of roots) {
    const shifted = [0, ...product];
    for (const [i, c] of product.entries()) if (c) shifted[i] ^= power[(log[c] + root) % n];
    product = shifted;
  }
  return product.reduceRight((sum, c) => (sum << 1n) | BigInt(c), 0n);
}

export function bchCode(m: number, t: number): LinearCode {
  const generator = bchGenerator(m, t);
  const n = 2 ** m - 1;
  const k = n - degree(generator);
  return codeFromChecks(`bch-${n}-${k}`, `BCH(${n},${k})`, divisibilityChecks(generator, n));
}

/** The BCH code followed by one overall parity bit. */
export function extendedBchCode(m: number, t: number): LinearCode {
  const { n, k, parityCheck } = bchCode(m, t);
  const checks = [...parityCheck.map((row) => [...row, 0]), new Array<number>(n + 1).fill(1)];
  return codeFromChecks(`ebch-${n + 1}-${k}`, `eBCH(${n + 1},${k})`, checks);
}

/** The m and the largest t that give a BCH code of this size. */
export function bchParameters(n: number, k: number): { m: number; t: number } | undefined {
  const m = Math.log2(n + 1);
  if (!FIELD_POLYNOMIALS[m]) return undefined;
  let found: { m: number; t: number } | undefined;
  for (let t = 1; 2 * t < n; t++) {
    const checks = degree(bchGenerator(m, t));
    if (checks > n - k) break;
    if (checks === n - k) found = { m, t };
  }
  return found;
}
