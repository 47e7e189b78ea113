import { noiseSigma } from '../channel';
import type { CodeSize } from '../codes/linear-code';
import { addTally, type Batch, emptyTally, type Tally } from './batch';
import type { Effort } from './run-spec';

/** Testbeds for one code and decoder, on any threads. */
export interface BatchRunner {
  /** How many classes of rivals they hold. */
  readonly rivalClasses: number;
  /** The tallies, in the order given. */
  simulate(batches: Batch[]): Promise<Tally[]>;
}

/** Work is counted in nominal nanoseconds. */
const WORK_PER_SECOND = 1e9;
const BATCH_WORK = 2e7;
const MOST_BATCHES = 256;

/** No round is smaller. */
export const FIRST_FRAMES = 16;

/** Hands out rounds of frames. Their sizes and streams follow from earlier tallies alone, never from the clock. */
export class Rounds {
  readonly sigma: number;
  private streams: number;
  private work = 0;
  private workPerFrame = 0;

  constructor(
    code: CodeSize,
    snrDb: number,
    private readonly effort: Pick<Effort, 'budgetSeconds' | 'seed'>,
    private readonly runner: BatchRunner,
  ) {
    this.sigma = noiseSigma(snrDb, code.k / code.n);
    // Each SNR has streams of its own, so the points of a curve are independent.
    this.streams = Math.round((snrDb + 100) * 1e4) * 2 ** 24;
  }

  get budgetSpent(): number {
    return this.work / (this.effort.budgetSeconds * WORK_PER_SECOND);
  }

  /** As many of `wanted` frames as fit until this share of the budget is spent, and never none. */
  async run(wanted: number, source: Pick<Batch, 'mixture' | 'queryScores'>, budgetShare = 1): Promise<Tally> {
    const workLeft = (budgetShare - this.budgetSpent) * this.effort.budgetSeconds * WORK_PER_SECOND;
    const affordable = this.workPerFrame > 0 ? workLeft / this.workPerFrame : wanted;
    const frames = Math.ceil(Math.max(FIRST_FRAMES, Math.min(wanted, affordable)));
    const count = Math.min(
      frames,
      MOST_BATCHES,
      2 * Math.ceil((frames * this.workPerFrame + 1) / BATCH_WORK / 2),
    );
    const batches = Array.from({ length: count }, (_, i) => ({
      sigma: this.sigma,
      frames: Math.floor((frames + i) / count),
      seed: this.effort.seed,
      stream: this.streams++,
      ...source,
    }));
    const round = (await this.runner.simulate(batches)).reduce(
      addTally,
      emptyTally(source.mixture?.length ?? 0),
    );
    this.work += round.work;
    this.workPerFrame = round.work / round.frames;
    return round;
  }
}
