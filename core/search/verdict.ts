// What a search has found. Only evaluated, verified points enter here; no prediction does.
import { nonDominated } from '../explore/non-dominated';
import { type Candidate, competes } from '../explore/pareto';
import type { Metrics } from '../metrics';
import { distanceOf, fits, Goal } from './goal';
import { limitEntries, meetsLimit, type SearchMetric } from './quantities';
import type { SearchSpec } from './spec';

export interface Miss {
  metric: SearchMetric;
  limit: number;
  /** The nearest design's figure; null if it was not obtained. */
  value: number | null;
  /** Whether another evaluated design meets this limit, while it misses others. */
  metByOthers: boolean;
}

export interface Verdict<T> {
  /** Of the designs within the limits, best first in the first objective. */
  front: T[];
  /** The front's best balance: the least sum of costs, which is the least product of the objectives. */
  recommended: T | null;
  /** Only while nothing fits. */
  nearest: { design: T; misses: Miss[] } | null;
}

function leastBy<T>(items: readonly T[], size: (item: T) => number): T {
  return items.reduce((least, item) => (size(item) < size(least) ? item : least));
}

export function verdictOf<T extends Candidate & { metrics: Metrics }>(
  spec: Pick<SearchSpec, 'objectives' | 'limits'>,
  evaluated: readonly T[],
): Verdict<T> {
  const goal = new Goal(spec);
  const designs = evaluated.filter(competes).map((design) => ({ design, ...goal.measured(design.metrics) }));
  const fitting = designs.filter(fits);
  const front = nonDominated(fitting.map(({ costs }) => costs)).map((index) => fitting[index]);
  if (front.length > 0) {
    return {
      front: front.map(({ design }) => design),
      recommended: leastBy(front, ({ costs }) => costs.reduce((sum, cost) => sum + cost)).design,
      nearest: null,
    };
  }
  if (designs.length === 0) return { front: [], recommended: null, nearest: null };
  const { design } = leastBy(designs, distanceOf);
  const misses = limitEntries(spec.limits)
    .filter(([metric, limit]) => !meetsLimit(metric, design.metrics[metric], limit))
    .map(([metric, limit]) => ({
      metric,
      limit,
      value: design.metrics[metric],
      metByOthers: designs.some((other) => meetsLimit(metric, other.design.metrics[metric], limit)),
    }));
  return { front: [], recommended: null, nearest: { design, misses } };
}
