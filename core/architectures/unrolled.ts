// What the fully unrolled architectures share. A frame passes the sorter, a stage that finds its syndrome,
// Q_max / Q_S stages that try patterns and an output stage. A new frame may enter in every cycle.
import type { Block } from '../blocks';
import { formatCount } from '../format-count';
import { type DesignPoint, patternStageCount, rowCount } from '../point-fields';
import type { Architecture, Diagram, DiagramFacts, DiagramPart, Pace, PaceSettings } from './architecture';
import { REGISTER, REGISTER_DELAYS, XOR } from './gate-costs';
import { sorterCycles, sorterGates, sorterPathDepth } from './pipelined-sorter';

/** The inputs of all parity trees in the paper's point B. */
const POINT_B_SIZE = 8192 * 44 * 128;

export const UNROLLED_LANES: Architecture['lanes'] = {
  usual: 512,
  most: Infinity,
  choices: (qMax) => [1, 2, 4, 8, 16].map((stages) => qMax / stages).filter(Number.isInteger),
};

export function unrolledPace(point: PaceSettings): Pace {
  return { latencyCycles: patternStageCount(point) + 2 + sorterCycles(point), framesPerCycle: 1 };
}

/** `patternStore` is drawn above each pattern stage. Of many stages, only the first ones and the last are shown. */
export function unrolledDiagram(
  point: DesignPoint,
  { sorter, latencyCycles, activity }: DiagramFacts,
  patternStore: DiagramPart['memory'],
): Diagram {
  const { n, qS, b } = point;
  const stageCount = patternStageCount(point);
  const stage = (index: number): DiagramPart => ({
    title: `Stage ${index}`,
    lines: [qS === 1 ? `try ${index}` : `try ${(index - 1) * qS + 1}–${index * qS}`, '1 cycle'],
    memory: patternStore,
    activation: activity?.stageActivation[index - 1],
  });
  const firstStages = (count: number): DiagramPart[] => Array.from({ length: count }, (_, i) => stage(i + 1));
  const partsWith = (places: number): Diagram['parts'] => [
    {
      title: 'Sorter',
      lines: [`${sorter}, ${n} × ${b - 1} bits`, formatCount(sorterCycles(point), 'cycle')],
    },
    {
      title: 'Stage 0',
      lines: ['syndrome, permute', '1 cycle'],
      memory: { title: 'H', size: `${rowCount(point)} × ${n} bits` },
    },
    ...(stageCount <= places
      ? firstStages(stageCount)
      : [...firstStages(places - 2), null, stage(stageCount)]),
    { title: 'Output', lines: ['undo the sort', '1 cycle'] },
  ];
  const sentences = [
    `Q_max / Q_S gives ${formatCount(stageCount, 'pattern stage')}.`,
    latencyCycles !== null && `A frame may enter in every cycle and leaves ${latencyCycles} cycles later.`,
    activity && `Under each stage is how often it works at ${activity.snrDb} dB.`,
  ];
  return { caption: sentences.filter(Boolean).join(' '), parts: partsWith(4), compactParts: partsWith(3) };
}

/** The pattern stages, with each one after the first counted as `laterShare` of a stage. */
export function weightedStageCount(point: DesignPoint, laterShare: number): number {
  return 1 + laterShare * (patternStageCount(point) - 1);
}

/** The gates that multiply H by one word. */
export function syndromeGates(point: DesignPoint): number {
  return rowCount(point) * point.n * (1 + XOR);
}

/** The flip-flops that delay the hard decision beside the sorter, the first stage and the output stage. */
export function hardDecisionBits(point: DesignPoint): number {
  return (sorterCycles(point) + 2) * point.n;
}

/** Adds the sorter, the H memory and the buffers to the gates of the other blocks. */
export function withCommonBlocks(
  point: DesignPoint,
  own: Omit<Record<Block, number>, 'sorter' | 'hMemory' | 'buffers'>,
): Record<Block, number> {
  const sorter = sorterGates(point);
  return {
    ...own,
    sorter,
    hMemory: rowCount(point) * point.n * REGISTER,
    buffers: 0.05 * (own.syndromeLogic + own.permutation + sorter),
  };
}

/** The gate delays from the LLRs to their syndrome. */
export function inputPathDepth(point: DesignPoint): number {
  return REGISTER_DELAYS + 4 + 2.5 * Math.log2(point.n) + Math.log2(rowCount(point));
}

/** `syndromeDepth` is the gate delays that a pattern stage takes to find each pattern's syndrome. */
export function unrolledPathDepths(point: DesignPoint, syndromeDepth: number): [number, number, number] {
  const [logRows, logLanes] = [rowCount(point), point.qS].map(Math.log2);
  return [
    sorterPathDepth(point),
    REGISTER_DELAYS + syndromeDepth + logRows + 2.5 * logLanes,
    inputPathDepth(point),
  ];
}

export function unrolledEvaluationSeconds(point: DesignPoint): number {
  const size = (point.qMax * rowCount(point) * point.n) / POINT_B_SIZE;
  // The simulator holds code for each stage, and every pattern's frame passes them all.
  const eachStage = point.n / 500 + point.qMax / 250_000;
  return 9 + point.n / 10 + 6 * size + patternStageCount(point) * eachStage;
}
