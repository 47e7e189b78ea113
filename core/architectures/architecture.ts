// All that core/, the dashboard and the command line need to know of an architecture.
import type { Block } from '../blocks';
import type { DesignPoint } from '../point-fields';

/** What an architecture gives up. It is shown wherever one of its points is. */
export interface Caveat {
  /** Two or three words, for tables and legends. */
  badge: string;
  /** One sentence that stands by itself. */
  text: string;
}

/** The parameters that not every architecture has, with the value that they take where they do not apply. */
export const UNUSED_VALUES = { sorter: 'auto', sorterDepth: 0 } as const;

export type OptionalKey = keyof typeof UNUSED_VALUES;

/**
 * Null for a parameter that does not apply. For one that does, a function that maps all values that give
 * the same hardware at this N to one of them, so that such points share a key.
 */
export type OptionalParameters = {
  [Key in OptionalKey]: ((value: DesignPoint[Key], n: number) => DesignPoint[Key]) | null;
};

export interface FrameCycles {
  /** From its first LLR into an empty decoder to its result. */
  latency: number;
  /** From the result before it to its own, while frames are offered back to back. */
  interval: number;
}

export interface Pace {
  /** The worst case. */
  latencyCycles: number;
  /** What is sustained whatever the frames are. */
  framesPerCycle: number;
  /** Present where the cycles depend on the frame. Each step of a search after the first adds one to both. */
  variable?: { clean: FrameCycles; firstStep: FrameCycles };
}

/** The parameters that a pace may depend on. */
export type PaceSettings = Pick<DesignPoint, 'n' | 'sorterDepth' | 'qMax' | 'qS'>;

/** What an evaluation adds to a point's diagram. */
export interface DiagramFacts {
  sorter: 'full' | 'pruned' | 'insertion';
  latencyCycles: number | null;
  /** The share of frames that each pattern stage works on. Left out where power was not found. */
  activity?: { snrDb: number; stageActivation: readonly number[] };
}

export interface DiagramPart {
  title: string;
  /** At most two. */
  lines: string[];
  /** Drawn above the part, with a dashed outline if its contents are fixed. */
  memory?: { title: string; size: string; fixed?: boolean };
  /** The share of frames that the part works on. */
  activation?: number;
}

/** The parts that a frame passes, in order. A null stands for parts that are left out. */
export interface Diagram {
  caption: string;
  parts: (DiagramPart | null)[];
  /** Fewer parts, for a narrow page. */
  compactParts: (DiagramPart | null)[];
}

/** What a point costs, from its parameters alone. */
export interface CostModel {
  /**
   * Rough counts of two-input NANDs, all above 0. The search fits each block's cost per gate to its results.
   * Logic that few frames reach counts with `laterShare`: 1 for area, and less for energy.
   */
  blockGates(point: DesignPoint, laterShare: number): Record<Block, number>;
  /** Rough gate delays along the paths that may set the clock: the sorter, the trial of patterns, the input. */
  pathDepths(point: DesignPoint): [number, number, number];
  /** The memories that an FPGA can keep in block RAM, roughly. */
  arrays(point: DesignPoint): { words: number; width: number; copies: number }[];
  /** Whether another schedule gives other hardware. */
  dependsOnSchedule: boolean;
  /** A lower bound on the flip-flops. The search rules points out by it, so it must always hold. */
  leastFlipFlops(point: DesignPoint): number;
  /** A lower bound on the gates along the longest path, which must always hold too. */
  leastPathGates(point: DesignPoint): number;
  /** A guess at the time of a full evaluation, good enough to rank points. */
  evaluationSeconds(point: DesignPoint): number;
}

export interface Architecture {
  /** For help texts: the rest of a sentence that starts with the architecture's name. */
  summary: string;
  caveat: Caveat | null;
  parameters: OptionalParameters;
  /** The bitonic network, or an insertion sorter. They order equal magnitudes differently. */
  sorts: 'network' | 'insertion';
  /** The LLRs that `llr_i` carries at once. */
  llrsPerCycle(n: number): number;
  /** The largest Q_max / Q_S that the flow can evaluate with this N and this many rows of H. */
  mostStages(n: number, rows: number): number;
  /** Q_S where it is left out, the most that the flow takes, and the values that a search tries by itself. */
  lanes: { usual: number; most: number; choices(qMax: number): number[] };
  /** What the RTL must do. A simulation that shows another latency has a mismatch. */
  pace(point: PaceSettings): Pace;
  diagram(point: DesignPoint, facts: DiagramFacts): Diagram;
  costs: CostModel;
}
