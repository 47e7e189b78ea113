import { isPruningLossless } from '../sorter';
import { type Pattern, patternWeight, visitPatterns, type WeightOrder } from './weight-order';

/**
 * A schedule in five bytes a pattern. Pattern i, counted from 1, is the earlier pattern `prefixes[i]` plus
 * the flip `lasts[i]`, so its syndrome costs one XOR. Pattern 0 is empty. Threads share the arrays.
 */
export interface PackedSchedule {
  count: number;
  prefixes: Int32Array;
  lasts: Uint8Array;
  isPruningLossless: boolean;
}

export interface ScheduleRecipe {
  order: WeightOrder;
  n: number;
  /** At most this many patterns. */
  qMax: number;
  lut: readonly Pattern[];
  /** List-GRAND's limits on the order's weight and on the Hamming weight. */
  limits?: { weight: number; flips: number };
}

/** The patterns of `buildSchedule`, without an array for each. Every prefix of a LUT's pattern must precede it. */
export function packSchedule({ order, n, qMax, lut, limits }: ScheduleRecipe): PackedSchedule {
  const capacity = Math.min(qMax, 2 ** n - 1);
  const prefixes = new Int32Array(new SharedArrayBuffer(4 * (capacity + 1)));
  const lasts = new Uint8Array(new SharedArrayBuffer(capacity + 1));
  const slotBits = Math.ceil(Math.log2(capacity)) + 1;
  const slots = new Int32Array(2 ** slotBits);
  const inReliableHalf: Pattern[] = [];
  let count = 0;

  const slotOf = (prefix: number, last: number): number => {
    let slot = Math.imul((prefix << 8) | last, 0x9e3779b1) >>> (32 - slotBits);
    while (slots[slot] !== 0 && (prefixes[slots[slot]] !== prefix || lasts[slots[slot]] !== last)) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  };
  const add = (pattern: readonly number[]): boolean => {
    if (count === capacity || (limits && patternWeight(order, pattern) > limits.weight)) return false;
    if (limits && pattern.length > limits.flips) return true;
    let prefix = 0;
    for (let i = 0; i < pattern.length - 1; i++) {
      prefix = slots[slotOf(prefix, pattern[i])];
      if (prefix === 0) throw new Error(`The pattern ${pattern} is scheduled before its prefix.`);
    }
    const last = pattern[pattern.length - 1];
    const slot = slotOf(prefix, last);
    if (slots[slot] !== 0) return true;
    slots[slot] = ++count;
    prefixes[count] = prefix;
    lasts[count] = last;
    // One more than the half's single flips already settles whether pruning is lossless.
    if (last >= n / 2 && inReliableHalf.length <= n / 2) inReliableHalf.push([...pattern]);
    return true;
  };
  if (lut.every(add)) visitPatterns(order, n, add);
  return { count, prefixes, lasts, isPruningLossless: isPruningLossless(n, inReliableHalf) };
}
