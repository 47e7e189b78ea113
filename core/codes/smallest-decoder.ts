import type { CodeSize } from './linear-code';

const SMALLEST_N = 8;

/** The smallest N that fits the code, and the largest R_min that fits it at that N. */
export function smallestDecoder({ n, k }: Pick<CodeSize, 'n' | 'k'>): { n: number; rMin: number } {
  const length = Math.max(SMALLEST_N, 2 ** Math.ceil(Math.log2(n)));
  return { n: length, rMin: 1 - (n - k) / length };
}
