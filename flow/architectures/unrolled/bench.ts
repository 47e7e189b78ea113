import { expectedLatencyCycles } from '#core/latency';
import { patternStageCount } from '#core/point-fields';
import { WORD_BITS } from '../../netlist/gate-kernel';
import type { Netlist } from '../../netlist/netlist';
import { NetlistSimulator } from '../../netlist/simulate';
import { type Energy, energyOf, noEnergy } from '../../power/energy';
import type { Design } from '../../rtl/design';
import { type Comparison, mismatchOf } from '../../simulation/compare';
import type { Case, FrameSource } from '../../simulation/frame-source';
import { llrBits, memoryContents, toHex } from '../../simulation/words';
import type { BenchKind, GateLevelBench } from '../gate-level/bench';

/** Gate evaluations to spend on each mix. A small design gets more frames, as fewer nets average out its noise. */
const BUDGET = 3e7;
const MAX_PERIODS = 16;

/** For a pipeline with one latency. Each 32 frames go round and round, so the pipeline is always full. */
class UnrolledBench implements GateLevelBench {
  readonly comparison: Comparison = { frames: 0, mismatches: [] };
  private readonly simulator: NetlistSimulator;

  constructor(
    netlist: Netlist,
    { writePorts }: Design,
    readonly source: FrameSource,
    private readonly signal: AbortSignal,
  ) {
    this.simulator = new NetlistSimulator(netlist);
    const contents = memoryContents(source.decoder, source.code);
    for (const { memory } of writePorts) this.simulator.load(memory, contents[memory]);
  }

  async play(frames: readonly Case[], measuring = true): Promise<Energy> {
    let mean = noEnergy();
    for (let start = 0; start < frames.length; start += WORD_BITS) {
      const energy = await this.playPeriod(frames.slice(start, start + WORD_BITS), measuring);
      mean = energyOf((part, block) => mean[part][block] + energy[part][block] / frames.length);
    }
    return mean;
  }

  private async playPeriod(frames: readonly Case[], measuring: boolean): Promise<Energy> {
    const { point } = this.source.decoder;
    const latency = expectedLatencyCycles(point);
    const llr = new Int32Array(point.n * point.b);
    for (const [cycle, { frame }] of frames.entries()) {
      for (const [bit, value] of llrBits(frame, point.b).entries()) llr[bit] |= value << cycle;
    }
    const inputs = { rst_ni: [-1], valid_i: [-1], llr_i: llr };
    const { outputs, energy } = await this.simulator.run(inputs, {
      repeating: true,
      measuring,
      signal: this.signal,
    });
    for (const [entered, frame] of frames.entries()) {
      const bitsOf = (port: string): Int32Array =>
        outputs[port].map((word) => (word >> ((entered + latency) % WORD_BITS)) & 1);
      const actual = bitsOf('valid_o')[0]
        ? { found: bitsOf('found_o')[0] === 1, codeword: toHex(bitsOf('codeword_o')) }
        : null;
      this.comparison.mismatches.push(
        ...mismatchOf('netlist', this.comparison.frames++, frame, actual, point.b),
      );
    }
    return energy;
  }
}

export const UNROLLED_BENCH: BenchKind = {
  url: import.meta.url,
  create: (...parts) => new UnrolledBench(...parts),
  frameCount(hardware, cellCount, deep): number {
    // Frames that end early leave the later stages idle, and the simulator skips those.
    const busyCells = deep ? cellCount : cellCount / patternStageCount(hardware);
    return WORD_BITS * Math.min(MAX_PERIODS, Math.ceil(BUDGET / busyCells));
  },
  lastStage: (hardware) => patternStageCount(hardware) + 1,
};
