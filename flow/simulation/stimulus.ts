import type { LinearCode } from '#core/codes/linear-code';
import { operatingSnrDb, patternStageCount, rowCount } from '#core/design-point';
import { expectedLatencyCycles } from '#core/latency';
import type { Files } from '../scratch';
import { type Case, type Decoder, FrameSource, fullSizeCode } from './frame-source';
import { hMemoryRows, llrBits, numberBits, patternBits, toHex } from './words';

/** What the test bench drives in one cycle: a frame, a row of H, or only noise on `llr_i`. */
export type Cycle = { frame: Case } | { row: number; bits: Uint8Array } | { noise: Uint8Array };

const NOISY_FRAMES = 700;
const DIRECTED_FRAMES = 160;

/** Frames for every ending, through each stage's first lane, its last, then random ones. */
function directedFrames(source: FrameSource): Case[] {
  const { point } = source.decoder;
  const endings = patternStageCount(point) + 2;
  const count = Math.max(DIRECTED_FRAMES, 2 * endings);
  return Array.from({ length: count }, (_, i) =>
    source.aimedAt(i % endings, [0, point.qS - 1][Math.floor(i / endings)]),
  );
}

/** Half the frames back to back, the rest with gaps, then enough idle cycles to empty the pipeline. */
function paced(frames: Case[], { random, decoder }: FrameSource): Cycle[] {
  const { n, b } = decoder.point;
  const noises = Array.from({ length: 8 }, () => Uint8Array.from({ length: n * b }, () => random.below(2)));
  const gap = (cycles: number): Cycle[] =>
    Array.from({ length: cycles }, () => ({ noise: noises[random.below(noises.length)] }));
  const cycles = random
    .shuffled(frames)
    .flatMap((frame, i) => [...gap(i < frames.length / 2 ? 0 : random.below(3)), { frame }]);
  return [...cycles, ...gap(expectedLatencyCycles(decoder.point) + 8)];
}

/**
 * Noisy and directed frames of the point's code. Then H is rewritten to a random code that fills the
 * memory, so that every row and column is exercised and late stages are within reach.
 */
export function buildStimulus(decoder: Decoder, code: LinearCode): Cycle[] {
  const { point } = decoder;
  const own = new FrameSource(decoder, code, 1);
  const full = new FrameSource(decoder, fullSizeCode(point), 2);
  const snrsDb = [operatingSnrDb(point), 6, 5, 4, 2];
  const noisy = Array.from({ length: NOISY_FRAMES }, (_, i) => own.noisy(snrsDb[i % snrsDb.length]));
  const rewrite = hMemoryRows(full.code, point.n, rowCount(point)).map((bits, row) => ({ row, bits }));
  return [
    ...paced([...noisy, ...directedFrames(own)], own),
    ...rewrite,
    ...paced(directedFrames(full), full),
  ];
}

export function framesOf(stimulus: readonly Cycle[]): (Case & { cycle: number })[] {
  return stimulus.flatMap((driven, cycle) => ('frame' in driven ? [{ ...driven.frame, cycle }] : []));
}

/** The files that orbgrand_testbench.sv reads. */
export function vectorFiles(
  { point, patterns }: Decoder,
  code: LinearCode,
  stimulus: readonly Cycle[],
): Files {
  const { n, b } = point;
  const lines = (words: ArrayLike<number>[]): string => `${words.map(toHex).join('\n')}\n`;
  const stimulusLine = (driven: Cycle): Uint8Array => {
    const line = new Uint8Array(n * b + 10);
    line.set(
      'frame' in driven ? llrBits(driven.frame.frame, b) : 'row' in driven ? driven.bits : driven.noise,
    );
    line.set('row' in driven ? [0, ...numberBits(driven.row, 8), 1] : [Number('frame' in driven)], n * b);
    return line;
  };
  return {
    'h.hex': lines(hMemoryRows(code, n, rowCount(point))),
    'patterns.hex': lines(patterns.map((pattern) => patternBits(pattern, n))),
    'stimulus.hex': lines(stimulus.map(stimulusLine)),
    'expected.hex': lines(
      framesOf(stimulus).map(({ expected }) => [...expected.codeword, Number(expected.found)]),
    ),
  };
}
