import type { Pattern } from './schedules/weight-order';

/**
 * The bitonic network of orbgrand_sorter.sv, as pairs (low, high) in the order applied. Every unit
 * sorts upwards and swaps only when low > high, so padding in the last positions never moves.
 */
export function sortingNetwork(n: number, pruned: boolean): Uint8Array {
  const pairs: number[] = [];
  for (let size = 2; size <= n; size *= 2) {
    for (let span = size; span >= 2; span /= 2) {
      const firstOfMerge = span === size;
      const end = pruned && size === n && !firstOfMerge ? n / 2 : n;
      for (let low = 0; low < end; low++) {
        const high = low ^ (firstOfMerge ? span - 1 : span / 2);
        if (low < high) pairs.push(low, high);
      }
    }
  }
  return Uint8Array.from(pairs);
}

/** The insertion sorter of the serial decoder, in the same form. It swaps only neighbours, so ties keep their order. */
export function insertionNetwork(n: number): Uint8Array {
  const pairs: number[] = [];
  for (let newest = 1; newest < n; newest++)
    for (let high = newest; high > 0; high--) pairs.push(high - 1, high);
  return Uint8Array.from(pairs);
}

/** The natural position at each sorted position, least reliable first, with ties as the hardware breaks them. */
export function sortPositions(network: Uint8Array, magnitudes: ArrayLike<number>): Uint8Array {
  const order = Uint8Array.from({ length: magnitudes.length }, (_, j) => j);
  for (let i = 0; i < network.length; i += 2) {
    const low = order[network[i]];
    const high = order[network[i + 1]];
    if (magnitudes[low] > magnitudes[high]) {
      order[network[i]] = high;
      order[network[i + 1]] = low;
    }
  }
  return order;
}

/** Whether the same set of words is tried whatever the order within the most reliable half. */
export function isPruningLossless(n: number, patterns: readonly Pattern[]): boolean {
  const touching = patterns.filter((pattern) => pattern[pattern.length - 1] >= n / 2);
  return touching.length === 0 || (touching.length === n / 2 && touching.every(({ length }) => length === 1));
}

export function isSorterPruned(
  sorter: 'auto' | 'full' | 'pruned',
  n: number,
  patterns: readonly Pattern[],
): boolean {
  return sorter === 'auto' ? isPruningLossless(n, patterns) : sorter === 'pruned';
}
