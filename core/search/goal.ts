import type { DesignPoint } from '../design-point';
import type { Costs } from '../explore/non-dominated';
import { obstacleOf } from '../fpga/fit';
import type { Metrics } from '../metrics';
import { type Prediction, predictedCost, termsOf } from './prediction';
import { costOf, limitEntries, type Quantities, type SearchMetric, toCost } from './quantities';
import type { SearchSpec } from './spec';

/** A figure that was not obtained misses its limit by this much: a factor of 20,000. */
const UNOBTAINED_MISS = 10;
/** Small, so that among such designs the limits still tell which is nearest. */
const OBSTACLE_MISS = 0.01;
/** Among designs that miss by as much, the objectives decide. */
const TIE_BREAK = 0.01;

/** How a design does, really or by prediction. */
export interface Standing {
  costs: number[];
  /** The sum of the costs beyond the limits; 0 for a design that fits. */
  miss: number;
}

/** A standing is of use only with every objective. */
export function fits({ costs, miss }: Standing): boolean {
  return miss === 0 && costs.every(Number.isFinite);
}

/** Smaller is nearer to fitting. */
export function distanceOf({ costs, miss }: Standing): number {
  let distance = miss;
  for (const cost of costs) distance += Number.isFinite(cost) ? TIE_BREAK * cost : UNOBTAINED_MISS;
  return distance;
}

/** One draw of every quantity's error, in standard deviations. */
export type Draw = Quantities;

/** Hypervolume then values a design that is certain to meet the limits at three times one that may not. */
const DOUBT_COST = 0.1;

/** The objectives and limits of a search, in cost space. */
export class Goal {
  /** The objectives, then the limited metrics. */
  private readonly keys: SearchMetric[];
  private readonly limits: Costs;
  private readonly objectiveCount: number;

  /**
   * `isDoubtful` tells the designs that are too close to a limit to call. Where it is given, being so counts
   * as one more cost, and the search then looks for the best certain design beside the best doubtful one.
   */
  constructor(
    { objectives, limits }: Pick<SearchSpec, 'objectives' | 'limits'>,
    private readonly isDoubtful?: (point: DesignPoint) => boolean,
  ) {
    const entries = limitEntries(limits);
    this.keys = [...objectives, ...entries.map(([key]) => key)];
    this.limits = entries.map(([key, limit]) => toCost(key, limit));
    this.objectiveCount = objectives.length;
  }

  measured(metrics: Metrics, point?: DesignPoint): Standing {
    const { costs, miss } = this.standing(
      this.keys.map((key) => costOf(key, metrics)),
      this.doubtOf(point),
    );
    // A design that cannot run on its FPGA does not fit, whatever its figures are.
    return { costs, miss: miss + (point && obstacleOf({ point, metrics }) ? OBSTACLE_MISS : 0) };
  }

  predicted(prediction: Prediction, point?: DesignPoint): Standing {
    return this.standing(
      this.keys.map((key) => predictedCost(prediction, key).mean),
      this.doubtOf(point),
    );
  }

  /** The standings that the prediction allows, one for each draw. */
  sampled(prediction: Prediction, draws: readonly Draw[], point?: DesignPoint): Standing[] {
    const doubt = this.doubtOf(point);
    const means = this.keys.map((key) => predictedCost(prediction, key).mean);
    const terms = this.keys.map((key) =>
      termsOf(key).map(([quantity, weight]) => ({ quantity, size: weight * prediction[quantity].deviation })),
    );
    return draws.map((draw) =>
      this.standing(
        means.map((mean, i) =>
          terms[i].reduce((cost, { quantity, size }) => cost + size * draw[quantity], mean),
        ),
        doubt,
      ),
    );
  }

  private doubtOf(point: DesignPoint | undefined): number | undefined {
    return this.isDoubtful && (point && this.isDoubtful(point) ? DOUBT_COST : 0);
  }

  private standing(all: Costs, doubt: number | undefined): Standing {
    let miss = 0;
    for (let i = 0; i < this.limits.length; i++) {
      const cost = all[this.objectiveCount + i];
      miss += Number.isFinite(cost) ? Math.max(0, cost - this.limits[i]) : UNOBTAINED_MISS;
    }
    const costs = all.slice(0, this.objectiveCount);
    if (doubt !== undefined) costs.push(doubt);
    return { costs, miss };
  }
}
