// Reads a decoder's pace off the test bench's results.
import type { Mismatch } from '#core/evaluation';
import { cyclesAfter, type FrameCycles, type Pace, promisedPace } from '#core/pace';
import { patternStageCount } from '#core/point-fields';
import type { HardwareSettings } from '../rtl/hardware';
import { faultMismatch, type Outputs } from './compare';
import type { Cycle } from './cycles';
import { stepsOf } from './frame-source';

/** The cycles that one frame took, with any steps that the test bench left out added back. */
interface Reading {
  frame: number;
  kind: keyof FrameCycles;
  cycles: number;
  steps: number;
  whole: boolean;
}

/** A latency for each frame that entered an empty decoder, and an interval for each that came right behind another. */
function readingsOf(hardware: HardwareSettings, stimulus: readonly Cycle[], outputs: Outputs): Reading[] {
  const offers = stimulus.flatMap((driven, i) =>
    'frame' in driven ? { ...driven, follows: i > 0 && 'frame' in stimulus[i - 1] } : [],
  );
  const readings: Reading[] = [];
  let previous = { cycle: -1, frame: -1 };
  for (const [cycle, { frame, latencyCycles }] of outputs) {
    if (frame >= 0 && !offers[frame].gaps) {
      const { skip = 0, follows } = offers[frame];
      const facts = { frame, steps: stepsOf(offers[frame].frame, hardware), whole: skip === 0 };
      if (previous.cycle <= cycle - latencyCycles)
        readings.push({ ...facts, kind: 'latency', cycles: latencyCycles + skip });
      if (follows && previous.frame === frame - 1)
        readings.push({ ...facts, kind: 'interval', cycles: cycle - previous.cycle + skip });
    }
    previous = { cycle, frame };
  }
  return readings;
}

/**
 * The worst case is that of the longest whole search. With few rows of H no frame may need the last step, and the
 * remaining ones then count a cycle each. Null if some kind of frame did not come out.
 */
function paceOf(hardware: HardwareSettings, readings: readonly Reading[], varies: boolean): Pace | null {
  const cyclesAt = (steps: number): FrameCycles => {
    const [latency, interval] = ['latency', 'interval'].map((kind) => {
      const alike = readings.filter(
        (one) => one.kind === kind && one.whole && (!varies || one.steps > 0 === steps > 0),
      );
      const distance = (one: Reading): number => Math.abs(one.steps - steps);
      const nearest = alike.reduce((best, one) => (distance(one) < distance(best) ? one : best), alike[0]);
      return nearest ? nearest.cycles + (varies ? steps - nearest.steps : 0) : Number.NaN;
    });
    return { latency, interval };
  };
  const [worst, clean, firstStep] = [patternStageCount(hardware), 0, 1].map(cyclesAt);
  if ([worst, clean].flatMap(Object.values).some(Number.isNaN)) return null;
  return {
    latencyCycles: worst.latency,
    framesPerCycle: 1 / worst.interval,
    ...(varies && { variable: { clean, firstStep } }),
  };
}

/** Where the pace varies, a frame that took other cycles than its ending should is a mismatch. */
export function observePace(
  hardware: HardwareSettings,
  stimulus: readonly Cycle[],
  outputs: Outputs,
): { pace: Pace | null; mismatches: Mismatch[] } {
  const promised = promisedPace(hardware);
  const readings = readingsOf(hardware, stimulus, outputs);
  const mismatches = (promised.variable ? readings : []).flatMap(({ frame, kind, cycles, steps }) => {
    const due = cyclesAfter(promised, steps)[kind];
    const since = kind === 'latency' ? 'it entered' : 'the frame before it';
    return cycles === due
      ? []
      : faultMismatch(
          'rtl',
          `Frame ${frame} left the RTL ${cycles} cycles after ${since}, and should take ${due}.`,
        );
  });
  return { pace: paceOf(hardware, readings, !!promised.variable), mismatches };
}
