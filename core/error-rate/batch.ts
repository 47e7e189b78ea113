import type { SoftDecoder } from '../decoders/soft-decoder';
import { Random } from '../random';
import { BiasedChannel, WEAK_BITS } from './biased-channel';
import { fastGaussian } from './gaussian';
import { QUERY_BINS, queryBin } from './query-tail';

/** Frames for one thread. Its tally depends on nothing else, so any thread may take it. */
export interface Batch {
  sigma: number;
  frames: number;
  seed: number;
  stream: number;
  /** The biased channel's mixture; null for the true channel. */
  mixture: Float64Array | null;
}

/** Sums over frames. On the true channel every weight is 1. */
export interface Tally {
  frames: number;
  errors: number;
  work: number;
  weight: number;
  errorWeight: number;
  errorWeightSquared: number;
  /** Of the weight times the patterns tried. */
  patternWeight: number;
  /** Of the weight, by `queryBin`. */
  queryHistogram: Float64Array;
  /** By component of the mixture, its part of `errorWeightSquared`. */
  squaresByComponent: Float64Array;
  /** By number of wrong bits and shift. */
  framesByShift: Float64Array;
  workByShift: Float64Array;
}

/** An error that weighs less is left out, as its square would underflow. */
const LEAST_WEIGHT = 1e-140;

export function emptyTally(components: number): Tally {
  return {
    frames: 0,
    errors: 0,
    work: 0,
    weight: 0,
    errorWeight: 0,
    errorWeightSquared: 0,
    patternWeight: 0,
    queryHistogram: new Float64Array(QUERY_BINS),
    squaresByComponent: new Float64Array(components),
    framesByShift: new Float64Array(components / WEAK_BITS.length),
    workByShift: new Float64Array(components / WEAK_BITS.length),
  };
}

export function addTally(total: Tally, part: Tally): Tally {
  for (const key of [
    'frames',
    'errors',
    'work',
    'weight',
    'errorWeight',
    'errorWeightSquared',
    'patternWeight',
  ] as const) {
    total[key] += part[key];
  }
  for (const key of ['queryHistogram', 'squaresByComponent', 'framesByShift', 'workByShift'] as const) {
    for (let i = 0; i < part[key].length; i++) total[key][i] += part[key][i];
  }
  return total;
}

function drawPlain(received: Float64Array, sigma: number, random: Random): void {
  for (let j = 0; j < received.length; j++) received[j] = 1 + sigma * fastGaussian(random);
}

/**
 * Sends the all-zero codeword of length n. That stands for every codeword even under a coarse quantiser,
 * since a zero magnitude keeps its sign and ties are broken by position, never by the bits.
 */
export function simulateBatch(decoder: SoftDecoder, n: number, batch: Batch): Tally {
  const { sigma, frames, mixture } = batch;
  const random = new Random(batch.seed, batch.stream);
  const channel = mixture && new BiasedChannel(n, sigma, mixture, random);
  const received = new Float64Array(n);
  const tally = emptyTally(mixture?.length ?? 0);
  const channelWork = channel ? 800 + 45 * n : 12 * n;
  for (; tally.frames < frames; tally.frames++) {
    if (channel) channel.draw(received);
    else drawPlain(received, sigma, random);
    const weight = channel ? channel.weight : 1;
    const isError = !decoder.decode(received) || decoder.word.includes(1);
    const work = channelWork + decoder.work;
    tally.work += work;
    tally.weight += weight;
    tally.patternWeight += weight * (decoder.queries - 1);
    if (decoder.queries > 1) tally.queryHistogram[queryBin(decoder.queries - 2)] += weight;
    if (isError && weight > LEAST_WEIGHT) {
      tally.errors++;
      tally.errorWeight += weight;
      tally.errorWeightSquared += weight * weight;
      channel?.credit(tally.squaresByComponent, weight * weight);
    }
    if (channel) {
      const shift = Math.floor(channel.component / WEAK_BITS.length);
      tally.framesByShift[shift]++;
      tally.workByShift[shift] += work;
    }
  }
  return tally;
}
