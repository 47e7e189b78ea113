/**
 * A 53-bit hash of 32-bit words, made of two independent multiply-and-rotate lanes. Timing hashes some hundred
 * million words, for which a cryptographic hash takes seconds. Among a million keys, the odds of a clash are 1e-4.
 */
export class WordHash {
  private low = 0x2545f491;
  private high = 0x6a09e667;

  add(word: number): void {
    const low = Math.imul(this.low ^ word, 0x2c1b3c6d);
    const high = Math.imul(this.high + word, 0x297a2d39);
    this.low = (low << 13) | (low >>> 19);
    this.high = high ^ (high >>> 15);
  }

  get value(): number {
    return (this.high >>> 11) * 2 ** 32 + (this.low >>> 0);
  }
}
