// First guesses for an FPGA, which the predictor corrects by its results. They are rounded from a few mapped designs.
import { architectureOf } from '../architectures/index';
import type { Block } from '../blocks';
import type { DesignPoint } from '../design-point';
import type { Fpga } from '../fpga/families';

/** Four-input LUTs for each gate of the cost models. Registers and memories take next to none. */
const LUTS_PER_GATE: Record<Block, number> = {
  sorter: 0.2,
  permutation: 0.55,
  hMemory: 0.003,
  patternMemories: 0.015,
  syndromeLogic: 0.23,
  selectors: 0.6,
  pipelineRegisters: 0.015,
  buffers: 0,
};

/** Of a gate of the cost models on the iCE40, with its wires. */
export const FPGA_GATE_DELAY_NS = 0.35;

export function lutsPerGate({ lutInputs }: Fpga, block: Block): number {
  return LUTS_PER_GATE[block] * (lutInputs > 4 ? 0.8 : 1);
}

/** A memory takes as many blocks as its bits need, or its width. One of a few words goes to LUTs or flip-flops. */
export function guessBlockRams({ blockRamKbit }: Fpga, point: DesignPoint): number {
  const [widest, fewestWords] = blockRamKbit > 4 ? [36, 256] : [16, 32];
  const blocks = architectureOf(point)
    .costs.arrays(point)
    .filter(({ words }) => words >= fewestWords)
    .map(
      ({ words, width, copies }) =>
        copies * Math.ceil(Math.max((words * width) / (1024 * blockRamKbit), width / widest)),
    );
  return blocks.reduce((sum, count) => sum + count, 0);
}
