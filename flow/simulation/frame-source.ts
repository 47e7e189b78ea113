import { architectureOf } from '#core/architectures/index';
import { type Frame, noiseSigma, randomCodeword, transmit } from '#core/channel';
import { codeFromChecks, generatorMatrix, type LinearCode } from '#core/codes/linear-code';
import { type Decoded, referenceDecoder } from '#core/decoders/reference';
import { operatingSnrDb, patternStageCount, rowCount } from '#core/design-point';
import { Random } from '#core/random';
import type { Pattern } from '#core/schedules/weight-order';
import { insertionNetwork, sortingNetwork, sortPositions } from '#core/sorter';
import type { HardwareSettings } from '../rtl/hardware';

/** A decoder as built: its parameters, its schedule and its sorter. */
export interface BuiltDecoder {
  point: HardwareSettings;
  patterns: readonly Pattern[];
  pruned: boolean;
}

/** A frame with the reference model's answer. */
export interface Case {
  frame: Frame;
  expected: Decoded;
  /** 0 for a clean frame, else the pattern stage that ends it; one past the last if it is abandoned. */
  stage: number;
}

const ATTEMPTS = 6;

/** The pattern stages, or steps, that work on a frame. */
export function stepsOf({ stage }: Case, point: HardwareSettings): number {
  return Math.min(stage, patternStageCount(point));
}

/** The decoder's sorter, for `sortPositions`. */
export function networkOf({ point, pruned }: BuiltDecoder): Uint8Array {
  return architectureOf(point).sorts === 'insertion'
    ? insertionNetwork(point.n)
    : sortingNetwork(point.n, pruned);
}

/** A seeded random code of length N that uses every row of the H memory. */
export function fullSizeCode(point: HardwareSettings): LinearCode {
  const random = new Random(point.n, rowCount(point));
  for (;;) {
    const checks = Array.from({ length: rowCount(point) }, () =>
      Array.from({ length: point.n }, () => random.below(2)),
    );
    const code = codeFromChecks('full-size', 'Random code', checks);
    if (code.parityCheck.length === checks.length) return code;
  }
}

/** Makes seeded frames of one code for one decoder. */
export class FrameSource {
  readonly random: Random;
  private readonly generator: number[][];
  private readonly network: Uint8Array;
  private readonly decode: (frame: Frame) => Decoded;

  constructor(
    readonly decoder: BuiltDecoder,
    readonly code: LinearCode,
    seed: number,
    /** Directed frames take their magnitudes from the channel at this SNR. */
    readonly snrDb = operatingSnrDb({ code: code.id }),
  ) {
    this.random = new Random(seed);
    this.generator = generatorMatrix(code);
    this.network = networkOf(decoder);
    this.decode = referenceDecoder(code, decoder.point.n, decoder.patterns, this.network);
  }

  /** A random codeword through the channel. */
  noisy(snrDb: number): Case {
    return this.judge(this.send(randomCodeword(this.generator, this.random), snrDb));
  }

  /** Channel magnitudes, with errors at exactly these sorted positions. */
  withErrors(pattern: readonly number[]): Case {
    const codeword = randomCodeword(this.generator, this.random);
    const frame = this.send(codeword, this.snrDb);
    const order = sortPositions(this.network, frame.magnitudes);
    frame.signs.set(codeword);
    for (const position of pattern) if (order[position] < this.code.n) frame.signs[order[position]] ^= 1;
    return this.judge(frame);
  }

  /**
   * A frame that should end in `stage`, numbered as in `Case`. The first attempt uses the pattern in `lane`,
   * if one is given. With few checks an earlier pattern may always match; then this is the attempt that
   * went furthest.
   */
  aimedAt(stage: number, lane?: number): Case {
    const { point, patterns } = this.decoder;
    const errors = (attempt: number): readonly number[] => {
      if (stage === 0) return [];
      if (stage > patternStageCount(point))
        return [...new Array(point.n).keys()].filter(() => this.random.below(2));
      return patterns[
        (stage - 1) * point.qS + (attempt === 0 && lane !== undefined ? lane : this.random.below(point.qS))
      ];
    };
    let best = this.withErrors(errors(0));
    for (let attempt = 1; attempt < ATTEMPTS && best.stage !== stage; attempt++) {
      const next = this.withErrors(errors(attempt));
      if (next.stage > best.stage) best = next;
    }
    return best;
  }

  /** `count` frames aimed at endings spread evenly from stage `first` to `last`, which is abandonment if left out. */
  spread(count: number, first: number, last = patternStageCount(this.decoder.point) + 1): Case[] {
    return this.random.shuffled(
      Array.from({ length: count }, (_, i) =>
        this.aimedAt(first + Math.round((i * (last - first)) / (count - 1))),
      ),
    );
  }

  private send(codeword: Uint8Array, snrDb: number): Frame {
    return transmit(codeword, noiseSigma(snrDb, this.code.k / this.code.n), this.decoder.point, this.random);
  }

  /** Any frame, with the reference model's answer. */
  judge(frame: Frame): Case {
    const { point } = this.decoder;
    const expected = this.decode(frame);
    const stage = expected.found
      ? Math.ceil((expected.queries - 1) / point.qS)
      : patternStageCount(point) + 1;
    return { frame, expected, stage };
  }
}
