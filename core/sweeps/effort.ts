import { type DesignPoint, rowCount } from '../design-point';

/** The inputs of all parity trees in the paper's point B. */
const POINT_B_SIZE = 8192 * 44 * 128;

/**
 * A first guess at the seconds that a point takes. It only has to rank points sensibly: estimates are
 * scaled by how long recent points really took against this guess.
 */
export function guessSeconds(point: DesignPoint, synthesisOnly: boolean): number {
  const size = (point.qMax * rowCount(point) * point.n) / POINT_B_SIZE;
  return (6 + point.n / 3 + 60 * size) * (synthesisOnly ? 0.5 : 1);
}

/** Lower goes first: the smaller a request, the sooner its points run. */
export function priorityOfSize(pointCount: number): number {
  return 1 + Math.ceil(Math.log2(Math.max(1, pointCount)));
}
