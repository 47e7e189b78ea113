// Parallel coordinates: every point as a line through one axis for each parameter and metric.

import type { PointSummary } from '../api/points';
import { formatParameter, type Names } from '../format';
import type { MetricKey } from '../metrics';
import { type ParameterKey, parameterByKey } from '../parameters';
import { type Axis, fitAxis, formatTick, isPlottable, type Range, shareAlong, valueAlong } from './axis';
import { withoutCase } from './cases';
import { type Setting, settingText } from './study';
import { metricOf, type View, withConstraint } from './view';

const MOST_TICKS = 9;

/** Places along an axis are shares: 0 at its foot and 1 at its top. */
export type Dimension = {
  title: string;
  unit: string;
  ticks: { share: number; label: string }[];
  /** Each point's place; NaN where it has no figure. */
  shares: Float32Array;
} & (
  | { kind: 'metric'; key: MetricKey; axis: Axis }
  | { kind: 'parameter'; key: ParameterKey; values: readonly Setting[] }
);

const evenShare = (index: number, count: number): number => (index + 0.5) / count;

export function parameterDimension(
  points: readonly PointSummary[],
  key: ParameterKey,
  values: readonly Setting[],
  names?: Names,
): Dimension {
  const places = new Map(values.map((value, index) => [value, evenShare(index, values.length)]));
  const stride = Math.ceil(values.length / MOST_TICKS);
  const ticks = [...places]
    .filter((_, index) => index % stride === 0)
    .map(([value, share]) => ({ share, label: formatParameter(key, value, names) }));
  const shares = new Float32Array(points.map(({ point }) => places.get(point[key]) ?? Number.NaN));
  return { kind: 'parameter', key, values, title: parameterByKey(key).symbol, unit: '', ticks, shares };
}

export function metricDimension(points: readonly PointSummary[], key: MetricKey): Dimension {
  const metric = metricOf(key);
  const { label, scale } = withoutCase(metric);
  // The title has no room for the case.
  const unit = label === metric.label ? metric.unit : `${metric.unit}, worst case`;
  const values = points.map(({ metrics }) => metrics[key]);
  const axis = fitAxis(values, scale, { margin: 0.03, tickCount: 4 });
  const ticks = axis.ticks.map((tick) => ({ share: shareAlong(axis, tick), label: formatTick(tick) }));
  const shares = new Float32Array(
    values.map((value) => (isPlottable(value, scale) ? shareAlong(axis, value) : Number.NaN)),
  );
  return { kind: 'metric', key, axis, title: label, unit, ticks, shares };
}

type Filter = Pick<View, 'only' | 'constraints'>;

/** The stretches of an axis that the filter keeps; none where it is not filtered. */
export function brushedRanges(dimension: Dimension, { only, constraints }: Filter): Range[] {
  if (dimension.kind === 'parameter') {
    const { key, values } = dimension;
    return values.flatMap((value, index): Range[] =>
      only[key]?.includes(settingText(value)) ? [[index / values.length, (index + 1) / values.length]] : [],
    );
  }
  const { axis } = dimension;
  const share = (value: number): number =>
    isPlottable(value, axis.scale) ? Math.min(1, Math.max(0, shareAlong(axis, value))) : 0;
  return constraints
    .filter(({ metric }) => metric === dimension.key)
    .map(({ min, max }) => [min === undefined ? 0 : share(min), max === undefined ? 1 : share(max)]);
}

/** The filter after a stretch of an axis is brushed, or cleared by null. A brush that reaches an end is open there. */
export function applyBrush(dimension: Dimension, range: Range | null, { only, constraints }: Filter): Filter {
  const [low, high] = range ?? [0, 1];
  if (dimension.kind === 'parameter') {
    const { key, values } = dimension;
    const kept = values.filter(
      (_, index) => evenShare(index, values.length) >= low && evenShare(index, values.length) <= high,
    );
    return {
      constraints,
      only: { ...only, [key]: kept.length < values.length ? kept.map(settingText) : [] },
    };
  }
  const at = (share: number): number => Number(valueAlong(dimension.axis, share).toPrecision(4));
  const limits = { min: low > 0 ? at(low) : undefined, max: high < 1 ? at(high) : undefined };
  return { only, constraints: withConstraint(constraints, { metric: dimension.key, ...limits }) };
}

/**
 * The distinct segments that these points draw between two neighbouring axes, each as its two places rounded
 * to one of `levels` steps. However many points there are, the segments are bounded by the levels.
 */
export function distinctSegments(
  indices: readonly number[],
  left: Dimension,
  right: Dimension,
  levels: number,
): Range[] {
  const seen = new Uint8Array((levels + 1) ** 2);
  const segments: Range[] = [];
  const snap = ({ kind }: Dimension, share: number, step: number): number =>
    kind === 'metric' ? step / levels : share;
  for (const index of indices) {
    const from = left.shares[index];
    const to = right.shares[index];
    if (Number.isNaN(from + to)) continue;
    const fromStep = Math.round(from * levels);
    const toStep = Math.round(to * levels);
    const cell = fromStep * (levels + 1) + toStep;
    if (seen[cell]) continue;
    seen[cell] = 1;
    segments.push([snap(left, from, fromStep), snap(right, to, toStep)]);
  }
  return segments;
}
