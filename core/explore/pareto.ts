import { isVerified, type Verification } from '../evaluation';
import { type MetricKey, type Metrics, metricByKey } from '../metrics';
import type { DesignPoint } from '../parameters';
import { nonDominated } from './non-dominated';

/** What a front needs to know of a point. */
export interface Candidate {
  point: Pick<DesignPoint, 'technology' | 'code' | 'targetBler'>;
  /** Where given, only `done` competes. */
  status?: string;
  metrics: Partial<Metrics> | null;
  verification: Pick<Verification, 'frames' | 'mismatches'> | null;
}

/** Inclusive limits on a metric. */
export interface Constraint {
  metric: MetricKey;
  min?: number;
  max?: number;
}

export interface Front<T> {
  technology: string;
  code: string;
  /** Null unless required SNR is an objective. */
  targetBler: number | null;
  /** Best first in the first objective. */
  points: T[];
}

type Group<T> = Front<T> & { costs: number[][] };

export function competes(candidate: Candidate): boolean {
  return (candidate.status ?? 'done') === 'done' && isVerified(candidate.verification);
}

/** A metric that was not obtained meets no limit. */
export function meetsConstraints(metrics: Candidate['metrics'], constraints: readonly Constraint[]): boolean {
  return constraints.every(({ metric, min = -Infinity, max = Infinity }) => {
    const value = metrics?.[metric];
    return typeof value === 'number' && value >= min && value <= max;
  });
}

/**
 * The Pareto fronts of the verified points that meet the constraints and have every objective. Like is
 * compared with like: there is one front for each technology and code, and for each target BLER when
 * required SNR is an objective.
 */
export function paretoFronts<T extends Candidate>(
  candidates: readonly T[],
  objectives: readonly MetricKey[],
  constraints: readonly Constraint[] = [],
): Front<T>[] {
  const signs = objectives.map((key) => (metricByKey(key)?.better === 'higher' ? -1 : 1));
  const splitByTarget = objectives.includes('requiredSnrDb');
  const groups = new Map<string, Group<T>>();
  let group: Group<T> | undefined;
  for (const candidate of candidates) {
    if (!competes(candidate) || !meetsConstraints(candidate.metrics, constraints)) continue;
    const costs = objectives.map((key, index) => signs[index] * (candidate.metrics?.[key] ?? Number.NaN));
    if (!costs.every(Number.isFinite)) continue;
    const { technology, code } = candidate.point;
    const targetBler = splitByTarget ? candidate.point.targetBler : null;
    if (group?.code !== code || group.technology !== technology || group.targetBler !== targetBler) {
      const key = `${technology} ${code} ${targetBler}`;
      group = groups.get(key) ?? { technology, code, targetBler, points: [], costs: [] };
      groups.set(key, group);
    }
    group.points.push(candidate);
    group.costs.push(costs);
  }
  return [...groups.keys()].sort().map((key) => {
    const { costs, points, ...identity } = groups.get(key) as Group<T>;
    return { ...identity, points: nonDominated(costs).map((index) => points[index]) };
  });
}
