import type { Random } from '../random';
import { fastGaussian, gaussianAbove, gaussianTail } from './gaussian';

/** How far the mean of a wrong bit's magnitude is moved up from the channel's -1. */
export const SHIFTS = Float64Array.of(0, 0.4, 0.7, 0.95, 1.2, 1.45, 1.7, 2.05);

/** About how many correct bits are drawn around zero, where they crowd the least reliable positions. */
export const WEAK_BITS = Float64Array.of(0, 1, 3, 8);

/** The components for each number of wrong bits. The first is the true channel. */
export const SHAPES = SHIFTS.length * WEAK_BITS.length;

/** Ratios are capped so that their products stay finite. A frame that meets the cap weighs nothing anyway. */
const RATIO_CAP = 1e150;

/** The binomial probability of 1, 2, ... n wrong hard decisions. */
export function wrongBitProbabilities(n: number, sigma: number): Float64Array {
  const p = gaussianTail(1 / sigma);
  let logProbability = n * Math.log1p(-p);
  return Float64Array.from({ length: n }, (_, w) => {
    logProbability += Math.log((((n - w) / (w + 1)) * p) / (1 - p));
    return Math.exp(logProbability);
  });
}

/**
 * Importance sampling of the AWGN channel for the all-zero codeword. A frame comes from one component of a
 * mixture: exactly w wrong bits, with one of SHIFTS and one of WEAK_BITS. It is weighted by the true density
 * over that of the whole mixture, so any choice of `mixture` leaves the mean unbiased. Frames with no wrong
 * bit, which every decoder gets right at once, are never drawn.
 */
export class BiasedChannel {
  /** The last frame's component, SHAPES * (w - 1) + WEAK_BITS.length * shift + weak, and its weight. */
  component = 0;
  weight = 0;
  private readonly probabilities: Float64Array;
  private readonly cumulative: Float64Array;
  private readonly positions: Uint8Array;
  /** By shift, the log of the true share of negative values over the shifted one. */
  private readonly logTailRatios: Float64Array;
  /** Scales a weak bit's density ratio at magnitude 0. */
  private readonly weakScale: number;
  /** For the last frame: density ratios by weak-bit count, and each shape's term of the mixture's ratio. */
  private readonly weakRatios = new Float64Array(WEAK_BITS.length);
  private readonly terms = new Float64Array(SHAPES);
  private readonly bitRatios: Float64Array;
  private termSum = 0;

  constructor(
    n: number,
    private readonly sigma: number,
    private readonly mixture: Float64Array,
    private readonly random: Random,
  ) {
    this.probabilities = wrongBitProbabilities(n, sigma);
    let sum = 0;
    this.cumulative = mixture.map((share) => {
      sum += share;
      return sum;
    });
    this.positions = Uint8Array.from({ length: n }, (_, j) => j);
    this.bitRatios = new Float64Array(n);
    const p = gaussianTail(1 / sigma);
    this.logTailRatios = SHIFTS.map((shift) => Math.log(p / gaussianTail((1 - shift) / sigma)));
    this.weakScale = 2 * (1 - p) * Math.exp(0.5 / sigma ** 2);
  }

  draw(received: Float64Array): void {
    const { random, sigma, positions, bitRatios, weakScale } = this;
    const n = received.length;
    const component = this.pickComponent();
    const w = Math.floor(component / SHAPES) + 1;
    const mean = SHIFTS[Math.floor((component % SHAPES) / WEAK_BITS.length)] - 1;
    const weakBits = WEAK_BITS[component % WEAK_BITS.length];
    let wrongSum = 0;
    for (let i = 0; i < w; i++) {
      const pick = i + random.below(n - i);
      const position = positions[pick];
      positions[pick] = positions[i];
      positions[i] = position;
      const magnitude = mean + sigma * gaussianAbove(-mean / sigma, random);
      received[position] = -magnitude;
      wrongSum += magnitude;
    }
    // Each correct bit is weak with probability weakBits / (weakBits + n), so the gaps are geometric.
    const gapScale = -1 / Math.log1p(weakBits / n);
    const slope = -1 / sigma ** 2;
    let nextWeak = weakBits > 0 ? w + Math.floor(gapScale * Math.log(random.uniform())) : n;
    for (let i = w; i < n; i++) {
      let value = 0;
      if (i === nextWeak) {
        value = sigma * Math.abs(fastGaussian(random));
        nextWeak += 1 + Math.floor(gapScale * Math.log(random.uniform()));
      } else while (value <= 0) value = 1 + sigma * fastGaussian(random);
      received[positions[i]] = value;
      bitRatios[i] = weakScale * Math.exp(slope * value);
    }
    this.component = component;
    this.weigh(w, wrongSum);
  }

  /** Adds `amount` to `totals`, split among the components by how likely each was to draw the last frame. */
  credit(totals: Float64Array, amount: number): void {
    const first = this.component - (this.component % SHAPES);
    for (let shape = 0; shape < SHAPES; shape++)
      totals[first + shape] += amount * (this.terms[shape] / this.termSum);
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

  private weigh(w: number, wrongSum: number): void {
    const { bitRatios, weakRatios, terms, mixture } = this;
    const n = bitRatios.length;
    weakRatios[0] = 1;
    for (let weak = 1; weak < WEAK_BITS.length; weak++) {
      const chance = WEAK_BITS[weak] / (WEAK_BITS[weak] + n);
      let product = 1;
      for (let i = w; i < n; i++) product *= 1 - chance + chance * bitRatios[i];
      weakRatios[weak] = Math.min(RATIO_CAP, product);
    }
    let sum = 0;
    for (let i = 0, shape = 0; i < SHIFTS.length; i++) {
      const shift = SHIFTS[i];
      const exponent =
        (shift * (wrongSum + w - (w * shift) / 2)) / this.sigma ** 2 + w * this.logTailRatios[i];
      const shiftRatio = Math.min(RATIO_CAP, Math.exp(exponent));
      for (let weak = 0; weak < WEAK_BITS.length; weak++, shape++) {
        terms[shape] = mixture[SHAPES * (w - 1) + shape] * shiftRatio * weakRatios[weak];
        sum += terms[shape];
      }
    }
    this.termSum = sum;
    this.weight = this.probabilities[w - 1] / sum;
  }
}
