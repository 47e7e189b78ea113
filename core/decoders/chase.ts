import type { LinearCode } from '../codes/linear-code';
import { InputError } from '../input-error';
import { BchLocator, bchStructure } from './bch-locator';
import { ParityChecker } from './parity-checker';
import { ExactOrder } from './reliability-order';
import type { SoftDecoder } from './soft-decoder';

/** Chase-II: bounded-distance decoding under every flip of the least reliable bits; the likeliest result wins. */
export class ChaseDecoder implements SoftDecoder {
  readonly word: Uint8Array;
  queries = 1;
  work = 0;
  private readonly checker: ParityChecker;
  private readonly order: ExactOrder;
  private readonly locator: BchLocator;
  private readonly testWord: Uint8Array;
  private readonly candidate: Uint8Array;
  private readonly testPatterns: number;

  constructor(code: LinearCode, testPatterns: number) {
    const structure = bchStructure(code);
    if (!structure) {
      const needs = 'a BCH code of length 2^m - 1 in cyclic order, or one extended by a last parity bit';
      throw new InputError(`chase needs ${needs}, and ${code.name} is neither.`, 'decoder');
    }
    this.locator = new BchLocator(structure);
    this.checker = new ParityChecker(code, code.n);
    this.order = new ExactOrder(code.n);
    this.word = new Uint8Array(code.n);
    this.testWord = new Uint8Array(code.n);
    this.candidate = new Uint8Array(code.n);
    this.testPatterns = Math.min(testPatterns, 2 ** code.n);
  }

  decode(received: Float64Array): boolean {
    const { checker, word, order, locator, testWord, candidate } = this;
    this.work = 2 * word.length;
    if (checker.decide(received, word) === 0 && checker.confirms(word)) return true;
    order.sort(received);
    this.work += order.work + this.testPatterns * word.length * (4 + 3 * locator.errors.length);
    testWord.set(word);
    locator.clear();
    for (let j = 0; j < word.length; j++) if (word[j]) locator.flip(j);
    let bestCost = Number.POSITIVE_INFINITY;
    for (let test = 0; test < this.testPatterns; test++) {
      if (test > 0) {
        // In Gray order one bit changes from test to test.
        const position = order.positions[31 - Math.clz32(test & -test)];
        testWord[position] ^= 1;
        locator.flip(position);
      }
      const cost = this.correctTestWord(received);
      if (cost < bestCost && checker.isCodeword(candidate)) {
        bestCost = cost;
        word.set(candidate);
      }
    }
    return bestCost < Number.POSITIVE_INFINITY;
  }

  /** Fills `candidate` and returns the sum of the magnitudes that it contradicts, or Infinity. */
  private correctTestWord(received: Float64Array): number {
    const { locator, candidate } = this;
    const count = locator.locate();
    if (count < 0) return Number.POSITIVE_INFINITY;
    candidate.set(this.testWord);
    for (let i = 0; i < count; i++) candidate[locator.errors[i]] ^= 1;
    let cost = 0;
    for (let j = 0, parity = 0; j < candidate.length; j++) {
      if (j === locator.length) candidate[j] = parity;
      parity ^= candidate[j];
      if (received[j] < 0 !== (candidate[j] === 1)) cost += Math.abs(received[j]);
    }
    return cost;
  }
}
