import { BLOCKS, perBlock } from '#core/blocks';
import { parseDesignPoint, patternStageCount, rowCount } from '#core/design-point';
import { type Evaluation, FLOW_VERSION } from '#core/evaluation';
import { METRICS, type Metrics, withAveragesAlike } from '#core/metrics';
import type { SyntheticPoint } from '../../harness/synthetic';

/** A finished point with every part of an evaluation. Its metrics are 1 unless given, and `parts` replace the rest. */
export function madeUp(
  input: object,
  given: Partial<Metrics> = {},
  parts: Partial<Evaluation> = {},
): SyntheticPoint {
  const point = parseDesignPoint({ ...input });
  const metrics = withAveragesAlike({
    ...Object.fromEntries(METRICS.map(({ key }) => [key, 1])),
    ...given,
  } as Metrics);
  const stages = patternStageCount(point);
  const cells = (count: number) => ({
    cellCount: count,
    flipFlopCount: 0,
    gateEquivalents: count,
    areaUm2: (count * 1e6 * (metrics.areaMm2 ?? 1)) / 80,
  });
  const split = { leakageMw: 0.1, clockMw: 0.5, switchingMw: 0.4 };
  const powerAt = (snrDb: number) => ({
    ...split,
    snrDb,
    stageActivation: Array.from({ length: stages }, (_, stage) => (stage > 2 ? 0 : snrDb ** -(stage + 1))),
  });
  const evaluation: Evaluation = {
    point,
    metrics,
    margins: {},
    origins: {},
    verification: {
      frames: 1000,
      mismatches: 0,
      note: 'Made up.',
      endedInStage: [1000 - stages, ...new Array(stages).fill(1)],
      abandoned: 0,
      firstMismatch: null,
    },
    design: {
      rows: rowCount(point),
      patternStages: stages,
      sorterCycles: 5,
      sorter: 'full',
      code: { id: point.code, name: point.code, n: point.n - 1, k: 1 },
      technologyName: 'Made up',
    },
    area: {
      total: cells(10 * BLOCKS.length),
      byBlock: perBlock(() => ({ ...cells(10), cellsByType: { NAND2: 10 } })),
      byCellType: [{ type: 'NAND2', count: 80, areaUm2: 1 }],
    },
    timing: {
      periodNs: 1,
      criticalBlock: 'sorter',
      path: [{ instance: 'u_sorter', block: 'sorter', delayNs: 1, cellCount: 9 }],
    },
    power: {
      operating: powerAt(5),
      byBlock: perBlock(() => split),
      bySnr: [4, 5, 6].map(powerAt),
      note: 'Made up.',
    },
    blerCurve: [
      { snrDb: 5, bler: 1e-3, low: 9e-4, high: 1.1e-3, averageQueries: 2 },
      { snrDb: 7, bler: 1e-6, low: 0, high: 1e-6, averageQueries: null },
    ],
    tools: { yosys: 'made up' },
    flowVersion: FLOW_VERSION,
    ...parts,
  };
  const { frames, mismatches } = evaluation.verification;
  return {
    point,
    metrics,
    evaluation,
    verification: { frames, mismatches },
    status: mismatches > 0 ? 'failed' : 'done',
  };
}
