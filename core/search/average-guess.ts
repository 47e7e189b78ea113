import { noiseSigma } from '../channel';
import type { CodeSize } from '../codes/linear-code';
import { type DesignPoint, operatingSnrDb } from '../design-point';
import { gaussianTail } from '../error-rate/gaussian';
import { averageCycles, type FrameCycles, promisedPace } from '../pace';

/** The share of searches that go past pattern i falls about as i to this power. */
const FALL = 0.9;

/** A first figure for a point's average cycles at its operating SNR. It is exact where the pace is fixed. */
export function guessAverageCycles(point: DesignPoint, { n, k }: CodeSize): FrameCycles {
  const { qMax, qS } = point;
  const searched = 1 - (1 - gaussianTail(1 / noiseSigma(operatingSnrDb(point), k / n))) ** n;
  const patternsUpTo = (count: number): number => (1 + count) ** (1 - FALL) / (1 - FALL);
  const laterSteps = (searched * (patternsUpTo(qMax - qS / 2) - patternsUpTo(qS / 2))) / qS;
  return averageCycles(promisedPace(point), [searched, laterSteps]);
}
