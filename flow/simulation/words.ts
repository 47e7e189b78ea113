import type { Frame } from '#core/channel';
import type { LinearCode } from '#core/codes/linear-code';
import type { Pattern } from '#core/schedules/weight-order';

// Port values as arrays of bits, bit 0 first.

export function toHex(bits: ArrayLike<number>): string {
  let text = '';
  for (let i = 0; i < bits.length; i += 4) {
    text = (bits[i] | (bits[i + 1] << 1) | (bits[i + 2] << 2) | (bits[i + 3] << 3)).toString(16) + text;
  }
  return text;
}

export function numberBits(value: number, width: number): number[] {
  return Array.from({ length: width }, (_, i) => (value >> i) & 1);
}

/** The value of `llr_i`. */
export function llrBits({ signs, magnitudes }: Frame, b: number): Uint8Array {
  const bits = new Uint8Array(signs.length * b);
  for (const [j, sign] of signs.entries()) {
    for (let i = 0; i < b - 1; i++) bits[j * b + i] = (magnitudes[j] >> i) & 1;
    bits[j * b + b - 1] = sign;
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
