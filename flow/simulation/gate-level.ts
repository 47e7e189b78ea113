import { setImmediate as yieldToEvents } from 'node:timers/promises';
import { BLOCKS, type Block, perBlock } from '#core/blocks';
import { rowCount } from '#core/design-point';
import { expectedLatencyCycles } from '#core/latency';
import type { Netlist } from '../netlist/netlist';
import { NetlistSimulator, PERIOD } from '../netlist/simulate';
import { type Comparison, mismatchOf } from './compare';
import type { Case, FrameSource } from './frame-source';
import { hMemoryRows, llrBits, patternBits, toHex } from './words';

/** Plays frames through the mapped netlist, back to back, and compares each with the reference model. */
export class GateLevelBench {
  /** Of all frames played so far. */
  readonly comparison: Comparison = { frames: 0, mismatches: [] };
  private readonly simulator: NetlistSimulator;

  constructor(
    netlist: Netlist,
    readonly source: FrameSource,
    private readonly signal: AbortSignal,
  ) {
    const { point, patterns } = source.decoder;
    this.simulator = new NetlistSimulator(netlist, {
      u_h_row: hMemoryRows(source.code, point.n, rowCount(point)),
      u_pattern: patterns.map((pattern) => patternBits(pattern, point.n)),
    });
  }

  /** The mean switching energy a cycle, by block. The frames must fill whole periods. */
  async play(frames: readonly Case[]): Promise<Record<Block, number>> {
    const meanFj = perBlock(() => 0);
    for (let start = 0; start < frames.length; start += PERIOD) {
      await yieldToEvents();
      this.signal.throwIfAborted();
      const switchingFj = this.playPeriod(frames.slice(start, start + PERIOD));
      for (const block of BLOCKS) meanFj[block] += switchingFj[block] / frames.length;
    }
    return meanFj;
  }

  private playPeriod(frames: readonly Case[]): Record<Block, number> {
    const { point } = this.source.decoder;
    const llr = new Int32Array(point.n * point.b);
    for (const [cycle, { frame }] of frames.entries()) {
      for (const [bit, value] of llrBits(frame, point.b).entries()) llr[bit] |= value << cycle;
    }
    // A stage that no frame reaches ignores its lanes, which are nearly all of the netlist. One that a
    // single frame reaches has constant inputs too, so the skip is kept to frames that end by stage 1.
    const shallow =
      frames.every(({ stage }) => stage <= 1) && frames.filter(({ stage }) => stage === 1).length !== 1;
    const { outputs, switchingFj } = this.simulator.run(
      { rst_ni: [-1], valid_i: [-1], llr_i: llr },
      shallow ? 'u_lanes' : '',
    );
    for (const [entered, frame] of frames.entries()) {
      const bitsOf = (port: string): Int32Array =>
        outputs[port].map((word) => (word >> ((entered + expectedLatencyCycles(point)) % PERIOD)) & 1);
      const actual = bitsOf('valid_o')[0]
        ? { found: bitsOf('found_o')[0] === 1, codeword: toHex(bitsOf('codeword_o')) }
        : null;
      this.comparison.mismatches.push(
        ...mismatchOf('netlist', this.comparison.frames++, frame, actual, point.b),
      );
    }
    return switchingFj;
  }
}
