import { architectureOf } from '../architectures/index';
import type { DesignPoint } from '../design-point';
import { fpgaOf } from '../fpga/families';

/**
 * A first guess at the seconds that a point takes. It only has to rank points sensibly: estimates are
 * scaled by how long recent points really took against this guess.
 */
export function guessSeconds(point: DesignPoint, synthesisOnly: boolean): number {
  // Routing takes about a second for every two bits of the code, where the design fits at all.
  const routing = fpgaOf(point)?.routed ? point.n / 2 : 0;
  return architectureOf(point).costs.evaluationSeconds(point) * (synthesisOnly ? 0.5 : 1) + routing;
}

/** Lower goes first: a single point, and then requests by the work that they hold. */
export function priorityOf(guessedSeconds: readonly number[]): number {
  const total = guessedSeconds.reduce((sum, seconds) => sum + seconds, 0);
  return guessedSeconds.length <= 1 ? 1 : 2 + Math.floor(Math.log2(1 + total));
}
