import type { Random } from '../random';
import { fastGaussian, gaussianAbove, gaussianTail } from './gaussian';

/**
 * How far the mean of a wrong bit's magnitude is moved up from the channel's -1: for one of the wrong bits,
 * and for the others. One deep error among shallow ones is what outruns a short schedule.
 */
const ONE_SHIFT = Float64Array.of(0, 0.4, 0.7, 0.95, 1.2, 1.45, 1.7, 2.05, 1.3, 1.8, 1.75);
const REST_SHIFT = Float64Array.of(0, 0.4, 0.7, 0.95, 1.2, 1.45, 1.7, 2.05, 0, 0.2, 0.9);

/** About how many correct bits are drawn around zero, where they crowd the least reliable positions. */
const WEAK_BITS = Float64Array.of(0, 1.5, 5);

/** The components for each number of wrong bits. The first is the true channel. */
export const SHAPES = ONE_SHIFT.length * WEAK_BITS.length;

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

/** Frames with exactly w wrong bits, anywhere, whose magnitudes follow one of SHAPES. It knows no code. */
export class WrongBitFamily {
  /** From `measure`: the frame's wrong bits, and by shape its density over the true one given that count. */
  wrongBits = 0;
  readonly ratios = new Float64Array(SHAPES);
  private readonly positions: Uint8Array;
  private readonly wrongMagnitudes: Float64Array;
  /** By shift, the log of one wrong bit's density ratio at magnitude 0. */
  private readonly oneOffsets: Float64Array;
  private readonly restOffsets: Float64Array;
  /** A weak bit's density ratio at magnitude 0. */
  private readonly weakScale: number;

  constructor(
    n: number,
    private readonly sigma: number,
    private readonly random: Random,
  ) {
    this.positions = Uint8Array.from({ length: n }, (_, j) => j);
    this.wrongMagnitudes = new Float64Array(n);
    const p = gaussianTail(1 / sigma);
    const offset = (shift: number): number =>
      (shift * (1 - shift / 2)) / sigma ** 2 + Math.log(p / gaussianTail((1 - shift) / sigma));
    this.oneOffsets = ONE_SHIFT.map(offset);
    this.restOffsets = REST_SHIFT.map(offset);
    this.weakScale = 2 * (1 - p) * Math.exp(0.5 / sigma ** 2);
  }

  draw(received: Float64Array, w: number, shape: number): void {
    const { random, sigma, positions } = this;
    const n = received.length;
    const shift = Math.floor(shape / WEAK_BITS.length);
    for (let i = 0; i < w; i++) {
      const pick = i + random.below(n - i);
      const position = positions[pick];
      positions[pick] = positions[i];
      positions[i] = position;
      const mean = (i === 0 ? ONE_SHIFT[shift] : REST_SHIFT[shift]) - 1;
      received[position] = -mean - sigma * gaussianAbove(-mean / sigma, random);
    }
    for (let i = w; i < n; i++) {
      let value = 0;
      while (value <= 0) value = 1 + sigma * fastGaussian(random);
      received[positions[i]] = value;
    }
    // Each correct bit is weak with odds of weakBits to n, so the gaps between weak ones are geometric.
    const weakBits = WEAK_BITS[shape % WEAK_BITS.length];
    const gapScale = -1 / Math.log1p(weakBits / n);
    for (let i = w; weakBits > 0; i++) {
      i += Math.floor(gapScale * Math.log(random.uniform()));
      if (i >= n) break;
      received[positions[i]] = sigma * Math.abs(fastGaussian(random));
    }
  }

  /** For any frame with a wrong bit. */
  measure(received: Float64Array): void {
    const { wrongMagnitudes, ratios, weakScale } = this;
    const n = received.length;
    const precision = 1 / this.sigma ** 2;
    const fewChance = WEAK_BITS[1] / (WEAK_BITS[1] + n);
    const manyChance = WEAK_BITS[2] / (WEAK_BITS[2] + n);
    let w = 0;
    let wrongSum = 0;
    let fewRatio = 1;
    let manyRatio = 1;
    for (let j = 0; j < n; j++) {
      if (received[j] < 0) {
        wrongMagnitudes[w++] = -received[j];
        wrongSum -= received[j];
      } else {
        const excess = weakScale * Math.exp(-precision * received[j]) - 1;
        fewRatio *= 1 + fewChance * excess;
        manyRatio *= 1 + manyChance * excess;
      }
    }
    for (let shift = 0; shift < ONE_SHIFT.length; shift++) {
      const allAsRest = REST_SHIFT[shift] * precision * wrongSum + w * this.restOffsets[shift];
      const slope = (ONE_SHIFT[shift] - REST_SHIFT[shift]) * precision;
      const base = allAsRest + this.oneOffsets[shift] - this.restOffsets[shift];
      const choices = slope === 0 ? 1 : w;
      let sum = 0;
      for (let i = 0; i < choices; i++) sum += Math.exp(base + slope * wrongMagnitudes[i]);
      const ratio = Math.min(RATIO_CAP, sum / choices);
      ratios[WEAK_BITS.length * shift] = ratio;
      ratios[WEAK_BITS.length * shift + 1] = ratio * Math.min(RATIO_CAP, fewRatio);
      ratios[WEAK_BITS.length * shift + 2] = ratio * Math.min(RATIO_CAP, manyRatio);
    }
    this.wrongBits = w;
  }
}
