// How many patterns frames need, in bins that start at the numbers with at most six significant bits: every
// count up to 64, then steps of at most 3 %. So up to 64 stages of a power-of-two size are resolved exactly.

const EXACT = 64;

/** Enough for 2^23 patterns. */
export const QUERY_BINS = 32 * 20;

/** The bin of a frame that tries the pattern of this zero-based index last. */
export function queryBin(index: number): number {
  if (index < EXACT) return index;
  const dropped = 26 - Math.clz32(index);
  return 32 * dropped + (index >> dropped);
}

function binStart(bin: number): number {
  return bin < EXACT ? bin : ((bin % 32) + 32) << ((bin >> 5) - 1);
}

/** By bin, the share of all frames that try its first pattern. It ends with the last bin that any reached. */
export function tailOf(histogram: Float64Array, scale: number): number[] {
  const tail: number[] = [];
  for (let bin = histogram.findLastIndex(Boolean), sum = 0; bin >= 0; bin--) {
    sum += histogram[bin] * scale;
    tail.push(sum);
  }
  return tail.reverse();
}

/** The share of all frames that try the pattern of this zero-based index. */
export function shareReaching(tail: readonly number[], index: number): number {
  const bin = queryBin(index);
  if (bin >= tail.length - 1) return tail[bin] ?? 0;
  const along = (index - binStart(bin)) / (binStart(bin + 1) - binStart(bin));
  return tail[bin] + along * (tail[bin + 1] - tail[bin]);
}
