// One LLR a cycle into an insertion sorter, and then a search engine. It holds one frame at a time.
import type { Block } from '../blocks';
import { formatCount } from '../format-count';
import { type DesignPoint, rowCount } from '../point-fields';
import type { Architecture, Pace } from './architecture';
import { MUX, REGISTER, REGISTER_DELAYS } from './gate-costs';
import * as stepping from './stepping';

/** A near column travels through the sorter, where each bit is a register and a multiplexer. */
const NEAR_COST = (REGISTER + MUX) / stepping.MUX_INPUT;

export function serialFetch(
  point: Pick<DesignPoint, 'n' | 'qS'>,
  reach: readonly number[],
): stepping.ColumnFetch {
  return stepping.cheapestFetch(point, reach, NEAR_COST);
}

function blockGates(point: DesignPoint): Record<Block, number> {
  const { n, b, qS } = point;
  const [rows, indexBits] = [rowCount(point), Math.log2(n)];
  const reach = stepping.likelyReach(point);
  const { near, cost } = serialFetch(point, reach);
  const engine = stepping.engineGates(point);
  const fetching = (cost - near * NEAR_COST) * rows * stepping.MUX_INPUT;
  const sorter = (reach[0] * (b - 1 + indexBits) + near * rows) * (REGISTER + MUX) + reach[0] * 3 * b;
  return {
    ...engine,
    sorter,
    permutation: engine.permutation + fetching,
    hMemory: rows * n * REGISTER,
    pipelineRegisters: (n + (qS + 1) * (rows + reach.length * indexBits)) * REGISTER,
    buffers: 0.05 * (sorter + fetching),
  };
}

export const serial: Architecture = {
  summary: 'takes one LLR a cycle and one frame at a time, tries Q_S patterns a cycle, and is the smallest.',
  caveat: stepping.STEPPING_CAVEAT,
  parameters: { sorter: null, sorterDepth: null },
  sorts: 'insertion',
  llrsPerCycle: () => 1,
  mostStages: () => Infinity,
  lanes: { usual: 1, most: 64, choices: (qMax) => stepping.steppingLaneChoices(qMax, 32) },
  pace(point): Pace {
    const [clean, firstStep] = [point.n + 2, point.n + 3].map((cycles) => ({
      latency: cycles,
      interval: cycles,
    }));
    return stepping.steppingPace(point, clean, firstStep);
  },
  diagram: (point, facts) =>
    stepping.steppingDiagram(
      point,
      facts,
      { title: 'Sorter, syndrome', lines: [`insertion, ${point.b - 1} bits`, formatCount(point.n, 'cycle')] },
      'One LLR enters in each cycle, and a frame begins when the one before it leaves.',
    ),
  costs: {
    blockGates,
    pathDepths: (point) => [
      REGISTER_DELAYS + 10 + 1.5 * Math.log2(point.b) + Math.log2(point.n),
      REGISTER_DELAYS + 4 + 4 * Math.log2(point.n) + Math.log2(point.qS),
      REGISTER_DELAYS + 3 * Math.log2(point.qMax / point.qS + 1),
    ],
    arrays: (point) => [
      stepping.scheduleRom(point),
      {
        words: point.n,
        width: rowCount(point),
        copies: point.qS * serialFetch(point, stepping.likelyReach(point)).far,
      },
    ],
    dependsOnSchedule: true,
    leastFlipFlops: (point) => point.n * rowCount(point),
    leastPathGates: () => 1,
    evaluationSeconds: ({ n, qMax, qS }) => 8 + n / 16 + (qMax * n) / 60_000 + (qS * n) / 500,
  },
};
