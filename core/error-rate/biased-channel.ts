import type { Random } from '../random';
import type { WeightClass } from './light-codewords';
import { PULL_COUNT, RivalFamily } from './rival-family';
import { SHAPES, WrongBitFamily, wrongBitProbabilities } from './wrong-bit-family';

/**
 * Importance sampling of the AWGN channel for the all-zero codeword. Each frame comes from one component of
 * a mixture, and an error is weighted by the true density over that of all components that could have
 * counted it. So any mixture leaves the mean unbiased, as long as it includes the true channel.
 *
 * - The first n * SHAPES components are the WrongBitFamily's, by w and then shape. They count every error.
 * - The others are the RivalFamily's, by weight class and then pull. They count a frame only if the
 *   decoder returns its rival. These errors need the right few positions to be weak
 *   together, which the first kind would seldom hit upon.
 *
 * Frames with no wrong bit, which every decoder gets right at once, are never drawn on purpose.
 */
export class BiasedChannel {
  /** The last frame's component. */
  component = 0;
  /** The last frame's weight for anything but errors; 0 when it was drawn towards a rival. */
  weight = 0;
  private readonly family: WrongBitFamily;
  private readonly rivalFamily: RivalFamily;
  private readonly probabilities: Float64Array;
  private readonly cumulative: Float64Array;
  private readonly firstRival: number;
  /** The components that could have counted the last frame, and their terms of its density ratio. */
  private readonly sources = new Int32Array(SHAPES + PULL_COUNT);
  private readonly terms = new Float64Array(SHAPES + PULL_COUNT);
  private termCount = 0;
  private termSum = 0;

  constructor(
    n: number,
    sigma: number,
    private readonly rivals: readonly WeightClass[],
    private readonly mixture: Float64Array,
    private readonly random: Random,
  ) {
    this.family = new WrongBitFamily(n, sigma, random);
    this.rivalFamily = new RivalFamily(n, sigma, random);
    this.probabilities = wrongBitProbabilities(n, sigma);
    this.firstRival = n * SHAPES;
    this.cumulative = mixture.slice();
    for (let i = 1; i < mixture.length; i++) this.cumulative[i] += this.cumulative[i - 1];
  }

  draw(received: Float64Array): void {
    const component = this.pickComponent();
    this.component = component;
    if (component < this.firstRival) {
      this.family.draw(received, Math.floor(component / SHAPES) + 1, component % SHAPES);
      this.weight = this.weighByFamily(received);
      return;
    }
    this.rivalFamily.draw(received, this.drawnClass(), (component - this.firstRival) % PULL_COUNT);
    this.weight = 0;
  }

  /** The weight of the last frame as an error. `word` is the wrong codeword returned, or null if none was. */
  weighError(received: Float64Array, word: Uint8Array | null): number {
    const { rivals, rivalFamily } = this;
    let ones = 0;
    for (let j = 0; word && j < received.length; j++) ones += word[j];
    if (this.component >= this.firstRival) {
      const drawn = this.drawnClass();
      if (!word || ones !== drawn.weight || !rivalFamily.isLastRival(word, drawn)) return 0;
      this.weighByFamily(received);
    }
    const probability = this.probabilities[this.family.wrongBits - 1];
    for (let index = 0; word && index < rivals.length; index++) {
      if (rivals[index].weight !== ones) continue;
      rivalFamily.measure(received, word, rivals[index]);
      for (let pull = 0; pull < PULL_COUNT; pull++) {
        this.addTerm(this.firstRival + PULL_COUNT * index + pull, probability * rivalFamily.ratios[pull]);
      }
    }
    return probability / this.termSum;
  }

  /** Adds `amount` to `totals`, split among the components by how likely each was to count the last frame. */
  credit(totals: Float64Array, amount: number): void {
    for (let i = 0; i < this.termCount; i++)
      totals[this.sources[i]] += amount * (this.terms[i] / this.termSum);
  }

  private drawnClass(): WeightClass {
    return this.rivals[Math.floor((this.component - this.firstRival) / PULL_COUNT)];
  }

  private pickComponent(): number {
    const { cumulative } = this;
    const target = this.random.uniform() * cumulative[cumulative.length - 1];
    let low = 0;
    for (let high = cumulative.length - 1; low < high; ) {
      const middle = (low + high) >> 1;
      if (cumulative[middle] > target) high = middle;
      else low = middle + 1;
    }
    return low;
  }

  private weighByFamily(received: Float64Array): number {
    const { family } = this;
    family.measure(received);
    this.termCount = 0;
    this.termSum = 0;
    for (let shape = 0; shape < SHAPES; shape++) {
      this.addTerm(SHAPES * (family.wrongBits - 1) + shape, family.ratios[shape]);
    }
    return this.probabilities[family.wrongBits - 1] / this.termSum;
  }

  /** `ratio` is the component's density over the true one given the frame's number of wrong bits. */
  private addTerm(component: number, ratio: number): void {
    const term = this.mixture[component] * ratio;
    this.sources[this.termCount] = component;
    this.terms[this.termCount++] = term;
    this.termSum += term;
  }
}
