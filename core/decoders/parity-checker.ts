import type { LinearCode } from '../codes/linear-code';
import { Random } from '../random';

/** H with each column in 32 bits, for any number of checks. */
export class ParityChecker {
  /** By position, zero past the code. Checks beyond 32 are folded in at random, so a match needs `confirms`. */
  readonly columns: Int32Array;
  /** The positions in each check that was folded. */
  private readonly folded: Int32Array[];

  constructor({ parityCheck }: LinearCode, length: number) {
    this.columns = new Int32Array(length);
    const random = new Random(0);
    for (const [i, row] of parityCheck.entries()) {
      const mask = i < 32 ? 1 << i : random.bits();
      for (const [j, bit] of row.entries()) if (bit) this.columns[j] ^= mask;
    }
    this.folded = parityCheck
      .slice(32)
      .map((row) => Int32Array.from(row.flatMap((bit, j) => (bit ? [j] : []))));
  }

  /** Writes the hard decision to `word` and returns its 32-bit syndrome. */
  decide(received: Float64Array, word: Uint8Array): number {
    const { columns } = this;
    let syndrome = 0;
    for (let j = 0; j < received.length; j++) {
      if (received[j] < 0) {
        word[j] = 1;
        syndrome ^= columns[j];
      } else word[j] = 0;
    }
    return syndrome;
  }

  /** Whether a word whose 32-bit syndrome is zero is a codeword. */
  confirms(word: Uint8Array): boolean {
    for (let i = 0; i < this.folded.length; i++) {
      const positions = this.folded[i];
      let parity = 0;
      for (let at = 0; at < positions.length; at++) parity ^= word[positions[at]];
      if (parity) return false;
    }
    return true;
  }

  isCodeword(word: Uint8Array): boolean {
    let syndrome = 0;
    for (let j = 0; j < word.length; j++) syndrome ^= this.columns[j] & -word[j];
    return syndrome === 0 && this.confirms(word);
  }
}
