import { addTally, emptyTally, type Tally } from './batch';
import { PULL_COUNT } from './rival-family';
import { SHAPES, wrongBitProbabilities } from './wrong-bit-family';

/** The share of frames that come from the true channel. It bounds every weight, and serves average Q. */
const TRUE_SHARE = 0.1;

/** The share spread over all components that could matter, so that no kind of error stays unseen for long. */
const EXPLORING_SHARE = 0.2;

/** Rival components are few beside the others, so each is explored this many times as much. */
const RIVAL_INTEREST = 5;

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
  private rarest = 0;
  private learnt: Float64Array | null = null;

  constructor(n: number, rivalClasses: number, sigma: number) {
    this.probabilities = wrongBitProbabilities(n, sigma);
    this.dirtyShare = this.probabilities.reduce((sum, probability) => sum + probability);
    this.largestWeight = this.dirtyShare / TRUE_SHARE;
    this.seen = emptyTally(n * SHAPES + rivalClasses * PULL_COUNT);
    this.mixture = this.blend();
  }

  /** Takes a round drawn from `mixture` and, if it is not block errors, how likely the rarest event sought is. */
  learn(round: Tally, rarest?: number): void {
    addTally(this.seen, round);
    this.rarest = rarest ?? this.seen.errorWeight / this.seen.frames;
    if (round.squaresByComponent.some(Boolean)) {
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
    const { frames, work, framesByComponent, workByComponent } = this.seen;
    return frames === 0
      ? 1
      : (workByComponent[component] + work / frames) / (framesByComponent[component] + 1);
  }

  /** How much of the exploring a component deserves, before its cost. */
  private interest(component: number): number {
    const { probabilities, rarest } = this;
    const w = Math.floor(component / SHAPES) + 1;
    if (w > probabilities.length) return RIVAL_INTEREST;
    if (rarest === 0) return Number(w <= 8 || probabilities[w - 1] > 1e-12);
    // A number of wrong bits that is far rarer than the event sought cannot add to it.
    return Number(w === 1 || probabilities[w - 1] > 1e-3 * rarest);
  }

  private blend(): Float64Array {
    const exploring = normalised(this.seen.squaresByComponent.map((_, i) => this.interest(i) / this.cost(i)));
    const mixture = exploring.map(
      (share, i) =>
        EXPLORING_SHARE * share + (1 - TRUE_SHARE - EXPLORING_SHARE) * (this.learnt?.[i] ?? share),
    );
    for (const [i, probability] of this.probabilities.entries()) {
      mixture[SHAPES * i] += (TRUE_SHARE * probability) / this.dirtyShare;
    }
    return mixture;
  }
}
