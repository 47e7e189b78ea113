// Fully unrolled, with the patterns built into the logic: each is a sum of a few sorted columns of H.
import type { Block } from '../blocks';
import { formatCount } from '../format-count';
import { type DesignPoint, patternStageCount, rowCount } from '../point-fields';
import type { Architecture } from './architecture';
import { columnsUsed, REGISTER, XOR } from './gate-costs';
import { compareSetCount, setsPerCycle } from './pipelined-sorter';
import * as unrolled from './unrolled';

function blockGates(point: DesignPoint, laterShare: number): Record<Block, number> {
  const { n, qS } = point;
  const rows = rowCount(point);
  const indexBits = Math.log2(n);
  const lanes = qS * unrolled.weightedStageCount(point, laterShare);
  const columns = columnsUsed(point);
  const positions = Math.min(n, Math.max(8, 2 * columns));
  const stageBits = patternStageCount(point) * (n + positions * (indexBits + 1) + 0.8 * columns * rows);
  return unrolled.withCommonBlocks(point, {
    permutation: (columns * rows + positions) * n * 1.2,
    patternMemories: lanes,
    syndromeLogic: 2 * unrolled.syndromeGates(point) + lanes * rows * (1 + XOR),
    selectors: 4 * lanes,
    pipelineRegisters: (unrolled.hardDecisionBits(point) + stageBits + positions * indexBits) * REGISTER,
  });
}

export const wired: Architecture = {
  summary: 'has its patterns built in, which makes it far smaller; H stays programmable.',
  caveat: {
    badge: 'fixed schedule',
    text: 'In a wired design, the schedule cannot change after fabrication.',
  },
  parameters: { sorter: (sorter) => sorter, sorterDepth: (depth, n) => Math.min(depth, compareSetCount(n)) },
  // Each stage picks its table from a list of them all, so the tools' memory grows with the square of the stages.
  mostStages: (n) => Math.min(512, 65536 / n),
  sorts: 'network',
  llrsPerCycle: (n) => n,
  lanes: unrolled.UNROLLED_LANES,
  pace: unrolled.unrolledPace,
  diagram: (point, facts) =>
    unrolled.unrolledDiagram(point, facts, {
      title: 'Wired',
      size: formatCount(point.qS, 'pattern'),
      fixed: true,
    }),
  costs: {
    blockGates,
    pathDepths: (point) => unrolled.unrolledPathDepths(point, 8),
    arrays: () => [],
    dependsOnSchedule: true,
    leastFlipFlops: (point) => point.n * rowCount(point),
    leastPathGates: setsPerCycle,
    evaluationSeconds: unrolled.unrolledEvaluationSeconds,
  },
};
