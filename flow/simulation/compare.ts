import type { Mismatch } from '#core/evaluation';
import { promisedPace } from '#core/pace';
import type { HardwareSettings } from '../rtl/hardware';
import { ToolError } from '../tool';
import { type Cycle, framesOf } from './cycles';
import type { Case } from './frame-source';
import { llrBits, toHex } from './words';

export interface Answer {
  found: boolean;
  codeword: string;
}

/** One result, as the test bench's scoreboard saw it. */
export interface Output extends Answer {
  /** The oldest frame that was in flight, which this must answer; -1 if there was none. */
  frame: number;
  latencyCycles: number;
}

/** By the cycle in which each came out, in order. */
export interface Outputs extends ReadonlyMap<number, Output> {
  /** The frames that were in flight at a reset. */
  dropped: ReadonlySet<number>;
}

export interface Comparison {
  frames: number;
  mismatches: Mismatch[];
}

export function readOutputs(transcript: string): Outputs {
  if (!/^done: /m.test(transcript))
    throw new ToolError('The simulation stopped before the end of its stimulus.');
  const lines = transcript.matchAll(/^frame (-?\d+) (\S) (\S+) (-?\d+) (-?\d+)$/gm);
  const results = new Map<number, Output>(
    Array.from(lines, ([, cycle, found, codeword, frame, latency]) => [
      Number(cycle),
      { found: found === '1', codeword, frame: Number(frame), latencyCycles: Number(latency) },
    ]),
  );
  const dropped = Array.from(transcript.matchAll(/^dropped (\d+)$/gm), ([, frame]) => Number(frame));
  return Object.assign(results, { dropped: new Set(dropped) });
}

/** Nothing if `actual` is what the reference model gives. The codeword counts only when one is found. */
export function mismatchOf(
  source: Mismatch['source'],
  index: number,
  { frame, expected }: Case,
  actual: Answer | null,
  b: number,
): Mismatch[] {
  const wanted = { found: expected.found, codeword: toHex(expected.codeword) };
  if (actual?.found === wanted.found && (!wanted.found || actual.codeword === wanted.codeword)) return [];
  const given = actual && { found: actual.found, codeword: actual.codeword };
  return [{ source, frame: index, llr: toHex(llrBits(frame, b)), expected: wanted, actual: given }];
}

/** A mismatch that belongs to no frame. */
export function faultMismatch(source: Mismatch['source'], fault: string): Mismatch {
  return { source, frame: -1, llr: '', expected: { found: false, codeword: '' }, actual: null, fault };
}

function fixedLatency(hardware: HardwareSettings): number | null {
  const { latencyCycles, variable } = promisedPace(hardware);
  return variable ? null : latencyCycles;
}

/**
 * Every frame that no reset dropped must come out right and in order, and nothing else may come out. Each must take
 * `latencyCycles`, unless that is null.
 */
export function compareOutputs(
  hardware: HardwareSettings,
  stimulus: readonly Cycle[],
  outputs: Outputs,
  latencyCycles: number | null = fixedLatency(hardware),
): Comparison {
  const frames = framesOf(stimulus);
  const onTime = [...outputs.values()].filter(
    (one) => (latencyCycles ?? one.latencyCycles) === one.latencyCycles,
  );
  const answers = new Map(onTime.map((output) => [output.frame, output]));
  const wrong = frames.flatMap((frame, i) =>
    outputs.dropped.has(i) ? [] : mismatchOf('rtl', i, frame, answers.get(i) ?? null, hardware.b),
  );
  const stray = [...outputs]
    .filter(([, { frame }]) => frame < 0)
    .map(([cycle]) =>
      faultMismatch('rtl', `The RTL raised valid_o in cycle ${cycle}, with no frame in flight.`),
    );
  return { frames: frames.length - outputs.dropped.size, mismatches: [...wrong, ...stray] };
}
