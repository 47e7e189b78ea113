import type { PointSummary } from '../api/points';
import { parseDesignPoint, pointKey } from '../design-point';
import { formatRatio } from '../format';
import type { Metric, Metrics } from '../metrics';
import type { DesignPoint } from '../parameters';
import { PAPER_DESIGNS, type PaperDesign } from '../published/designs';
import { competes } from './pareto';

const [A_BCH, A_PC] = ['a-bch', 'a-pc'].map(
  (id) => PAPER_DESIGNS.find((design) => design.id === id) as PaperDesign,
);

/** The paper's point A for a code: A_PC for its polar code, and A_BCH for any other. */
export function designA(code: string): PaperDesign {
  return code === A_PC.table ? A_PC : A_BCH;
}

/** Finds the figures of our verified build of A in a point's own technology, if there is one among `points`. */
export function ourBaselines(points: readonly PointSummary[]): (point: DesignPoint) => Metrics | undefined {
  const found = new Map<PaperDesign, Map<string, Metrics>>();
  for (const design of [A_BCH, A_PC]) {
    const wanted = parseDesignPoint(design.input);
    const builds = points.filter(
      (summary) =>
        summary.point.rMin === wanted.rMin &&
        competes(summary) &&
        pointKey(summary.point) === pointKey({ ...wanted, technology: summary.point.technology }),
    );
    found.set(design, new Map(builds.map(({ point, metrics }) => [point.technology, metrics])));
  }
  return ({ code, technology }) => found.get(designA(code))?.get(technology);
}

export function isInDecibels({ unit }: Metric): boolean {
  return unit === 'dB';
}

/** A ratio, or for a figure in dB a difference. */
export function relativeTo(
  metric: Metric,
  value: number | null,
  baseline: number | null | undefined,
): number | null {
  if (value === null || baseline === null || baseline === undefined) return null;
  if (isInDecibels(metric)) return value - baseline;
  return baseline === 0 ? null : value / baseline;
}

/** `1.25×`, or `+0.30 dB`; empty if either figure is missing. */
export function formatRelative(metric: Metric, value: number | null, baseline: number | null): string {
  const relative = relativeTo(metric, value, baseline);
  if (relative === null) return '';
  return isInDecibels(metric) ? `${relative < 0 ? '' : '+'}${relative.toFixed(2)} dB` : formatRatio(relative);
}
