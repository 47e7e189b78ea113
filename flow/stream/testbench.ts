// The wrapper's test bench and its frames. orbgrand_axis_testbench.sv explains the file that holds them.
import { type Frame, largestMagnitude, paddingFrame } from '#core/channel';
import type { LinearCode } from '#core/codes/linear-code';
import { cyclesAfter, promisedPace } from '#core/pace';
import { patternStageCount } from '#core/point-fields';
import { fullWidth } from '#core/stream-interface';
import { readTemplates, setParameters } from '../rtl/templates';
import type { Files } from '../scratch';
import { type BuiltDecoder, type Case, FrameSource, stepsOf } from '../simulation/frame-source';
import { numberBits, toHex } from '../simulation/words';

export const STREAM_TESTBENCH = 'orbgrand_axis_testbench';

/** Frames beyond those that fill the pipeline: without stalls, and then with them. */
const CALM_FRAMES = 24;
const STALLED_FRAMES = 160;
const RESETS = 4;

interface Sent {
  frame: Case;
  /** The values that are sent. Default: the code's length. */
  count?: number;
  calm?: boolean;
  reset?: boolean;
}

/** Two's-complement values that quantise to the frame's LLRs. A saturated one may lie anywhere up to the end of the range. */
function valuesOf({ signs, magnitudes }: Frame, width: number, { random, decoder }: FrameSource): number[] {
  const largest = largestMagnitude(decoder.point.b);
  return Array.from(magnitudes, (magnitude, j) => {
    const end = 2 ** (width - 1) - 1 + signs[j];
    const beyond = [largest, end, largest + random.below(end - largest + 1)][random.below(3)];
    return (1 - 2 * signs[j]) * (magnitude < largest ? magnitude : beyond);
  });
}

/** Mostly frames that end early, which keeps a search engine's simulation short. */
function anyFrame(source: FrameSource): Case {
  const { random, decoder } = source;
  const lastStage = patternStageCount(decoder.point) + 1;
  const { frame } = source.aimedAt(
    random.below(16) === 0 ? lastStage - random.below(2) : random.below(Math.min(4, lastStage)),
  );
  // Two's complement has no negative zero.
  return source.judge({
    ...frame,
    magnitudes: frame.magnitudes.map((magnitude, j) => magnitude || frame.signs[j]),
  });
}

/** The zero word with an error. What an early `tlast` leaves out is as the wrapper pads it, whatever the width of a beat. */
function shortFrame(source: FrameSource): Sent {
  const { random, decoder, code } = source;
  const count = 1 + random.below(code.n - 1);
  const frame = paddingFrame(decoder.point.n, decoder.point.b);
  const wrong = random.below(count);
  [frame.signs[wrong], frame.magnitudes[wrong]] = [1, 1];
  return { frame: source.judge(frame), count };
}

function framesFor(source: FrameSource, inFlight: number): Sent[] {
  const { random, code, decoder } = source;
  const stalled = Array.from({ length: STALLED_FRAMES + 8 * inFlight }, (_, i): Sent => {
    if (i < RESETS) return { frame: anyFrame(source), reset: true };
    if (i % 8 === 0) return shortFrame(source);
    return {
      frame: anyFrame(source),
      count: code.n + (i % 8 === 1 ? 1 + random.below(2 * decoder.point.n) : 0),
    };
  });
  return [
    ...Array.from({ length: CALM_FRAMES + 2 * inFlight }, () => ({ frame: anyFrame(source), calm: true })),
    // No reset may drop a frame whose pace is still to be checked.
    ...Array.from({ length: 2 * inFlight + 4 }, () => ({ frame: anyFrame(source) })),
    ...random.shuffled(stalled),
  ];
}

export function streamTestbench(decoder: BuiltDecoder, code: LinearCode, seed = 1): Files {
  const { point } = decoder;
  const source = new FrameSource(decoder, code, seed);
  const pace = promisedPace(point);
  const quickest = cyclesAfter(pace, 0);
  const width = point.b > 8 ? 16 : 8;
  const lineOf = ({ frame, count = code.n, calm, reset }: Sent): string => {
    const { found, codeword } = frame.expected;
    const interval = calm ? cyclesAfter(pace, stepsOf(frame, point)).interval : 0;
    return toHex([
      ...valuesOf(frame.frame, width, source).flatMap((value) => numberBits(value, width)),
      ...codeword.map((bit) => (found ? bit : 0)),
      ...numberBits(Number(found), 4),
      ...numberBits(Number(!!reset), 4),
      ...numberBits(count, 16),
      ...numberBits(interval, 20),
    ]);
  };
  const frames = framesFor(source, Math.ceil(quickest.latency / quickest.interval));
  const longStall = 3 * quickest.latency + 2 * point.n;
  const file = `${STREAM_TESTBENCH}.sv`;
  return {
    [file]: setParameters(readTemplates('axis-testbench')[file], {
      LlrsPerBeat: fullWidth(point),
      FullWidth: fullWidth(point),
      N: point.n,
      B: point.b,
      Length: code.n,
      LongStall: longStall,
      // After a reset, the memories are loaded again.
      Patience: pace.latencyCycles + point.qMax + 4 * longStall,
    }),
    'axis_frames.hex': `${frames.map(lineOf).join('\n')}\n`,
  };
}
