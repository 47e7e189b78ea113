// Latency and throughput come as a worst case and as an average. They differ only where a decoder's pace varies.
import { type Metric, type MetricKey, type Metrics, metricOf, otherCaseOf } from '../metrics';
import type { View } from './view';

export type Case = 'worst' | 'average';

export function inCase(key: MetricKey, wanted: Case): MetricKey {
  const isAverage = metricOf(key).averageOf !== undefined;
  return isAverage === (wanted === 'average') ? key : (otherCaseOf(key) ?? key);
}

/** `average` if the view's axes show an average, or else its table does. */
export function caseOf({ x, y, metrics }: Pick<View, 'x' | 'y' | 'metrics'>): Case {
  const [first] = [x, y, ...metrics].filter(otherCaseOf);
  return first && metricOf(first).averageOf ? 'average' : 'worst';
}

/** The changes that turn every axis, column and limit of a view to one case. A limit keeps its value. */
export function changesToCase(view: View, wanted: Case): Partial<View> {
  const turn = (key: MetricKey): MetricKey => inCase(key, wanted);
  const turnAll = (keys: readonly MetricKey[]): MetricKey[] => [...new Set(keys.map(turn))];
  const limited = new Set(view.constraints.map(({ metric }) => metric));
  const { sort, trendMetric } = view;
  return {
    x: turn(view.x),
    y: turn(view.y),
    also: turnAll(view.also),
    metrics: turnAll(view.metrics),
    // Where both cases have a limit, both stay.
    constraints: view.constraints.map((limit) =>
      limited.has(turn(limit.metric)) ? limit : { ...limit, metric: turn(limit.metric) },
    ),
    trendMetric: trendMetric && turn(trendMetric),
    sort: sort && { ...sort, key: metricOf(sort.key as MetricKey) ? turn(sort.key as MetricKey) : sort.key },
  };
}

/** The figures with worst cases and averages exchanged. */
export function otherCaseMetrics(metrics: Metrics, keys: readonly MetricKey[]): Metrics {
  return { ...metrics, ...Object.fromEntries(keys.map((key) => [key, metrics[otherCaseOf(key) ?? key]])) };
}

/** Whether the metric is an average that only repeats the worst case. */
export function repeatsWorstCase({ key, averageOf }: Metric, metrics: Metrics): boolean {
  return averageOf !== undefined && metrics[key] === metrics[averageOf];
}

/** For a place that says the case by itself, as the paper's tables do. */
export function withoutCase(metric: Metric): Metric {
  return { ...metric, label: metric.label.replace(/^Worst-case (.)/, (_, initial) => initial.toUpperCase()) };
}
