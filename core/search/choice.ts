// Which point to evaluate next: the one expected to add most hypervolume within the limits.
import type { DesignPoint } from '../design-point';
import { nonDominated } from '../explore/non-dominated';
import type { Random } from '../random';
import { type Draw, distanceOf, fits, type Goal, type Standing } from './goal';
import { extremes, OpenRegion } from './hypervolume';
import type { Prediction } from './prediction';

export interface Option {
  point: DesignPoint;
  prediction: Prediction;
}

const DRAW_PAIRS = 32;
/** Every fourth pair is this much wider, since the predictor is sometimes more wrong than it knows. */
const WIDE_DRAW = 2;
/** The reference point lies beyond the front's worst costs by this share of its extent, so that its ends count. */
const REFERENCE_MARGIN = 0.2;
/** And by at least this cost, about 5 %, so that a front of one point has a volume. */
const LEAST_MARGIN = 0.05;
/** A design that is expected to come less than about 2 % nearer to the limits is not worth an evaluation. */
const LEAST_APPROACH = 0.02;

/** In opposite pairs. All options share them, so that luck favours none. */
export function drawErrors(random: Random): Draw[] {
  return Array.from({ length: DRAW_PAIRS }, (_, pair) => {
    const [area, period, energy, snr, steps] = [0, 1, 2, 3, 4].map(
      () => random.gaussian() * (pair % 4 ? 1 : WIDE_DRAW),
    );
    return [1, -1].map((sign) => ({
      area: sign * area,
      period: sign * period,
      energy: sign * energy,
      snr: sign * snr,
      // Searches that take more steps are both slower and fewer.
      averageCycles: sign * steps,
      averageBits: -sign * steps,
      // No technology has both, so they can share a draw.
      blockRams: sign * energy,
      cycles: 0,
      bits: 0,
    }));
  }).flat();
}

/** The option with the largest mean gain over the draws, if that is more than `least`. */
function bestBy(
  options: readonly Option[],
  goal: Goal,
  draws: readonly Draw[],
  gain: (standing: Standing) => number,
  least: number,
): Option | undefined {
  let best: Option | undefined;
  let most = least;
  for (const option of options) {
    const expected =
      goal.sampled(option.prediction, draws, option.point).reduce((sum, one) => sum + gain(one), 0) /
      draws.length;
    if (expected > most) [best, most] = [option, expected];
  }
  return best;
}

/** None if no draw of any option would improve on the designs that are `held`. */
export function mostImproving(
  options: readonly Option[],
  held: readonly Standing[],
  goal: Goal,
  draws: readonly Draw[],
): Option | undefined {
  const fitting = held.filter(fits).map(({ costs }) => costs);
  const predicted = options.map(({ prediction, point }) => goal.predicted(prediction, point));
  const likely = [...fitting, ...predicted.filter(fits).map(({ costs }) => costs)];
  // While nothing is even predicted to fit, any design that does is welcome.
  const span =
    likely.length > 0
      ? nonDominated(likely).map((index) => likely[index])
      : predicted.map(({ costs }) => costs).filter((costs) => costs.every(Number.isFinite));
  if (span.length === 0) return undefined;
  const front = nonDominated(fitting).map((index) => fitting[index]);
  const { best, worst } = extremes([...span, ...front]);
  const region = new OpenRegion(
    worst.map((cost, i) => cost + Math.max(LEAST_MARGIN, REFERENCE_MARGIN * (cost - best[i]))),
  );
  for (const costs of front) region.add(costs);
  return bestBy(options, goal, draws, ({ costs, miss }) => (miss === 0 ? region.gain(costs) : 0), 1e-12);
}

/** The option expected to come nearest to the limits. None if it would be hardly nearer than one that is `held`. */
export function mostNearing(
  options: readonly Option[],
  held: readonly Standing[],
  goal: Goal,
  draws: readonly Draw[],
): Option | undefined {
  if (held.length === 0) return bestBy(options, goal, draws, (one) => -distanceOf(one), -Infinity);
  const nearest = held.reduce((least, one) => Math.min(least, distanceOf(one)), Infinity);
  return bestBy(options, goal, draws, (one) => Math.max(0, nearest - distanceOf(one)), LEAST_APPROACH);
}
