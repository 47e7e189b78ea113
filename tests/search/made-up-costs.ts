import { perBlock } from '#core/blocks';
import { type DesignPoint, patternStageCount, rowCount } from '#core/design-point';
import { emptyMetrics } from '#core/metrics';
import { averageCycles, paceMetrics, promisedPace } from '#core/pace';
import type { Result } from '#core/search/knowledge';

export function madeUpSnrDb({ qMax, b }: Pick<DesignPoint, 'qMax' | 'b'>) {
  return 6 + 6 / Math.sqrt(qMax) + 3 / b ** 2;
}

/** A result by laws that are plausible, but on purpose not those of the predictor. */
export function madeUpResult(point: DesignPoint, k: number): Result {
  const { n, qMax, qS, b, architecture, sorterDepth, mapping } = point;
  const [rows, stages, fast] = [rowCount(point), patternStageCount(point), mapping === 'speed'];
  const pace = promisedPace(point);
  const { latencyCycles } = pace;
  const lanes = rows * (pace.variable ? (2 + qS) * n : qMax * (architecture === 'wired' ? 0.4 : 0.3 * n));
  const areaUm2 =
    (lanes +
      n * b * (architecture === 'serial' ? 2 : 3 + latencyCycles - stages) +
      (pace.variable ? 0 : 0.5 * n * rows * stages)) *
    (fast ? 1.2 : 1);
  const sorterNs = 0.1 + 0.02 * (sorterDepth || Math.log2(n)) * (1 + Math.sqrt(b));
  const periodNs = Math.max(sorterNs, 0.15 + 0.03 * Math.log2(qS)) * (fast ? 0.85 : 1);
  const [areaMm2, powerMw] = [areaUm2 / 1e6, (0.004 * areaUm2 ** 0.9) / periodNs];
  const average = averageCycles(pace, [0.3, (0.2 * Math.log2(stages)) / qS]);
  return {
    point,
    metrics: {
      ...emptyMetrics(),
      ...paceMetrics(pace, { k, periodNs, areaMm2, powerMw }, average),
      frequencyMhz: 1000 / periodNs,
      areaMm2,
      powerMw,
      requiredSnrDb: madeUpSnrDb(point),
    },
    blocks: perBlock(() => ({ areaMm2: areaMm2 / 8, powerMw: powerMw / 8 })),
  };
}
