import { Random } from '../random';
import type { LinearCode } from './linear-code';

/** H = [P | I] with every bit of P a fair coin. Stored results name it by its seed, so the draw must not change. */
export function randomCode(n: number, k: number, seed: number): LinearCode {
  const random = new Random(seed);
  const parityCheck = Array.from({ length: n - k }, (_, i) =>
    Array.from({ length: n }, (_, j) => (j < k ? random.below(2) : Number(j - k === i))),
  );
  return { id: `random-${n}-${k}-${seed}`, name: `Random(${n},${k}) seed ${seed}`, n, k, parityCheck };
}
