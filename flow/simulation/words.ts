import type { Frame } from '#core/channel';
import type { LinearCode } from '#core/codes/linear-code';
import { type DesignPoint, rowCount } from '#core/point-fields';
import type { Pattern } from '#core/schedules/weight-order';

// Port values as arrays of bits, bit 0 first.

const HEX_DIGITS = Buffer.from('0123456789abcdef');

export function toHex(bits: ArrayLike<number>): string {
  const text = Buffer.allocUnsafe(Math.ceil(bits.length / 4));
  for (let i = 0, digit = 0; i < bits.length; i++) {
    digit = (i & 3 ? digit : 0) | (bits[i] << (i & 3));
    text[text.length - 1 - (i >> 2)] = HEX_DIGITS[digit];
  }
  return text.toString('latin1');
}

export function numberBits(value: number, width: number): number[] {
  return Array.from({ length: width }, (_, i) => (value >> i) & 1);
}

/** The value of `llr_i`. */
export function llrBits({ signs, magnitudes }: Frame, b: number): Uint8Array {
  const bits = new Uint8Array(signs.length * b);
  for (let j = 0; j < signs.length; j++) {
    for (let i = 0; i < b - 1; i++) bits[j * b + i] = (magnitudes[j] >> i) & 1;
    bits[j * b + b - 1] = signs[j];
  }
  return bits;
}

/** The contents of the H memory, with unused rows and columns zero. */
export function hMemoryRows(code: LinearCode, n: number, rows: number): Uint8Array[] {
  return Array.from({ length: rows }, (_, r) =>
    Uint8Array.from({ length: n }, (__, j) => code.parityCheck[r]?.[j] ?? 0),
  );
}

export function patternBits(pattern: Pattern, n: number): Uint8Array {
  const bits = new Uint8Array(n);
  for (const position of pattern) bits[position] = 1;
  return bits;
}

/** The rows of each memory that a decoder may have, by the name that the RTL gives it. */
export function memoryContents(
  { point, patterns }: { point: Pick<DesignPoint, 'n' | 'rMin'>; patterns: readonly Pattern[] },
  code: LinearCode,
): Record<string, Uint8Array[]> {
  const h = hMemoryRows(code, point.n, rowCount(point));
  return {
    h,
    hColumns: Array.from(h[0], (_, j) => Uint8Array.from(h, (row) => row[j])),
    patterns: patterns.map((pattern) => patternBits(pattern, point.n)),
  };
}
