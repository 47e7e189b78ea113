// What the architectures with a search engine share. Q_S lanes try Q_S patterns from a ROM in each step, which
// takes a cycle, and a frame takes as many steps as it needs.
import { formatCount } from '../format-count';
import { type DesignPoint, patternStageCount, rowCount } from '../point-fields';
import type {
  Caveat,
  Diagram,
  DiagramFacts,
  DiagramPart,
  FrameCycles,
  Pace,
  PaceSettings,
} from './architecture';
import { columnsUsed, REGISTER, XOR } from './gate-costs';

/** The area of one input of a wide multiplexer, for each bit, in two-input NANDs. */
export const MUX_INPUT = 1.2;

export const STEPPING_CAVEAT: Caveat = {
  badge: 'variable latency',
  text: 'In a time-shared or serial design, latency and throughput depend on the frame, and the schedule cannot change after fabrication.',
};

export function steppingPace(point: PaceSettings, clean: FrameCycles, firstStep: FrameCycles): Pace {
  const laterSteps = patternStageCount(point) - 1;
  return {
    latencyCycles: firstStep.latency + laterSteps,
    framesPerCycle: 1 / (firstStep.interval + laterSteps),
    variable: { clean, firstStep },
  };
}

/** How a lane gets the columns of H for its pattern, which is a list of sorted positions from the highest down. */
export interface ColumnFetch {
  /** The first entries, whose columns each lane fetches from all of H. */
  far: number;
  /** The first sorted columns, which are kept at hand for the other entries. */
  near: number;
  /** In multiplexer inputs as wide as a column. */
  cost: number;
}

/** The smallest. Entry e of a pattern stays below `reach[e]`, and a near column costs `nearCost` inputs. */
export function cheapestFetch(
  { n, qS }: Pick<DesignPoint, 'n' | 'qS'>,
  reach: readonly number[],
  nearCost: number,
): ColumnFetch {
  const choices = reach.map((_, last): ColumnFetch => {
    const [far, nearReach] = [last + 1, reach.slice(last + 1)];
    const near = nearReach[0] ?? 0;
    return { far, near, cost: near * nearCost + qS * nearReach.reduce((sum, count) => sum + count, far * n) };
  });
  return choices.reduce((best, choice) => (choice.cost < best.cost ? choice : best));
}

/** A guess at that reach, for the cost models. Each entry reaches about half as far as the one before. */
export function likelyReach(point: DesignPoint): number[] {
  const columns = columnsUsed(point);
  const reach = [Math.min(point.n, 2 * columns)];
  for (let count = 0.64 * columns; count >= 1.5; count /= 2) reach.push(count);
  return reach;
}

function likelyPatternBits(point: DesignPoint): number {
  return likelyReach(point).reduce((sum, count) => sum + Math.log2(count + 1), 0);
}

/** A word holds the patterns of one step. Its address is a whole number of bits. */
export function scheduleRom(point: DesignPoint): { words: number; width: number; copies: number } {
  const words = 2 ** Math.ceil(Math.log2(patternStageCount(point)));
  return { words, width: point.qS * likelyPatternBits(point), copies: 1 };
}

/** The gates of the ROM and of the lanes, apart from the fetching of columns. */
export function engineGates(
  point: DesignPoint,
): Record<'patternMemories' | 'syndromeLogic' | 'selectors' | 'permutation', number> {
  const { n, qMax, qS } = point;
  const reach = likelyReach(point);
  const indexBits = Math.log2(n);
  return {
    patternMemories: likelyPatternBits(point) * (0.08 * qMax + qS * REGISTER),
    syndromeLogic: qS * rowCount(point) * (1 + reach.length * XOR),
    selectors: qS * reach.length * indexBits * MUX_INPUT,
    permutation: qS * reach.reduce((sum, count) => sum + count) * indexBits * MUX_INPUT + reach.length * n,
  };
}

/** Powers of two up to `most` that divide Q_max. */
export function steppingLaneChoices(qMax: number, most: number): number[] {
  return Array.from({ length: Math.log2(most) + 1 }, (_, i) => 2 ** i).filter((lanes) => qMax % lanes === 0);
}

/** `intake` is the part that takes a frame and sorts it, and `entry` a sentence on how frames enter. */
export function steppingDiagram(
  point: DesignPoint,
  { activity }: DiagramFacts,
  intake: Pick<DiagramPart, 'title' | 'lines'>,
  entry: string,
): Diagram {
  const steps = patternStageCount(point);
  const parts: DiagramPart[] = [
    { ...intake, memory: { title: 'H', size: `${rowCount(point)} × ${point.n} bits` } },
    {
      title: 'Search',
      lines: [`try ${point.qS} a cycle`, `up to ${formatCount(steps, 'cycle')}`],
      memory: { title: 'ROM', size: formatCount(point.qMax, 'pattern'), fixed: true },
      activation: activity?.stageActivation[0],
    },
    { title: 'Output', lines: ['flip the winner’s bits'] },
  ];
  const sentences = [
    `Q_max / Q_S gives ${formatCount(steps, 'step')}.`,
    entry,
    activity && `Under the search is the share of frames that need it at ${activity.snrDb} dB.`,
  ];
  return { caption: sentences.filter(Boolean).join(' '), parts, compactParts: parts };
}
