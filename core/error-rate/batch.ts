import type { SoftDecoder } from '../decoders/soft-decoder';
import { Random } from '../random';
import { BiasedChannel } from './biased-channel';
import { fastGaussian } from './gaussian';
import type { WeightClass } from './light-codewords';
import { QUERY_BINS, queryBin } from './query-tail';

/** Frames for one thread. Its tally depends on nothing else, so any thread may take it. */
export interface Batch {
  sigma: number;
  frames: number;
  seed: number;
  stream: number;
  /** The biased channel's mixture; null for the true channel. */
  mixture: Float64Array | null;
  /** To study queries instead of errors: by `queryBin`, what a frame counts for in `squaresByComponent`. */
  queryScores?: Float64Array;
}

/** Sums over frames. On the true channel every weight is 1. */
export interface Tally {
  frames: number;
  errors: number;
  work: number;
  weight: number;
  errorWeight: number;
  errorWeightSquared: number;
  /** The largest weight of an error, not a sum. */
  heaviestError: number;
  /** Of the weight times the patterns tried. */
  patternWeight: number;
  /** Of the weight, by `queryBin`; only for a batch with `queryScores`. */
  queryHistogram: Float64Array;
  /** By component of the mixture, its part of `errorWeightSquared`. */
  squaresByComponent: Float64Array;
  framesByComponent: Float64Array;
  workByComponent: Float64Array;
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
    heaviestError: 0,
    patternWeight: 0,
    queryHistogram: new Float64Array(QUERY_BINS),
    squaresByComponent: new Float64Array(components),
    framesByComponent: new Float64Array(components),
    workByComponent: new Float64Array(components),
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
  for (const key of [
    'queryHistogram',
    'squaresByComponent',
    'framesByComponent',
    'workByComponent',
  ] as const) {
    for (let i = 0; i < part[key].length; i++) total[key][i] += part[key][i];
  }
  total.heaviestError = Math.max(total.heaviestError, part.heaviestError);
  return total;
}

function drawPlain(received: Float64Array, sigma: number, random: Random): void {
  for (let j = 0; j < received.length; j++) received[j] = 1 + sigma * fastGaussian(random);
}

/** What a thread keeps from batch to batch. */
export interface Testbed {
  n: number;
  decoder: SoftDecoder;
  rivals: readonly WeightClass[];
}

/**
 * Sends the all-zero codeword. That stands for every codeword even under a coarse quantiser, since a zero
 * magnitude keeps its sign and ties are broken by position, never by the bits.
 */
export function simulateBatch({ n, decoder, rivals }: Testbed, batch: Batch): Tally {
  const { sigma, frames, mixture, queryScores } = batch;
  const random = new Random(batch.seed, batch.stream);
  const channel = mixture && new BiasedChannel(n, sigma, rivals, mixture, random);
  const received = new Float64Array(n);
  const tally = emptyTally(mixture?.length ?? 0);
  const channelWork = channel ? 1000 + 45 * n : 15 * n;
  for (; tally.frames < frames; tally.frames++) {
    if (channel) channel.draw(received);
    else drawPlain(received, sigma, random);
    const found = decoder.decode(received);
    const weight = channel ? channel.weight : 1;
    const work = channelWork + decoder.work;
    tally.work += work;
    tally.weight += weight;
    tally.patternWeight += weight * (decoder.queries - 1);
    if (channel) {
      tally.framesByComponent[channel.component]++;
      tally.workByComponent[channel.component] += work;
    }
    if (queryScores && decoder.queries > 1) {
      const bin = queryBin(decoder.queries - 2);
      tally.queryHistogram[bin] += weight;
      channel?.credit(tally.squaresByComponent, (weight * queryScores[bin]) ** 2);
    }
    if (queryScores || (found && !decoder.word.includes(1))) continue;
    const errorWeight = channel ? channel.weighError(received, found ? decoder.word : null) : 1;
    if (errorWeight > LEAST_WEIGHT) {
      tally.errors++;
      tally.heaviestError = Math.max(tally.heaviestError, errorWeight);
      tally.errorWeight += errorWeight;
      tally.errorWeightSquared += errorWeight ** 2;
      channel?.credit(tally.squaresByComponent, errorWeight ** 2);
    }
  }
  return tally;
}
