import type { CodeSize } from '../codes/linear-code';
import { addTally, emptyTally, type Tally } from './batch';
import { countInterval, effectiveErrors, type Interval, precisionOf, weightedInterval } from './interval';
import { MixtureTuner } from './mixture-tuner';
import { type BatchRunner, FIRST_FRAMES, Rounds } from './rounds';
import type { Effort, RunPoint } from './run-spec';

/** Plain Monte Carlo is chosen when the trial shows a BLER of about 3 % or more. */
const TRIAL = { frames: 256, errors: 8 };

/** Tuning ends with a round of this size that holds this many effective errors, or at this share of the budget. */
const TUNING = { frames: 2048, errors: 20, budgetShare: 0.3 };

/** However loose the precision, fewer than this give no trustworthy variance or average Q. */
const LEAST = { plainFrames: 400, weightedFrames: 4096, effectiveErrors: 50 };

const PLAIN = { mixture: null };

/** At most doubles the frames, and aims a little past the precision so as not to creep up on it. */
function nextFrames(frames: number, reached: number, precision: number): number {
  return frames * Math.min(1, Math.max(0.1, 1.05 * (reached / precision) ** 2 - 1));
}

/** The trial's frames are then dropped, or the choice would bias the estimate. */
async function areErrorsCommon(rounds: Rounds): Promise<boolean> {
  const trial = emptyTally(0);
  while (trial.frames < TRIAL.frames && trial.errors < TRIAL.errors && rounds.budgetSpent < 0.2) {
    addTally(trial, await rounds.run(trial.frames * 3 || FIRST_FRAMES, PLAIN, 0.2));
  }
  return trial.errors / trial.frames >= TRIAL.errors / TRIAL.frames;
}

interface Outcome {
  total: Tally;
  interval: Interval;
  isPrecise: boolean;
  /** Turns a sum of weights into a share of all frames. */
  scale: number;
}

async function runPlain(rounds: Rounds, precision: number): Promise<Outcome> {
  const total = emptyTally(0);
  for (let frames = FIRST_FRAMES; ; ) {
    addTally(total, await rounds.run(frames, PLAIN));
    const interval = countInterval(total);
    const isPrecise = precisionOf(interval) <= precision;
    const hasFew = total.frames < LEAST.plainFrames;
    if ((isPrecise && !hasFew) || rounds.budgetSpent >= 1)
      return { total, interval, isPrecise, scale: 1 / total.frames };
    frames = hasFew ? total.frames : nextFrames(total.frames, precisionOf(interval), precision);
  }
}

async function runRareEvent(rounds: Rounds, tuner: MixtureTuner, precision: number): Promise<Outcome> {
  let frames = 4 * FIRST_FRAMES;
  for (let isTuned = false; !isTuned && rounds.budgetSpent < TUNING.budgetShare; ) {
    const round = await rounds.run(frames, { mixture: tuner.mixture }, TUNING.budgetShare);
    tuner.learn(round);
    isTuned = round.frames >= TUNING.frames && effectiveErrors(round) >= TUNING.errors;
    frames = round.frames * (round.frames < TUNING.frames / 2 ? 4 : 2);
  }
  // Tuning goes on, but each round's mixture is fixed before it is drawn, so each round is unbiased.
  const total = emptyTally(tuner.mixture.length);
  for (;;) {
    const round = await rounds.run(frames, { mixture: tuner.mixture });
    tuner.learn(round);
    addTally(total, round);
    const interval = weightedInterval(total, tuner.largestWeight);
    const isSound = total.frames >= LEAST.weightedFrames && effectiveErrors(total) >= LEAST.effectiveErrors;
    const reached = isSound ? precisionOf(interval) : Number.POSITIVE_INFINITY;
    const isPrecise = reached <= precision;
    // The weights' true mean is known, and dividing by their own takes most of the noise out of average Q.
    const scale = total.weight > 0 ? tuner.dirtyShare / total.weight : 0;
    if (isPrecise || rounds.budgetSpent >= 1) return { total, interval, isPrecise, scale };
    frames = nextFrames(total.frames, reached, precision);
  }
}

/** One point of a curve. The same inputs give the same result however `runner` spreads its work. */
export async function estimate(
  code: CodeSize,
  snrDb: number,
  effort: Effort,
  runner: BatchRunner,
): Promise<RunPoint> {
  const rounds = new Rounds(code, snrDb, effort, runner);
  const isPlain = effort.method === 'auto' ? await areErrorsCommon(rounds) : effort.method === 'plain';
  const { total, interval, isPrecise, scale } = await (isPlain
    ? runPlain(rounds, effort.precision)
    : runRareEvent(rounds, new MixtureTuner(code.n, runner.rivalClasses, rounds.sigma), effort.precision));
  return {
    snrDb,
    ...interval,
    averageQueries: 1 + total.patternWeight * scale,
    method: isPlain ? 'plain' : 'rare-event',
    frames: total.frames,
    errors: total.errors,
    stoppedBy: isPrecise ? 'precision' : 'budget',
  };
}
