import { InputError } from '../input-error';

/** The sorted positions to flip, ascending; position 0 is the least reliable. */
export type Pattern = number[];

export type WeightOrder = 'hamming' | 'lwo' | 'ilwo';

/** What the flip of rank i in a pattern adds to its weight at position v. It never falls as i or v grows. */
const COST: Readonly<Record<WeightOrder, (i: number, v: number) => number>> = {
  hamming: () => 1,
  lwo: (_, v) => v + 1,
  ilwo: (i, v) => (i + 1) * (v + 1),
};

export function patternWeight(order: WeightOrder, pattern: readonly number[]): number {
  return pattern.reduce((sum, v, i) => sum + COST[order](i, v), 0);
}

/**
 * Shows `visit` every pattern on n positions by rising weight, until it returns false. Ties go to the
 * lower Hamming weight, then in lexicographic order. The array is reused between calls.
 */
export function visitPatterns(
  order: WeightOrder,
  n: number,
  visit: (pattern: readonly number[]) => boolean,
): void {
  const cost = COST[order];
  /** The weight of flips i to size - 1 when they are adjacent and start at `first`. */
  const runWeight = (i: number, size: number, first: number): number => {
    let sum = 0;
    for (let rank = i; rank < size; rank++) sum += cost(rank, first + rank - i);
    return sum;
  };
  const extend = (pattern: number[], i: number, from: number, weight: number): boolean => {
    const size = pattern.length;
    if (i === size) return visit(pattern);
    const heaviestRest = runWeight(i + 1, size, n - size + i + 1);
    for (let v = from; v <= n - size + i && runWeight(i, size, v) <= weight; v++) {
      if (cost(i, v) + heaviestRest < weight) continue;
      pattern[i] = v;
      if (!extend(pattern, i + 1, v + 1, weight - cost(i, v))) return false;
    }
    return true;
  };
  for (let weight = 1, heaviest = runWeight(0, n, 0); weight <= heaviest; weight++) {
    for (let size = 1; size <= n && runWeight(0, size, 0) <= weight; size++) {
      if (!extend(new Array<number>(size).fill(0), 0, 0, weight)) return;
    }
  }
}

/** `count` patterns: those of `lut`, then the others in weight order. */
export function buildSchedule(
  order: WeightOrder,
  n: number,
  count: number,
  lut: readonly Pattern[] = [],
): Pattern[] {
  if (count >= 2 ** n) throw new InputError(`${n} positions have fewer than ${count} patterns.`, 'qMax');
  const patterns = lut.slice(0, count);
  const taken = new Set(patterns.map(String));
  visitPatterns(order, n, (pattern) => {
    if (patterns.length < count && !taken.has(String(pattern))) patterns.push([...pattern]);
    return patterns.length < count;
  });
  return patterns;
}
