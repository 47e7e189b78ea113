import type { Frame } from '../channel';
import type { LinearCode } from '../codes/linear-code';
import type { Pattern } from '../schedules/weight-order';
import { sortingNetwork, sortPositions } from '../sorter';

export interface Decoded {
  found: boolean;
  /** N bits in natural order; the hard decision when nothing was found. */
  codeword: Uint8Array;
  /** 1 for the hard decision, plus the patterns tried. */
  queries: number;
}

/**
 * The decoder as the hardware computes it, bit for bit. Written to be plainly right, not fast.
 * `sorter` is a network of core/sorter.ts, or says whether the bitonic one is pruned.
 */
export function referenceDecoder(
  code: LinearCode,
  n: number,
  patterns: readonly Pattern[],
  sorter: Uint8Array | boolean,
): (frame: Frame) => Decoded {
  const network = typeof sorter === 'boolean' ? sortingNetwork(n, sorter) : sorter;
  const columns = Array.from({ length: n }, (_, j) =>
    code.parityCheck.reduce((column, row) => (column << 1n) | BigInt(row[j] ?? 0), 0n),
  );
  return ({ signs, magnitudes }) => {
    const codeword = signs.slice();
    const syndrome = columns.reduce((sum, column, j) => (signs[j] ? sum ^ column : sum), 0n);
    if (syndrome === 0n) return { found: true, codeword, queries: 1 };
    const order = sortPositions(network, magnitudes);
    const index = patterns.findIndex(
      (pattern) => pattern.reduce((sum, position) => sum ^ columns[order[position]], 0n) === syndrome,
    );
    if (index < 0) return { found: false, codeword, queries: patterns.length + 1 };
    for (const position of patterns[index]) codeword[order[position]] ^= 1;
    return { found: true, codeword, queries: index + 2 };
  };
}
