import { noiseSigma } from '../channel';
import { Random } from '../random';
import type { Pattern } from './weight-order';

export const DEFAULT_TRAINING_SNR_DB = 7;

/** Turns the training Eb/N0 into a noise level whatever the code: the rate of the paper's BCH code. */
export const TRAINING_RATE = 113 / 127;

const FRAMES = 2048;
const SEED = 1;

export interface LearntPattern {
  pattern: Pattern;
  /** The share of frames with errors whose errors are exactly this pattern. */
  share: number;
}

/** Binary heap with the largest share on top. */
class Candidates {
  private readonly items: LearntPattern[] = [];

  push(item: LearntPattern): void {
    const { items } = this;
    let at = items.length;
    for (; at > 0 && items[(at - 1) >> 1].share < item.share; at = (at - 1) >> 1) {
      items[at] = items[(at - 1) >> 1];
    }
    items[at] = item;
  }

  pop(): LearntPattern | undefined {
    const { items } = this;
    const top = items[0];
    const last = items.pop();
    if (!last || items.length === 0) return top;
    let at = 0;
    for (let child = 1; child < items.length; at = child, child = 2 * child + 1) {
      if (child + 1 < items.length && items[child + 1].share > items[child].share) child++;
      if (items[child].share <= last.share) break;
      items[at] = items[child];
    }
    items[at] = last;
    return top;
  }
}

/** By sorted position and frame, the odds that the bit is wrong; by frame, its weight. */
function simulateFrames(n: number, snrDb: number): { odds: Float64Array[]; weights: Float64Array } {
  const sigma = noiseSigma(snrDb, TRAINING_RATE);
  const random = new Random(SEED);
  const odds = Array.from({ length: n }, () => new Float64Array(FRAMES));
  const weights = new Float64Array(FRAMES);
  const magnitudes = new Float64Array(n);
  let withErrors = 0;
  for (let frame = 0; frame < FRAMES; frame++) {
    // Errors come from bits near zero, which are rare at high SNR. So up to three bits are drawn around
    // zero, and the frame is weighted back by the likelihood ratio of that mixture.
    const disturbed = frame % 4;
    const sums = [1, 0, 0, 0];
    for (let j = 0; j < n; j++) {
      const magnitude = Math.abs((j < disturbed ? 0 : 1) + sigma * random.gaussian());
      const ratio = Math.exp(0.5 / sigma ** 2) / Math.cosh(magnitude / sigma ** 2);
      for (let size = 3; size > 0; size--) sums[size] += sums[size - 1] * ratio;
      magnitudes[j] = magnitude;
    }
    const subsets = [1, n, (n * (n - 1)) / 2, (n * (n - 1) * (n - 2)) / 6];
    const weight = 1 / sums.reduce((total, sum, size) => total + sum / subsets[size], 0);
    magnitudes.sort();
    let logClean = 0;
    for (let v = 0; v < n; v++) {
      odds[v][frame] = Math.exp((-2 * magnitudes[v]) / sigma ** 2);
      logClean -= Math.log1p(odds[v][frame]);
    }
    weights[frame] = weight * Math.exp(logClean);
    withErrors -= weight * Math.expm1(logClean);
  }
  return { odds, weights: weights.map((weight) => weight / withErrors) };
}

function multiply(product: Float64Array, factors: Float64Array): void {
  for (let frame = 0; frame < FRAMES; frame++) product[frame] *= factors[frame];
}

/** The shares of a pattern with its last flip moved to the next position, and with that position added. */
function successorShares(prefix: Float64Array, last: Float64Array, next: Float64Array): [number, number] {
  let moved = 0;
  let added = 0;
  for (let frame = 0; frame < FRAMES; frame++) {
    const term = prefix[frame] * next[frame];
    moved += term;
    added += term * last[frame];
  }
  return [moved, added];
}

/**
 * The error patterns on n >= 3 sorted positions, most frequent first. A simulated frame does not vote for
 * the one pattern that it happened to have: given its magnitudes, it adds to every pattern that pattern's
 * exact probability. So rare patterns are ranked by their frequency and not by luck, and a pattern never
 * precedes one that it can be made from by adding a flip or moving its last flip up.
 */
export function* learnPatterns(n: number, snrDb: number): Generator<LearntPattern> {
  const { odds, weights } = simulateFrames(n, snrDb);
  const candidates = new Candidates();
  const product = new Float64Array(FRAMES);
  const offer = (pattern: Pattern, share: number): void => {
    if (share > 0) candidates.push({ pattern, share });
  };
  offer(
    [0],
    weights.reduce((sum, weight, frame) => sum + weight * odds[0][frame], 0),
  );
  for (let best = candidates.pop(); best; best = candidates.pop()) {
    yield best;
    const prefix = best.pattern.slice(0, -1);
    const last = best.pattern[prefix.length];
    if (last === n - 1) continue;
    product.set(weights);
    for (const v of prefix) multiply(product, odds[v]);
    const [moved, added] = successorShares(product, odds[last], odds[last + 1]);
    offer([...prefix, last + 1], moved);
    offer([...best.pattern, last + 1], added);
  }
}
