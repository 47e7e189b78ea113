import type { CodeSize } from '../codes/linear-code';
import { addTally, emptyTally } from './batch';
import { MixtureTuner } from './mixture-tuner';
import { QUERY_BINS, queryBin, tailOf } from './query-tail';
import { type BatchRunner, Rounds } from './rounds';
import type { Effort } from './run-spec';

const TUNING_FRAMES = [256, 512, 1024, 1024];
const TUNING_BUDGET_SHARE = 0.35;
const FRAMES = 32_768;

/** Shares below this are not pursued. */
const LEAST_SHARE = 1e-30;

/** Scores under which the tuner lowers the summed relative variance of the tail at 0, 1, 2, 4, 8... patterns. */
function scoresFor(tail: readonly number[]): Float64Array {
  const scores = new Float64Array(QUERY_BINS);
  for (let index = 0, sum = 0; queryBin(index) < QUERY_BINS && tail.length > 0; index = 2 * index || 1) {
    sum += Math.max(LEAST_SHARE, tail[Math.min(queryBin(index), tail.length - 1)]) ** -2;
    // From the octave below, so that the last patterns of a schedule count too.
    scores.fill(Math.sqrt(sum), queryBin(index - (index >> 2)));
  }
  return scores;
}

/** The share of frames that reach each pattern, for `shareReaching`, about as well for rare depths as for common. */
export async function estimateQueryTail(
  code: CodeSize,
  snrDb: number,
  effort: Pick<Effort, 'budgetSeconds' | 'seed'>,
  runner: BatchRunner,
): Promise<number[]> {
  const rounds = new Rounds(code, snrDb, effort, runner);
  const tuner = new MixtureTuner(code.n, 0, rounds.sigma);
  const seen = emptyTally(tuner.mixture.length);
  let queryScores = scoresFor([]);
  for (const frames of TUNING_FRAMES) {
    const round = await rounds.run(frames, { mixture: tuner.mixture, queryScores }, TUNING_BUDGET_SHARE);
    addTally(seen, round);
    const tail = tailOf(seen.queryHistogram, 1 / seen.frames);
    tuner.learn(round, tail.at(-1) ?? 0);
    queryScores = scoresFor(tail);
    if (rounds.budgetSpent >= TUNING_BUDGET_SHARE) break;
  }
  const { queryHistogram, weight } = await rounds.run(FRAMES, { mixture: tuner.mixture, queryScores });
  return tailOf(queryHistogram, tuner.dirtyShare / weight);
}
