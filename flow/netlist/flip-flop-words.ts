// A flip-flop over 32 cycles at once. Bit t of a word is cycle t, and a clock's bit says whether an edge ends that cycle.

/**
 * The output in each cycle, from `first` in cycle 0. These are the carries of an addition in which an edge
 * generates or kills a carry, and a cycle without one passes it on.
 */
export function storedWord(captured: number, clock: number, first: number): number {
  const [a, b] = [captured | ~clock, captured & clock];
  return (a + b + first) ^ a ^ b;
}

/** The output after the 32 cycles: what the last edge captured, or `first` if there was none. */
export function lastCaptured(captured: number, clock: number, first: number): number {
  return clock === 0 ? first : (captured >>> (31 - Math.clz32(clock))) & 1;
}

export function countOnes(word: number): number {
  let bits = word - ((word >>> 1) & 0x55555555);
  bits = (bits & 0x33333333) + ((bits >>> 2) & 0x33333333);
  return Math.imul((bits + (bits >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}
