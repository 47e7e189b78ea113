import type { Netlist } from '../../netlist/netlist';
import type { Energy } from '../../power/energy';
import type { Design } from '../../rtl/design';
import type { HardwareSettings } from '../../rtl/hardware';
import type { Comparison } from '../../simulation/compare';
import type { Case, FrameSource } from '../../simulation/frame-source';

/** Plays frames, a multiple of `WORD_BITS`, back to back through a mapped netlist, and compares each with the reference model. */
export interface GateLevelBench {
  readonly source: FrameSource;
  /** Of all frames played so far. */
  readonly comparison: Comparison;
  /** The mean energy a frame, which is 0 unless `measuring`. */
  play(frames: readonly Case[], measuring?: boolean): Promise<Energy>;
}

/** How the netlists of one family of architectures are simulated. */
export interface BenchKind {
  /** The URL of the module that defines it. */
  url: string;
  create(netlist: Netlist, design: Design, source: FrameSource, signal: AbortSignal): GateLevelBench;
  /** The frames that measure the energy of a mix, whose frames are `deep` or end by stage 1. */
  frameCount(hardware: HardwareSettings, cellCount: number, deep: boolean): number;
  /** The last stage that frames are aimed at, for the check or for energy. One past all stages is abandonment. */
  lastStage(hardware: HardwareSettings, cellCount: number, purpose: 'check' | 'energy'): number;
}
