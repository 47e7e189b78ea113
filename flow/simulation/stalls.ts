// What a decoder whose pace varies needs beyond the usual frames.
import { cyclesAfter, promisedPace } from '#core/pace';
import { patternStageCount } from '#core/point-fields';
import type { Cycle } from './cycles';
import { type Case, type FrameSource, stepsOf } from './frame-source';

/** A search of up to this many steps is simulated whole. */
const WHOLE_STEPS = 4;
const ABANDONED_IN_A_ROW = 3;

/**
 * Running every pattern's frame to its end would take Q_max² / 2 Q_S cycles. So the test bench goes from the first
 * step straight to the last, and a few other frames run through all of them.
 */
export function shortened(frame: Case, { decoder }: FrameSource): Cycle {
  const steps = stepsOf(frame, decoder.point);
  return { frame, skip: steps > WHOLE_STEPS ? steps - 2 : 0 };
}

/** Whole searches: each ending into an empty decoder, a run of abandoned frames, and frames behind a long stall. */
export function wholeSearches(source: FrameSource, gap: (cycles: number) => Cycle[]): Cycle[] {
  const { point } = source.decoder;
  const steps = patternStageCount(point);
  const aimed = (stage: number): Cycle => ({ frame: source.aimedAt(Math.min(stage, steps + 1)) });
  const alone = (stage: number): Cycle[] => [
    aimed(stage),
    ...gap(cyclesAfter(promisedPace(point), stage).latency),
  ];
  return [
    ...[0, 1, 2].flatMap(alone),
    ...Array.from({ length: ABANDONED_IN_A_ROW }, () => aimed(steps + 1)),
    ...[0, 1, Math.ceil(steps / 3)].flatMap((stage) => [aimed(stage), ...gap(1)]),
    ...[0, 0, 1, 0].map(aimed),
  ];
}

/** Resets at every kind of moment in a long search, each followed by frames that must come out right. */
export function resets(source: FrameSource, gap: (cycles: number) => Cycle[]): Cycle[] {
  const { point } = source.decoder;
  const { latency } = cyclesAfter(promisedPace(point), 0);
  const delays = new Set([0, 1, latency >> 1, ...[-3, -2, -1, 0, 1, 4].map((offset) => latency + offset)]);
  return [...delays].flatMap((delay, i): Cycle[] => [
    { frame: source.aimedAt(patternStageCount(point) + 1) },
    ...gap(Math.max(0, delay)),
    { reset: true },
    { frame: source.aimedAt(i % 2) },
    { frame: source.aimedAt(1) },
    ...gap(latency + 2),
  ]);
}
