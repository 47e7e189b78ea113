import type { Block } from './blocks';
import type { PatternCoverage } from './coverage';
import { formatCount } from './format';
import type { FpgaReport } from './fpga/report';
import { type Margins, METRICS, type Metric, type MetricKey, type Metrics } from './metrics';
import type { DesignPoint } from './parameters';

/**
 * The form of an evaluation. Results of version 1 have no `flowDigest`, and so count as stale. A change in
 * the flow's code does not raise this: it changes the digest.
 */
export const FLOW_VERSION = 2;

/** Hashes of the running code, to tell stored work that other code has made. */
export interface CurrentDigests {
  /** Every `flowDigest` that an evaluation can get now. */
  points: string[];
  /** By kind of job. */
  jobs: Partial<Record<string, string>>;
}

/** The stages of an evaluation as users see them, in order. Each may be several of the flow's steps. */
export const STEP_LABELS = {
  rtl: 'Generate RTL',
  synthesis: 'Synthesize',
  timing: 'Time',
  simulation: 'Simulate',
  errorRate: 'Error rate',
  power: 'Power',
} as const;

export type Step = keyof typeof STEP_LABELS;

/** A frame on which the hardware and the reference model disagree. Words are hexadecimal, bit 0 rightmost. */
export interface Mismatch {
  source: 'rtl' | 'netlist';
  /** -1 where the mismatch belongs to no frame; `fault` then says what it is. */
  frame: number;
  llr: string;
  expected: { found: boolean; codeword: string };
  /** Null when the frame did not come out in its cycle. */
  actual: { found: boolean; codeword: string } | null;
  fault?: string;
}

export interface Verification {
  /** 0 when the point was not simulated. */
  frames: number;
  mismatches: number;
  /** How the comparison was made, or why it was not. */
  note: string;
  /** Frames by where they ended: index 0 is the hard decision, then each pattern stage. */
  endedInStage: number[];
  abandoned: number;
  /** Left out when the point was not simulated, and in version 1. */
  coverage?: PatternCoverage;
  firstMismatch: Mismatch | null;
}

/** What went wrong, in a sentence; undefined if nothing did. */
export function describeDisagreement({
  frames,
  mismatches,
  firstMismatch,
}: Pick<Verification, 'frames' | 'mismatches'> & Partial<Verification>): string | undefined {
  if (mismatches === 0) return undefined;
  if (firstMismatch?.fault) return firstMismatch.fault;
  // Without Verilator no frames are counted, but the mapped netlist is still compared.
  return frames === 0 || firstMismatch?.source === 'netlist'
    ? `The mapped netlist disagrees with the reference decoder on ${formatCount(mismatches, 'frame')}.`
    : `The RTL disagrees with the reference decoder on ${mismatches} of ${frames} frames.`;
}

/** Only verified points compete on a front. */
export function isVerified(
  verification: Pick<Verification, 'frames' | 'mismatches'> | null | undefined,
): boolean {
  return !!verification && verification.frames > 0 && verification.mismatches === 0;
}

/** The figures whose origin is not the one that their metric usually has. */
export type Origins = Partial<Record<MetricKey, Metric['origin']>>;

/** A figure that is usually read off the simulation is only derived where there was none. */
export function originOf(
  metric: Metric,
  verification: Pick<Verification, 'frames'> | null | undefined,
): Metric['origin'] {
  return metric.fromSimulation && verification?.frames === 0 ? 'derived' : metric.origin;
}

export function unusualOrigins(verification: Pick<Verification, 'frames'> | null): Origins {
  const origins: Origins = {};
  for (const metric of METRICS) {
    const origin = originOf(metric, verification);
    if (origin !== metric.origin) origins[metric.key] = origin;
  }
  return origins;
}

export interface CellTotals {
  cellCount: number;
  flipFlopCount: number;
  areaUm2: number;
  gateEquivalents: number;
}

export interface AreaReport {
  total: CellTotals;
  byBlock: Record<Block, CellTotals & { cellsByType: Record<string, number> }>;
  /** Largest area first. */
  byCellType: { type: string; count: number; areaUm2: number }[];
  /** Left out by version 0.1, which had no clock gates and no clock tree. */
  clock?: {
    gateCount: number;
    /** The energy of a cycle with every gate held open. */
    ungatedFj: number;
  };
}

export interface TimingReport {
  periodNs: number;
  /** The block that holds most of the critical path's delay. */
  criticalBlock: Block;
  /** The critical path from launch to capture; the delays sum to the period. */
  path: { instance: string; block: Block; delayNs: number; cellCount: number }[];
  /** Set where it ends at a clock gate: the delay from there to the flip-flops, which the last step includes. */
  clockGateLeadNs?: number;
}

export interface PowerSplit {
  leakageMw: number;
  clockMw: number;
  switchingMw: number;
}

export interface PowerAtSnr extends PowerSplit {
  snrDb: number;
  /**
   * Share of frames that each pattern stage works on; index 0 is stage 1, so 1 - it is the share of clean frames.
   * Of a search engine, only the first steps are listed.
   */
  stageActivation: number[];
}

export interface PowerReport {
  operating: PowerAtSnr;
  byBlock: Record<Block, PowerSplit>;
  bySnr: PowerAtSnr[];
  /** The clock's power in the same netlist with every clock gate held open. Left out where there is no gate. */
  ungatedClockMw?: number;
  /** The library's supply. Left out by version 0.1. */
  voltageV?: number;
  /** How idle registers are taken to be clocked, and what is left out. */
  note: string;
}

/** Averages over channel frames at one SNR. */
export interface AveragePace {
  snrDb: number;
  latencyCycles: number;
  /** While frames are offered back to back. */
  cyclesPerFrame: number;
}

/** For a decoder whose cycles depend on the frame. */
export interface PaceReport {
  operating: AveragePace;
  bySnr: AveragePace[];
  /** At the operating SNR, the share of frames that take at least so many cycles. The last is the worst case. */
  latencyTail: { cycles: number; share: number }[];
}

/** One point of an error-rate curve, with its 95 % interval. */
export interface BlerPoint {
  snrDb: number;
  /** With no error seen this is the upper bound, equal to `high`, and `low` is 0. */
  bler: number;
  low: number;
  high: number;
  averageQueries: number | null;
}

/** All that is known of an evaluated point. A part that was not obtained is null. */
export interface Evaluation {
  point: DesignPoint;
  metrics: Metrics;
  margins: Margins;
  origins: Origins;
  verification: Verification;
  design: {
    rows: number;
    patternStages: number;
    sorterCycles: number;
    sorter: 'full' | 'pruned' | 'insertion';
    code: { id: string; name: string; n: number; k: number };
    technologyName: string;
    /** Whether the clock is gated, and if not, why. Left out for an FPGA, and by version 0.1, which gated nothing. */
    gatingNote?: string;
  };
  /** Null for an FPGA, which has `fpga` instead. */
  area: AreaReport | null;
  /** Null for an FPGA design that was not routed. */
  timing: TimingReport | null;
  fpga?: FpgaReport;
  power: PowerReport | null;
  /** Left out where every frame takes the same cycles, and where the channel was not simulated. */
  pace?: PaceReport;
  blerCurve: BlerPoint[] | null;
  /** Version by tool name. */
  tools: Record<string, string>;
  flowVersion: number;
  /** A hash of the code and templates behind the figures. */
  flowDigest?: string;
}
