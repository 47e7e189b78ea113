import type { Case } from './frame-source';

export interface Offer {
  frame: Case;
  /** Steps of its search that the test bench leaves out. Default: 0. */
  skip?: number;
  /** Where a frame enters in parts, they come with gaps. Default: false. */
  gaps?: boolean;
}

/** What the test bench offers in one step: a frame, a row of H, a reset, or only noise on `llr_i`. */
export type Cycle = Offer | { row: number; bits: Uint8Array } | { reset: true } | { noise: Uint8Array };

export function framesOf(stimulus: readonly Cycle[]): Case[] {
  return stimulus.flatMap((driven) => ('frame' in driven ? driven.frame : []));
}
