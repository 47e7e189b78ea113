// Every metric that a search can aim at follows from a few unknowns and the exact worst case in cycles.
import type { Constraint } from '../explore/pareto';
import { appliesTo, type Metric, type MetricKey, type Metrics, metricFor, metricOf } from '../metrics';

export const SEARCH_METRICS = [
  'requiredSnrDb',
  'latencyCycles',
  'latencyNs',
  'throughputGbps',
  'areaMm2',
  'powerMw',
  'energyPjPerBit',
  'areaEfficiencyGbpsPerMm2',
  'averageLatencyCycles',
  'averageLatencyNs',
  'averageThroughputGbps',
  'averageAreaEfficiencyGbpsPerMm2',
  'bitsPerCycle',
  'lutCount',
  'blockRamCount',
] as const satisfies readonly MetricKey[];

export type SearchMetric = (typeof SEARCH_METRICS)[number];

/** The worst value allowed of each metric: a maximum, or a minimum where higher is better. */
export type Limits = Partial<Record<SearchMetric, number>>;

export const UNKNOWNS = [
  'area',
  'period',
  'energy',
  'snr',
  'averageCycles',
  'averageBits',
  'blockRams',
] as const;
export type Unknown = (typeof UNKNOWNS)[number];

/** Natural logarithms of mm² or LUTs, ns, pJ a cycle, cycles and bits a cycle; the SNR and block RAMs are in the units of `toCost`. */
export type Quantities = Record<Unknown | 'cycles' | 'bits', number>;

/** A metric's cost is the sum of the quantities, each times its weight here. */
export const WEIGHTS: Record<SearchMetric, Partial<Quantities>> = {
  requiredSnrDb: { snr: 1 },
  latencyCycles: { cycles: 1 },
  latencyNs: { cycles: 1, period: 1 },
  throughputGbps: { period: 1, bits: -1 },
  areaMm2: { area: 1 },
  powerMw: { energy: 1, period: -1 },
  energyPjPerBit: { energy: 1, averageBits: -1 },
  areaEfficiencyGbpsPerMm2: { area: 1, period: 1, bits: -1 },
  averageLatencyCycles: { averageCycles: 1 },
  averageLatencyNs: { averageCycles: 1, period: 1 },
  averageThroughputGbps: { period: 1, averageBits: -1 },
  averageAreaEfficiencyGbpsPerMm2: { area: 1, period: 1, averageBits: -1 },
  bitsPerCycle: { bits: -1 },
  lutCount: { area: 1 },
  blockRamCount: { blockRams: 1 },
};

/** Those that designs in this technology have. */
export function searchMetricsOf(where: { technology: string }): SearchMetric[] {
  return SEARCH_METRICS.filter((key) => appliesTo(where, key));
}

/** Each metric, or what stands for it in this technology; one that has no such stand-in is left out. */
export function suitedTo(where: { technology: string }, keys: readonly SearchMetric[]): SearchMetric[] {
  const suited = keys.map((key) => metricFor(where, key) as SearchMetric);
  return [...new Set(suited.filter((key) => appliesTo(where, key)))];
}

export function searchMetric(key: SearchMetric): Metric {
  return metricOf(key);
}

export function isMinimum(key: SearchMetric): boolean {
  return searchMetric(key).better === 'higher';
}

/** Smaller is better, and equal steps are equal ratios. One dB counts as a factor of two. Block RAMs may be none, so they count one more. */
export function toCost(key: SearchMetric, value: number): number {
  if (key === 'requiredSnrDb') return value * Math.LN2;
  if (key === 'blockRamCount') return Math.log1p(value);
  return isMinimum(key) ? -Math.log(value) : Math.log(value);
}

export function fromCost(key: SearchMetric, cost: number): number {
  if (key === 'requiredSnrDb') return cost / Math.LN2;
  if (key === 'blockRamCount') return Math.max(0, Math.expm1(cost));
  return Math.exp(isMinimum(key) ? -cost : cost);
}

/** A figure that was not obtained is infinitely bad. */
export function costOf(key: SearchMetric, metrics: Partial<Metrics>): number {
  const value = metrics[key];
  return typeof value === 'number' ? toCost(key, value) : Infinity;
}

export function limitEntries(limits: Limits): [SearchMetric, number][] {
  return SEARCH_METRICS.flatMap((key): [SearchMetric, number][] =>
    limits[key] === undefined ? [] : [[key, limits[key]]],
  );
}

export function constraintsOf({ limits }: { limits: Limits }): Constraint[] {
  return limitEntries(limits).map(([metric, limit]) => ({
    metric,
    [isMinimum(metric) ? 'min' : 'max']: limit,
  }));
}

export function meetsLimit(key: SearchMetric, value: number | null | undefined, limit: number): boolean {
  return typeof value === 'number' && (isMinimum(key) ? value >= limit : value <= limit);
}
