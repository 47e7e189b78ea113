// What a point is made of, counted from its parameters alone. The weights are rough gate counts, which
// only have to serve until the first results: the predictor then fits each block's cost to those.
import type { Block } from '../blocks';
import { type DesignPoint, patternStageCount, rowCount } from '../design-point';
import { sorterCycles } from '../latency';

/** In two-input NANDs. */
const REGISTER = 7;
const XOR = 2.5;
const MUX = 2;

/** The compare-and-swap sets on the sorter's longest path between registers. */
export function setsPerCycle({ n, sorterDepth }: DesignPoint): number {
  return sorterDepth || Math.log2(n);
}

function sorterGates(point: DesignPoint): number {
  const { n, b } = point;
  const merges = Math.log2(n);
  const units = ((n / 2) * merges * (merges + 1)) / 2;
  const width = b + (2 * merges + 1) / 3;
  return units * (3 * (b - 1) + 2 * width * MUX) + sorterCycles(point) * n * width * REGISTER;
}

/** About how many sorted positions the patterns of several flips reach. */
function columnsUsed({ n, qMax, schedule }: DesignPoint): number {
  if (schedule === 'hamming') return qMax > n ? n : 1;
  return Math.min(n, schedule.endsWith('ilwo') ? 1.5 * qMax ** 0.42 : 2.2 * qMax ** 0.33);
}

/**
 * Gates by block. The logic of each stage after the first counts with `laterShare`: 1 for area, and less
 * for energy, since few frames get that far.
 */
export function blockGates(point: DesignPoint, laterShare = 1): Record<Block, number> {
  const { n, qMax, qS } = point;
  const rows = rowCount(point);
  const stages = patternStageCount(point);
  const indexBits = Math.log2(n);
  const busyStages = 1 + laterShare * (stages - 1);
  const lanes = qS * busyStages;
  const shared = { sorter: sorterGates(point), hMemory: rows * n * REGISTER };
  const inputSyndrome = rows * n * (1 + XOR);
  const hardDelay = (sorterCycles(point) + 2) * n;
  if (point.architecture === 'programmable') {
    const syndromeLogic = inputSyndrome + lanes * (inputSyndrome + n * XOR);
    const permutation = (rows + busyStages) * n * n * 1.2;
    return {
      ...shared,
      permutation,
      patternMemories: qMax * n * REGISTER,
      syndromeLogic,
      selectors: lanes * n * MUX,
      pipelineRegisters: (hardDelay + stages * n * (3 + indexBits + rows) + n * indexBits) * REGISTER,
      buffers: 0.05 * (syndromeLogic + permutation + shared.sorter),
    };
  }
  const columns = columnsUsed(point);
  const positions = Math.min(n, Math.max(8, 2 * columns));
  const syndromeLogic = 2 * inputSyndrome + lanes * rows * (1 + XOR);
  const permutation = (columns * rows + positions) * n * 1.2;
  const carried = n + positions * (indexBits + 1) + 0.8 * columns * rows;
  return {
    ...shared,
    permutation,
    patternMemories: lanes,
    syndromeLogic,
    selectors: 4 * lanes,
    pipelineRegisters: (hardDelay + stages * carried + positions * indexBits) * REGISTER,
    buffers: 0.05 * (syndromeLogic + permutation + shared.sorter),
  };
}

/** Gate delays along each path that may set the clock: the sorter, a pattern stage and the input. */
export function pathDepths(point: DesignPoint): number[] {
  const { n, qS, b } = point;
  const [logN, logRows, logLanes] = [n, rowCount(point), qS].map(Math.log2);
  const register = 5;
  const sorter = register + setsPerCycle(point) * (4 + 1.5 * Math.log2(b));
  const stage =
    point.architecture === 'programmable'
      ? register + 4 + 2 * logN + logRows + 2.5 * logLanes
      : register + 8 + logRows + 2.5 * logLanes;
  return [sorter, stage, register + 4 + 2.5 * logN + logRows];
}

/** The flip-flops that no synthesis can do without: H, and the patterns where they are programmable. */
export function memoryBits(point: DesignPoint): number {
  return point.n * (rowCount(point) + (point.architecture === 'programmable' ? point.qMax : 0));
}
