import type { BlerPoint } from '../evaluation';
import type { Tally } from './batch';

export type Interval = Pick<BlerPoint, 'bler' | 'low' | 'high'>;

const Z_95 = 1.959964;

/** With no error seen, a mean of weights up to `largestWeight` is below this with 95 % confidence. */
function upperBound(frames: number, largestWeight: number): Interval {
  const high = Math.min(1, -largestWeight * Math.expm1(Math.log(0.05) / frames));
  return { bler: high, low: 0, high };
}

/** Wilson's score interval. */
export function countInterval({ errors, frames }: Pick<Tally, 'errors' | 'frames'>): Interval {
  if (errors === 0) return upperBound(frames, 1);
  const bler = errors / frames;
  const centre = errors + Z_95 ** 2 / 2;
  const spread = Z_95 * Math.sqrt(errors * (1 - bler) + Z_95 ** 2 / 4);
  const scale = frames + Z_95 ** 2;
  return { bler, low: (centre - spread) / scale, high: errors === frames ? 1 : (centre + spread) / scale };
}

/** The number of equally weighted errors that would be as informative. */
export function effectiveErrors({ errors, errorWeight, errorWeightSquared }: Tally): number {
  return errors === 0 ? 0 : errorWeight ** 2 / errorWeightSquared;
}

/** A gamma distribution's quantile at z standard normal deviations, by Wilson and Hilferty's cube root. */
function gammaQuantile(mean: number, variance: number, z: number): number {
  const spread = Math.sqrt(Math.max(0, variance)) / mean / 3;
  return mean * (1 - spread ** 2 + z * spread) ** 3;
}

/**
 * Fay and Feuer's gamma interval for a sum of weighted counts. A run that has missed its rare heavy errors
 * is low in both mean and variance, so the upper end allows for one more error as heavy as any seen.
 */
export function weightedInterval(tally: Tally, largestWeight: number): Interval {
  const { errors, frames, errorWeight, errorWeightSquared, heaviestError } = tally;
  if (errors === 0) return upperBound(frames, largestWeight);
  const variance = errorWeightSquared - errorWeight ** 2 / frames;
  const rate = (sum: number): number => Math.min(1, sum / frames);
  return {
    bler: rate(errorWeight),
    low: rate(gammaQuantile(errorWeight, variance, -Z_95)),
    high: rate(gammaQuantile(errorWeight + heaviestError, variance + heaviestError ** 2, Z_95)),
  };
}

/** The farther end's distance from the estimate, as a share of it; Infinity for a mere bound. */
export function precisionOf({ bler, low, high }: Interval): number {
  return low === 0 ? Number.POSITIVE_INFINITY : Math.max(high - bler, bler - low) / bler;
}
