import type { PointSummary } from '../api/points';
import type { Metric, MetricKey, Metrics } from '../metrics';
import { competes } from './pareto';
import { metricOf } from './view';

export const MOST_COMPARED = 6;

export function isBetter({ better }: Metric, value: number, other: number): boolean {
  return better === 'lower' ? value < other : value > other;
}

/** Whether the points share what a front must share, so that one of them can be called the best. */
export function areAlike(points: readonly PointSummary[], metric?: MetricKey): boolean {
  const kinds = points.map(
    ({ point }) => `${point.technology} ${point.code} ${metric === 'requiredSnrDb' && point.targetBler}`,
  );
  return new Set(kinds).size <= 1;
}

/** The best figure among verified points that are alike; null where there is no contest. */
export function bestFigure(points: readonly PointSummary[], key: MetricKey): number | null {
  const values = points.flatMap((summary) => (competes(summary) ? (summary.metrics[key] ?? []) : []));
  if (!areAlike(points, key) || new Set(values).size < 2) return null;
  return values.reduce((best, value) => (isBetter(metricOf(key), value, best) ? value : best));
}

/** What a challenger must improve on; throughput need only be kept. */
export const CONTESTED: readonly MetricKey[] = ['areaMm2', 'latencyNs', 'energyPjPerBit', 'throughputGbps'];

export interface Margin {
  metric: MetricKey;
  /** How many times better the challenger is than the best of the others; null if a figure is missing. */
  factor: number | null;
  met: boolean;
}

/** Whether a design has less area, latency and energy than every one of the others, and no less throughput. */
export function contest(challenger: Metrics, others: readonly Metrics[]): Margin[] {
  return CONTESTED.map((metric): Margin => {
    const value = challenger[metric];
    const rivals = others.flatMap((other) => other[metric] ?? []);
    if (value === null || rivals.length === 0 || rivals.length < others.length)
      return { metric, factor: null, met: false };
    const factor =
      metricOf(metric).better === 'lower' ? Math.min(...rivals) / value : value / Math.max(...rivals);
    return { metric, factor, met: metric === 'throughputGbps' ? factor >= 1 : factor > 1 };
  });
}
