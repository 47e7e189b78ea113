import type { Random } from './random';

/** The decoder's input: N sign-magnitude LLRs. A sign of 1 means bit 1. */
export interface Frame {
  signs: Uint8Array;
  magnitudes: Uint16Array;
}

/**
 * The received amplitude at which the quantiser saturates, where a symbol has amplitude 1. ORBGRAND
 * uses only the order of the magnitudes, so the LLR's factor 2 / sigma^2 is left out.
 */
export const CLIPPING_LEVEL = 1.25;

/** The noise's standard deviation for BPSK at this Eb/N0 and code rate. */
export function noiseSigma(snrDb: number, rate: number): number {
  return Math.sqrt(1 / (2 * rate * 10 ** (snrDb / 10)));
}

export function largestMagnitude(b: number): number {
  return (1 << (b - 1)) - 1;
}

/** The B - 1 magnitude bits for a received value: equal steps up to the clipping level. */
export function quantiseMagnitude(received: number, b: number): number {
  return Math.min(largestMagnitude(b), Math.floor((Math.abs(received) / CLIPPING_LEVEL) * (1 << (b - 1))));
}

/** A frame of `n` certain zeros, which is how the positions past a shorter code are filled. */
export function paddingFrame(n: number, b: number): Frame {
  return { signs: new Uint8Array(n), magnitudes: new Uint16Array(n).fill(largestMagnitude(b)) };
}

export function randomCodeword(generator: readonly (readonly number[])[], random: Random): Uint8Array {
  const word = new Uint8Array(generator[0].length);
  for (const row of generator) {
    if (random.bits() < 0) for (let j = 0; j < word.length; j++) word[j] ^= row[j];
  }
  return word;
}

/** Sends a codeword as BPSK (0 as +1) over AWGN, and quantises it for a decoder of length `n`. */
export function transmit(
  codeword: Uint8Array,
  sigma: number,
  { n, b }: { n: number; b: number },
  random: Random,
): Frame {
  const frame = paddingFrame(n, b);
  for (const [j, bit] of codeword.entries()) {
    const received = 1 - 2 * bit + sigma * random.gaussian();
    frame.signs[j] = Number(received < 0);
    frame.magnitudes[j] = quantiseMagnitude(received, b);
  }
  return frame;
}
