// The pipelined sorter, and then a search engine for which the pipeline waits.
import type { Block } from '../blocks';
import { formatCount } from '../format-count';
import { type DesignPoint, rowCount } from '../point-fields';
import type { Architecture, Pace } from './architecture';
import { REGISTER, REGISTER_DELAYS } from './gate-costs';
import { compareSetCount, setsPerCycle, sorterCycles, sorterPathDepth } from './pipelined-sorter';
import * as stepping from './stepping';
import { hardDecisionBits, inputPathDepth, syndromeGates, withCommonBlocks } from './unrolled';

/** A near column is fetched from all of H, once for all lanes. */
export function timeSharedFetch(
  point: Pick<DesignPoint, 'n' | 'qS'>,
  reach: readonly number[],
): stepping.ColumnFetch {
  return stepping.cheapestFetch(point, reach, point.n);
}

function blockGates(point: DesignPoint): Record<Block, number> {
  const engine = stepping.engineGates(point);
  const rows = rowCount(point);
  const { cost } = timeSharedFetch(point, stepping.likelyReach(point));
  return withCommonBlocks(point, {
    ...engine,
    permutation: engine.permutation + cost * rows * stepping.MUX_INPUT,
    syndromeLogic: engine.syndromeLogic + syndromeGates(point),
    pipelineRegisters: (hardDecisionBits(point) + sorterCycles(point) * rows) * REGISTER,
  });
}

export const timeShared: Architecture = {
  summary: 'takes a whole frame a cycle, tries Q_S patterns a cycle, and stalls while a frame needs more.',
  caveat: stepping.STEPPING_CAVEAT,
  parameters: { sorter: (sorter) => sorter, sorterDepth: (depth, n) => Math.min(depth, compareSetCount(n)) },
  sorts: 'network',
  llrsPerCycle: (n) => n,
  mostStages: () => Infinity,
  lanes: { usual: 8, most: 256, choices: (qMax) => stepping.steppingLaneChoices(qMax, 128) },
  pace(point): Pace {
    const quickest = { latency: sorterCycles(point) + 2, interval: 1 };
    return stepping.steppingPace(point, quickest, quickest);
  },
  diagram: (point, facts) =>
    stepping.steppingDiagram(
      point,
      facts,
      {
        title: 'Sorter, syndrome',
        lines: [
          `${facts.sorter}, ${point.n} × ${point.b - 1} bits`,
          formatCount(sorterCycles(point), 'cycle'),
        ],
      },
      'A frame may enter in every cycle, except while a search goes on past its first step.',
    ),
  costs: {
    blockGates,
    pathDepths: (point) => [
      sorterPathDepth(point),
      REGISTER_DELAYS + 12 + 4 * Math.log2(point.n) + Math.log2(rowCount(point)) + 1.5 * Math.log2(point.qS),
      inputPathDepth(point),
    ],
    arrays: (point) => [stepping.scheduleRom(point)],
    dependsOnSchedule: true,
    leastFlipFlops: (point) => point.n * rowCount(point),
    leastPathGates: setsPerCycle,
    evaluationSeconds: ({ n, qMax, qS }) => 9 + n / 8 + (qMax * n) / 60_000 + (qS * n) / 500,
  },
};
