import type { Random } from '../random';
import { fastGaussian, gaussianTail } from './gaussian';
import type { WeightClass } from './light-codewords';

/**
 * The rival's bits have this mean, and this multiple of the noise's deviation. Mean 0 is where maximum
 * likelihood errs. ORBGRAND also errs short of that, where ranks misjudge magnitudes: when the rival's bits
 * are spread widely, or when few other bits are weak. So a weak bit elsewhere is kept only with chance `keep`.
 */
const PULLS = [
  { mean: 0, spread: 1, keep: 1 },
  { mean: 0.25, spread: 1.3, keep: 1 },
  { mean: 0.1, spread: 1.5, keep: 1 },
  { mean: 0.12, spread: 0.9, keep: 0.3 },
  { mean: 0.1, spread: 1.5, keep: 0.5 },
];

/** The components for each class of rivals. */
export const PULL_COUNT = PULLS.length;

/** Frames pulled towards one codeword, the rival, chosen evenly from a class of light ones. */
export class RivalFamily {
  /** From `measure`: by pull, the chance of this rival times the frame's density over the true one. */
  readonly ratios = new Float64Array(PULL_COUNT);
  /** A bit is weak below this value, as about five in a frame are. */
  private readonly weakLevel: number;
  private readonly weakChance: number;
  /** The last rival's positions start here in its class. */
  private start = 0;

  constructor(
    n: number,
    private readonly sigma: number,
    private readonly random: Random,
  ) {
    let deviations = 0;
    while (n * gaussianTail(deviations) > Math.min(5, n / 8)) deviations += 0.125;
    this.weakLevel = 1 - sigma * deviations;
    this.weakChance = gaussianTail(deviations);
  }

  draw(received: Float64Array, { weight, positions }: WeightClass, pull: number): void {
    const { random, sigma, weakLevel } = this;
    const { mean, spread, keep } = PULLS[pull];
    for (let j = 0; j < received.length; ) {
      received[j] = 1 + sigma * fastGaussian(random);
      if (received[j] >= weakLevel || random.uniform() < keep) j++;
    }
    this.start = weight * random.below(positions.length / weight);
    for (let i = 0; i < weight; i++)
      received[positions[this.start + i]] = mean + spread * sigma * fastGaussian(random);
  }

  /** Whether a word of the class's weight is the rival last drawn from it. */
  isLastRival(word: Uint8Array, { weight, positions }: WeightClass): boolean {
    for (let i = 0; i < weight; i++) if (!word[positions[this.start + i]]) return false;
    return true;
  }

  /** For any frame, with `word` of this class as its rival. */
  measure(received: Float64Array, word: Uint8Array, { weight, positions }: WeightClass): void {
    let sum = 0;
    let squares = 0;
    let weakBits = 0;
    for (let j = 0; j < received.length; j++) {
      if (word[j]) {
        sum += received[j];
        squares += received[j] ** 2;
      } else if (received[j] < this.weakLevel) weakBits++;
    }
    for (let pull = 0; pull < PULL_COUNT; pull++) {
      const { mean, spread, keep } = PULLS[pull];
      const fromTruth = squares - 2 * sum + weight;
      const fromPull = (squares - 2 * mean * sum + weight * mean ** 2) / spread ** 2;
      const rivalBits = (fromTruth - fromPull) / (2 * this.sigma ** 2) - weight * Math.log(spread);
      const otherBits =
        weakBits * Math.log(keep) - (received.length - weight) * Math.log1p((keep - 1) * this.weakChance);
      this.ratios[pull] = (weight / positions.length) * Math.exp(Math.min(600, rivalBits + otherBits));
    }
  }
}
