// The paper's decoder: fully unrolled, with every pattern in a writable memory of N bits.
import type { Block } from '../blocks';
import { type DesignPoint, patternStageCount, rowCount } from '../point-fields';
import type { Architecture } from './architecture';
import { MUX, REGISTER, XOR } from './gate-costs';
import { setsPerCycle } from './pipelined-sorter';
import * as unrolled from './unrolled';

/** Every stage carries its own copy of H. With this many bits in all, the netlist takes about 4 GB. */
const MOST_CARRIED_BITS = 6e6;

function blockGates(point: DesignPoint, laterShare: number): Record<Block, number> {
  const { n, qMax, qS } = point;
  const rows = rowCount(point);
  const indexBits = Math.log2(n);
  const busyStages = unrolled.weightedStageCount(point, laterShare);
  const lanes = qS * busyStages;
  const syndrome = unrolled.syndromeGates(point);
  const stageBits = patternStageCount(point) * n * (3 + indexBits + rows);
  return unrolled.withCommonBlocks(point, {
    permutation: (rows + busyStages) * n * n * 1.2,
    patternMemories: qMax * n * REGISTER,
    syndromeLogic: syndrome + lanes * (syndrome + n * XOR),
    selectors: lanes * n * MUX,
    pipelineRegisters: (unrolled.hardDecisionBits(point) + stageBits + n * indexBits) * REGISTER,
  });
}

export const programmable: Architecture = {
  summary: "is the paper's: H and the patterns are written through ports.",
  caveat: null,
  parameters: { sorter: (sorter) => sorter, sorterDepth: null },
  mostStages: (n, rows) => Math.min(2048, 65536 / n, Math.floor(MOST_CARRIED_BITS / (n * rows))),
  sorts: 'network',
  llrsPerCycle: (n) => n,
  lanes: unrolled.UNROLLED_LANES,
  pace: unrolled.unrolledPace,
  diagram: (point, facts) =>
    unrolled.unrolledDiagram(point, facts, { title: 'Patterns', size: `${point.qS} × ${point.n} bits` }),
  costs: {
    blockGates,
    pathDepths: (point) => unrolled.unrolledPathDepths(point, 4 + 2 * Math.log2(point.n)),
    arrays: () => [],
    dependsOnSchedule: false,
    leastFlipFlops: (point) => point.n * (rowCount(point) + point.qMax),
    leastPathGates: setsPerCycle,
    evaluationSeconds: unrolled.unrolledEvaluationSeconds,
  },
};
