import { expectedLatencyCycles } from '#core/latency';
import type { Netlist } from '../../netlist/netlist';
import { NetlistSimulator, PERIOD } from '../../netlist/simulate';
import { type Energy, energyOf, noEnergy } from '../../power/energy';
import { type Comparison, mismatchOf } from '../../simulation/compare';
import type { Case, FrameSource } from '../../simulation/frame-source';
import { llrBits, memoryContents, toHex } from '../../simulation/words';

/**
 * Plays frames through the mapped netlist of a pipeline with one latency, and compares each with the
 * reference model. Each 32 frames go round and round, back to back, so the pipeline is always full.
 */
export class GateLevelBench {
  /** Of all frames played so far. */
  readonly comparison: Comparison = { frames: 0, mismatches: [] };
  private readonly simulator: NetlistSimulator;

  constructor(
    netlist: Netlist,
    readonly source: FrameSource,
    private readonly signal: AbortSignal,
  ) {
    this.simulator = new NetlistSimulator(netlist);
    for (const [memory, rows] of Object.entries(memoryContents(source.decoder, source.code)))
      this.simulator.load(memory, rows);
  }

  /** The mean energy a frame, which is 0 unless `measuring`. The frames must fill whole periods. */
  async play(frames: readonly Case[], measuring = true): Promise<Energy> {
    let mean = noEnergy();
    for (let start = 0; start < frames.length; start += PERIOD) {
      const energy = await this.playPeriod(frames.slice(start, start + PERIOD), measuring);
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
        outputs[port].map((word) => (word >> ((entered + latency) % PERIOD)) & 1);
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
