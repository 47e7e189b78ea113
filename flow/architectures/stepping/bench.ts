import { cyclesAfter, promisedPace } from '#core/pace';
import { patternStageCount } from '#core/point-fields';
import { WORD_BITS } from '../../netlist/gate-kernel';
import { type Netlist, portNets } from '../../netlist/netlist';
import { StreamSimulator } from '../../netlist/simulate-streams';
import { pause } from '../../pause';
import { type Energy, energyOf } from '../../power/energy';
import type { Design } from '../../rtl/design';
import type { HardwareSettings } from '../../rtl/hardware';
import { type Answer, type Comparison, mismatchOf } from '../../simulation/compare';
import { type Case, type FrameSource, stepsOf } from '../../simulation/frame-source';
import { llrBits, memoryContents, numberBits, toHex } from '../../simulation/words';
import type { BenchKind, GateLevelBench } from '../gate-level/bench';

/** Gate evaluations to spend on one mix of frames, and on the check. */
const MIX_BUDGET = 3e7;
const CHECK_BUDGET = 1e9;
/** Each stream plays a multiple of four frames, which is the period of the half-clean mix. */
const ROUNDS = { least: 4, most: 16 };
/** The energy of a later step is measured on the first ones, which are also those that frames mostly take. */
const ENERGY_STEPS = 24;

/** One stream's frames, which it offers round and round. */
interface Stream {
  frames: readonly Case[];
  llrs: Uint8Array[];
  /** Of the beats that were taken, and of the results that came. */
  beats: number;
  results: number;
}

/** Drives a decoder with a handshake, which takes a frame in one beat or in several. */
class SteppingBench implements GateLevelBench {
  readonly comparison: Comparison = { frames: 0, mismatches: [] };
  private readonly simulator: StreamSimulator;
  private readonly beatBits: number;

  constructor(
    netlist: Netlist,
    { writePorts }: Design,
    readonly source: FrameSource,
    private readonly signal: AbortSignal,
  ) {
    this.simulator = new StreamSimulator(netlist);
    this.beatBits = portNets(netlist.top, 'llr_i').length;
    const words = (bits: ArrayLike<number>): Int32Array => Int32Array.from(bits, (bit) => -bit);
    const contents = memoryContents(source.decoder, source.code);
    for (const { memory, enable, address, data } of writePorts) {
      const addressBits = portNets(netlist.top, address).length;
      for (const [row, bits] of contents[memory].entries()) {
        const inputs = {
          [enable]: [-1],
          [address]: words(numberBits(row, addressBits)),
          [data]: words(bits),
        };
        this.simulator.cycle(inputs, null);
      }
    }
  }

  /** Energy is counted from each stream's first result until that frame's comes again, so over one whole round. */
  async play(frames: readonly Case[], measuring = true): Promise<Energy> {
    const { point } = this.source.decoder;
    const round = frames.length / WORD_BITS;
    const streams = Array.from({ length: WORD_BITS }, (_, s): Stream => {
      const own = frames.slice(s * round, (s + 1) * round);
      return { frames: own, llrs: own.map(({ frame }) => llrBits(frame, point.b)), beats: 0, results: 0 };
    });
    const wanted = round + Number(measuring);
    const maskOf = (test: (stream: Stream) => boolean): number =>
      streams.reduce((mask, stream, s) => mask | (Number(test(stream)) << s), 0);
    const isOpen = ({ results }: Stream): boolean => results < wanted;
    this.simulator.cycle({}, null);
    for (let left = this.mostCycles(streams); streams.some(isOpen) && left > 0; left--) {
      const counted = measuring ? maskOf((stream) => stream.results > 0 && isOpen(stream)) : null;
      const outputs = this.simulator.cycle(
        { rst_ni: [-1], valid_i: [-1], llr_i: this.beatOf(streams) },
        counted,
      );
      for (const [s, stream] of streams.entries()) {
        const bitsOf = (port: string): Int32Array => outputs[port].map((word) => (word >> s) & 1);
        stream.beats += (outputs.ready_o[0] >> s) & 1;
        if ((outputs.valid_o[0] >> s) & 1 && isOpen(stream))
          this.compare(stream, { found: bitsOf('found_o')[0] === 1, codeword: toHex(bitsOf('codeword_o')) });
      }
      await pause(this.signal);
    }
    for (const stream of streams.filter(isOpen)) this.compare(stream, null);
    const total = this.simulator.takeEnergy();
    return energyOf((part, block) => total[part][block] / frames.length);
  }

  /** After this many cycles, a result that has not come is late. */
  private mostCycles(streams: readonly Stream[]): number {
    const { point } = this.source.decoder;
    const latencyOf = (frame: Case): number =>
      cyclesAfter(promisedPace(point), stepsOf(frame, point)).latency;
    return Math.max(
      ...streams.map(({ frames }) =>
        frames.reduce((sum, frame) => sum + latencyOf(frame), 1 + latencyOf(frames[0])),
      ),
    );
  }

  private beatOf(streams: readonly Stream[]): Int32Array {
    const words = new Int32Array(this.beatBits);
    for (const [s, { llrs, beats }] of streams.entries()) {
      const sent = beats * this.beatBits;
      const [bits, first] = [llrs[Math.floor(sent / llrs[0].length) % llrs.length], sent % llrs[0].length];
      for (let bit = 0; bit < words.length; bit++) words[bit] |= bits[first + bit] << s;
    }
    return words;
  }

  private compare(stream: Stream, actual: Answer | null): void {
    const frame = stream.frames[stream.results++ % stream.frames.length];
    const { mismatches } = this.comparison;
    mismatches.push(
      ...mismatchOf('netlist', this.comparison.frames++, frame, actual, this.source.decoder.point.b),
    );
  }
}

function quickestInterval(hardware: HardwareSettings): number {
  return cyclesAfter(promisedPace(hardware), 1).interval;
}

export const STEPPING_BENCH: BenchKind = {
  url: import.meta.url,
  create: (...parts) => new SteppingBench(...parts),
  frameCount(hardware, cellCount, deep): number {
    const cycles = quickestInterval(hardware) + (deep ? ENERGY_STEPS / 2 : 0);
    const rounds = ROUNDS.least * Math.ceil(MIX_BUDGET / (cellCount * cycles * ROUNDS.least));
    return WORD_BITS * Math.min(ROUNDS.most, rounds);
  },
  lastStage(hardware, cellCount, purpose): number {
    const affordable = purpose === 'energy' ? ENERGY_STEPS : Math.ceil(CHECK_BUDGET / cellCount);
    return affordable < patternStageCount(hardware) ? affordable : patternStageCount(hardware) + 1;
  },
};
