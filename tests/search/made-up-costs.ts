import { perBlock } from '#core/blocks';
import { type DesignPoint, patternStageCount, rowCount } from '#core/design-point';
import { expectedLatencyCycles } from '#core/latency';
import { emptyMetrics } from '#core/metrics';
import type { Result } from '#core/search/knowledge';

export function madeUpSnrDb({ qMax, b }: Pick<DesignPoint, 'qMax' | 'b'>) {
  return 6 + 6 / Math.sqrt(qMax) + 3 / b ** 2;
}

/** A result by laws that are plausible, but on purpose not those of the predictor. */
export function madeUpResult(point: DesignPoint, k: number): Result {
  const { n, qMax, qS, b, architecture, sorterDepth, mapping } = point;
  const [rows, stages, fast] = [rowCount(point), patternStageCount(point), mapping === 'speed'];
  const latencyCycles = expectedLatencyCycles(point);
  const lanes = qMax * rows * (architecture === 'wired' ? 0.4 : 0.3 * n);
  const areaUm2 = (lanes + n * b * (3 + latencyCycles - stages) + 0.5 * n * rows * stages) * (fast ? 1.2 : 1);
  const sorterNs = 0.1 + 0.02 * (sorterDepth || Math.log2(n)) * (1 + Math.sqrt(b));
  const periodNs = Math.max(sorterNs, 0.15 + 0.03 * Math.log2(qS)) * (fast ? 0.85 : 1);
  const [areaMm2, throughputGbps, powerMw] = [
    areaUm2 / 1e6,
    k / periodNs,
    (0.004 * areaUm2 ** 0.9) / periodNs,
  ];
  return {
    point,
    metrics: {
      ...emptyMetrics(),
      latencyCycles,
      latencyNs: latencyCycles * periodNs,
      frequencyMhz: 1000 / periodNs,
      throughputGbps,
      areaMm2,
      areaEfficiencyGbpsPerMm2: throughputGbps / areaMm2,
      powerMw,
      energyPjPerBit: powerMw / throughputGbps,
      requiredSnrDb: madeUpSnrDb(point),
    },
    blocks: perBlock(() => ({ areaMm2: areaMm2 / 8, powerMw: powerMw / 8 })),
  };
}
