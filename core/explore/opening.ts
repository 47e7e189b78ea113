import type { PointSummary } from '../api/points';
import { competes } from './pareto';
import type { View } from './view';

/**
 * The code that the explorer shows until the user chooses, since fronts of several codes hide each other. It is
 * that of a selected point, or else the one verified in the most architectures, and then in the most points.
 * Undefined where the view has narrowed the points already, or they share one code.
 */
export function openingCode(
  points: readonly PointSummary[],
  { sweep, only, allCodes, selected }: Pick<View, 'sweep' | 'only' | 'allCodes' | 'selected'>,
): string | undefined {
  if (sweep || allCodes || Object.keys(only).length > 0) return undefined;
  const codes = new Map<string, { architectures: Set<string>; count: number }>();
  const chosen = new Set<string>();
  for (const summary of points) {
    const { code, architecture } = summary.point;
    const tally = codes.get(code) ?? { architectures: new Set(), count: 0 };
    codes.set(code, tally);
    if (selected.includes(summary.id)) chosen.add(code);
    if (!competes(summary)) continue;
    tally.architectures.add(architecture);
    tally.count++;
  }
  if (codes.size < 2 || chosen.size > 1) return undefined;
  const [[best]] = [...codes].sort(
    ([, a], [, b]) => b.architectures.size - a.architectures.size || b.count - a.count,
  );
  return [...chosen][0] ?? best;
}
