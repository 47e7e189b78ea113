import type { LinearCode } from '#core/codes/linear-code';
import type { PatternCoverage } from '#core/coverage';
import { cyclesAfter, promisedPace } from '#core/pace';
import { patternStageCount, rowCount } from '#core/point-fields';
import { coverPatterns } from './coverage/plan';
import type { Cycle } from './cycles';
import { type BuiltDecoder, type Case, FrameSource, fullSizeCode } from './frame-source';
import { resets, shortened, wholeSearches } from './stalls';
import { hMemoryRows } from './words';

export interface Stimulus {
  cycles: Cycle[];
  coverage: PatternCoverage;
}

const NOISY_FRAMES = 700;
const NOISY_SNRS_DB = [7, 6, 5, 4, 2];
const DIRECTED_FRAMES = 160;

function varies({ decoder }: FrameSource): boolean {
  return !!promisedPace(decoder.point).variable;
}

/**
 * Frames for every ending, through each stage's first lane, its last, then random ones. The steps of a search
 * engine all share its lanes, so there a sample of the endings will do.
 */
function directedFrames(source: FrameSource): Case[] {
  const { point } = source.decoder;
  const endings = patternStageCount(point) + 2;
  if (varies(source) && 2 * endings > DIRECTED_FRAMES) return source.spread(DIRECTED_FRAMES, 0);
  const count = Math.max(DIRECTED_FRAMES, 2 * endings);
  return Array.from({ length: count }, (_, i) =>
    source.aimedAt(i % endings, [0, point.qS - 1][Math.floor(i / endings)]),
  );
}

/** Makes runs of cycles without a frame. */
function gapsOf({ random, decoder }: FrameSource): (cycles: number) => Cycle[] {
  const { n, b } = decoder.point;
  const noises = Array.from({ length: 8 }, () => Uint8Array.from({ length: n * b }, () => random.below(2)));
  return (cycles) => Array.from({ length: cycles }, () => ({ noise: noises[random.below(noises.length)] }));
}

function offered(frame: Case, source: FrameSource): Cycle {
  return varies(source) ? shortened(frame, source) : { frame };
}

/** Half the frames back to back, and the rest with gaps before them, or within. */
function paced(frames: Case[], source: FrameSource): Cycle[] {
  const { random } = source;
  const gap = gapsOf(source);
  return random.shuffled(frames).flatMap((frame, i) => {
    if (i < frames.length / 2) return offered(frame, source);
    return [...gap(random.below(3)), { ...offered(frame, source), gaps: varies(source) && i % 4 === 0 }];
  });
}

/**
 * Noisy and directed frames of the point's code. Then H is rewritten to a random code that fills the memory,
 * so that every row and column is exercised. Last come the frames that each pattern wins, under further Hs.
 * The test bench lets the frames in flight finish before it writes a row.
 */
export function buildStimulus(decoder: BuiltDecoder, code: LinearCode): Stimulus {
  const { point } = decoder;
  const own = new FrameSource(decoder, code, 1);
  const full = new FrameSource(decoder, fullSizeCode(point), 2);
  const noisy = Array.from({ length: NOISY_FRAMES }, (_, i) =>
    own.noisy(NOISY_SNRS_DB[i % NOISY_SNRS_DB.length]),
  );
  // The waveform shows the first frames, so their searches are whole.
  const cycles: Cycle[] = varies(own)
    ? [0, 0, 1, 2, 0, 3].map((stage) => ({ frame: own.aimedAt(Math.min(stage, patternStageCount(point))) }))
    : [];
  cycles.push(...paced([...noisy, ...directedFrames(own)], own));
  let stored = hMemoryRows(code, point.n, rowCount(point));
  const rewrite = (rows: Uint8Array[]): void => {
    for (const [row, bits] of rows.entries()) {
      if (bits.some((bit, j) => bit !== stored[row][j])) cycles.push({ row, bits });
    }
    stored = rows;
  };
  rewrite(hMemoryRows(full.code, point.n, rowCount(point)));
  if (varies(full)) cycles.push(...resets(full, gapsOf(full)), ...wholeSearches(full, gapsOf(full)));
  cycles.push(...paced(directedFrames(full), full));
  const { rounds, coverage } = coverPatterns(decoder, cyclesAfter(promisedPace(point), 2).latency);
  for (const { checks, frames } of rounds) {
    rewrite(checks);
    for (const frame of frames) cycles.push(offered(frame, full));
  }
  return { cycles, coverage };
}
