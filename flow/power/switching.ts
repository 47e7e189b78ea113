import type { Mismatch } from '#core/evaluation';
import { type Energy, energyOf } from './energy';

/** Energy a frame, measured on the mapped netlist for several mixes of frames. */
export interface SwitchingModel {
  /** Every hard decision is a codeword. */
  clean: Energy;
  /** Half are; the rest end in stage 1. */
  half: Energy;
  /** Every frame ends in stage 1. */
  firstStage: Energy;
  /** What each further stage adds for a frame that reaches it. */
  laterStage: Energy;
  /** Among the frames that were played to measure these. */
  mismatches: Mismatch[];
}

/**
 * The energy a frame when each pattern stage works on this share of frames. A transition depends on two
 * neighbouring frames, so the energy is a quadratic in the first share p. The three mixes give its values
 * at p = 0, 1/2 and 1.
 */
export function frameEnergy(model: SwitchingModel, [p, ...later]: readonly number[]): Energy {
  const laterStages = later.reduce((sum, share) => sum + share, 0);
  return energyOf((part, block) => {
    const first =
      model.clean[part][block] * (1 - p) * (1 - 2 * p) +
      model.half[part][block] * 4 * p * (1 - p) +
      model.firstStage[part][block] * p * (2 * p - 1);
    return Math.max(0, first + laterStages * model.laterStage[part][block]);
  });
}
