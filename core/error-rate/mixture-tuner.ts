import { addTally, emptyTally, type Tally } from './batch';
import { SHAPES, WEAK_BITS, wrongBitProbabilities } from './biased-channel';

/** The share of frames that come from the true channel. It bounds every weight, and serves average Q. */
const TRUE_SHARE = 0.1;

/** The share spread over all components that could matter, so that no kind of error stays unseen for long. */
const EXPLORING_SHARE = 0.2;

function normalised(shares: Float64Array): Float64Array {
  const sum = shares.reduce((total, share) => total + share);
  return shares.map((share) => share / sum);
}

/** Moves the biased channel's mixture, round by round, towards the least variance for the work. */
export class MixtureTuner {
  mixture: Float64Array;
  /** The probability that a frame has a wrong bit. */
  readonly dirtyShare: number;
  /** No frame weighs more, whatever the round. */
  readonly largestWeight: number;
  private readonly probabilities: Float64Array;
  private readonly seen: Tally;
  private learnt: Float64Array | null = null;

  constructor(n: number, sigma: number) {
    this.probabilities = wrongBitProbabilities(n, sigma);
    this.dirtyShare = this.probabilities.reduce((sum, probability) => sum + probability);
    this.largestWeight = this.dirtyShare / TRUE_SHARE;
    this.seen = emptyTally(n * SHAPES);
    this.mixture = this.blend();
  }

  /** Takes the tally of a round that was drawn from `mixture`. */
  learn(round: Tally): void {
    addTally(this.seen, round);
    if (round.errors > 0) {
      // Were the components disjoint, this would be Neyman's allocation, reached in one step.
      const best = normalised(
        this.mixture.map(
          (share, i) => Math.sqrt(share / this.cost(i)) * Math.sqrt(round.squaresByComponent[i]),
        ),
      );
      // Half of the old choice stays, since a rare heavy frame may not recur in every round.
      this.learnt = this.learnt?.map((share, i) => (share + best[i]) / 2) ?? best;
    }
    this.mixture = this.blend();
  }

  /** A frame's mean work, which starts from that of all frames. */
  private cost(component: number): number {
    const { frames, work, framesByShift, workByShift } = this.seen;
    const shift = Math.floor(component / WEAK_BITS.length);
    return frames === 0 ? 1 : (workByShift[shift] + work / frames) / (framesByShift[shift] + 1);
  }

  private blend(): Float64Array {
    const { probabilities, seen } = this;
    // A number of wrong bits that is far rarer than block errors cannot add to them.
    const matters = (w: number): boolean =>
      seen.errors > 0
        ? probabilities[w - 1] > (1e-3 * seen.errorWeight) / seen.frames
        : w <= 8 || probabilities[w - 1] > 1e-12;
    const wrongBits = (component: number): number => Math.floor(component / SHAPES) + 1;
    const exploring = normalised(
      seen.squaresByComponent.map((_, i) =>
        wrongBits(i) === 1 || matters(wrongBits(i)) ? 1 / this.cost(i) : 0,
      ),
    );
    return exploring.map((share, i) => {
      const truth = i % SHAPES === 0 ? probabilities[i / SHAPES] / this.dirtyShare : 0;
      const learnt = this.learnt?.[i] ?? share;
      return TRUE_SHARE * truth + EXPLORING_SHARE * share + (1 - TRUE_SHARE - EXPLORING_SHARE) * learnt;
    });
  }
}
