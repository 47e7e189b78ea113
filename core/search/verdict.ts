// What a search has found. Only evaluated, verified points enter here; no prediction does.

import { type Contender, competes, frontAmong, isBorderline, meetsConstraints } from '../explore/pareto';
import { obstacleOf } from '../fpga/fit';
import { areTied } from '../margins';
import type { Metrics } from '../metrics';
import { distanceOf, Goal } from './goal';
import { constraintsOf, costOf, limitEntries, meetsLimit, type SearchMetric, suitedTo } from './quantities';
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

type Design = Contender & { metrics: Metrics };
type Request = Pick<SearchSpec, 'objectives' | 'limits'>;

/** Without the designs that cannot run on their FPGA. */
function buildable<T extends Design>(designs: readonly T[]): T[] {
  return designs.filter((design) => !obstacleOf(design));
}

function leastBy<T>(items: readonly T[], size: (item: T) => number): T {
  return items.reduce((least, item) => (size(item) < size(least) ? item : least));
}

/**
 * A design that is certain to meet the limits goes first. Among designs whose estimates are equal within
 * their margins, the exact objectives alone decide, or area if there is none.
 */
function bestBalance<T extends Design>(front: readonly T[], spec: Request): T {
  const certain = front.filter((design) => !isBorderline(design, constraintsOf(spec)));
  const eligible = certain.length > 0 ? certain : front;
  const totalOf =
    (keys: readonly SearchMetric[]) =>
    ({ metrics }: T): number =>
      keys.reduce((sum, key) => sum + costOf(key, metrics), 0);
  const leader = leastBy(eligible, totalOf(spec.objectives));
  const estimated = spec.objectives.filter((key) => eligible.some(({ margins }) => margins?.[key]));
  if (estimated.length === 0) return leader;
  const exact = spec.objectives.filter((key) => !estimated.includes(key));
  const tied = eligible.filter((design) => estimated.every((key) => areTied(design, leader, key)));
  return leastBy(tied, totalOf(exact.length > 0 ? exact : suitedTo(leader.point, ['areaMm2'])));
}

export function verdictOf<T extends Design>(spec: Request, evaluated: readonly T[]): Verdict<T> {
  const front = frontAmong(buildable(evaluated), spec.objectives, constraintsOf(spec));
  if (front.length > 0) return { front, recommended: bestBalance(front, spec), nearest: null };
  const designs = evaluated.filter(competes);
  if (designs.length === 0) return { front, recommended: null, nearest: null };
  const goal = new Goal(spec);
  const design = leastBy(designs, ({ metrics }) => distanceOf(goal.measured(metrics)));
  const misses = limitEntries(spec.limits)
    .filter(([metric, limit]) => !meetsLimit(metric, design.metrics[metric], limit))
    .map(([metric, limit]) => ({
      metric,
      limit,
      value: design.metrics[metric],
      metByOthers: designs.some((other) => meetsLimit(metric, other.metrics[metric], limit)),
    }));
  return { front, recommended: null, nearest: { design, misses } };
}

/** The designs that are too close to a limit to call, and would be on the front if they did meet it. */
export function closeCallsOf<T extends Design>(spec: Request, evaluated: readonly T[]): T[] {
  const constraints = constraintsOf(spec);
  const possible = buildable(evaluated).filter(
    (design) => meetsConstraints(design.metrics, constraints) || isBorderline(design, constraints),
  );
  return frontAmong(possible, spec.objectives, []).filter((design) => isBorderline(design, constraints));
}
