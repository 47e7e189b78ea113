import type { LinearCode } from '../codes/linear-code';
import type { PackedSchedule } from '../schedules/packed-schedule';
import { ParityChecker } from './parity-checker';
import type { ReliabilityOrder } from './reliability-order';
import type { SoftDecoder } from './soft-decoder';

/** Tries a fixed schedule on the sorted positions. With NetworkOrder it is the reference decoder, made fast. */
export class OrbgrandDecoder implements SoftDecoder {
  readonly word: Uint8Array;
  queries = 1;
  work = 0;
  protected readonly checker: ParityChecker;
  private readonly sortedColumns: Int32Array;
  /** By pattern, the syndrome of the word that it makes. */
  private readonly syndromes: Int32Array;

  constructor(
    code: LinearCode,
    protected readonly schedule: PackedSchedule,
    protected readonly order: ReliabilityOrder,
  ) {
    const { length } = order.positions;
    this.word = new Uint8Array(length);
    this.checker = new ParityChecker(code, length);
    this.sortedColumns = new Int32Array(length);
    this.syndromes = new Int32Array(schedule.count + 1);
  }

  decode(received: Float64Array): boolean {
    const { checker, word, order, sortedColumns, schedule } = this;
    const syndrome = checker.decide(received, word);
    for (let j = received.length; j < word.length; j++) word[j] = 0;
    this.queries = 1;
    this.work = 2 * word.length;
    if (syndrome === 0 && checker.confirms(word)) return true;
    order.sort(received);
    for (let v = 0; v < word.length; v++) sortedColumns[v] = checker.columns[order.positions[v]];
    this.syndromes[0] = syndrome;
    const found = this.nextMatch(1, schedule.count);
    this.queries += found || schedule.count;
    this.work += order.work + 2 * this.queries;
    if (found) this.accept(found, received);
    return found > 0;
  }

  /** Ends a frame whose first codeword came from this pattern. */
  protected accept(pattern: number, _received: Float64Array): void {
    this.flip(pattern);
  }

  /** The first pattern in the range that makes a codeword, or 0. All before the range have been tried. */
  protected nextMatch(from: number, to: number): number {
    const { prefixes, lasts } = this.schedule;
    const { syndromes, sortedColumns } = this;
    for (let i = from; i <= to; i++) {
      const syndrome = syndromes[prefixes[i]] ^ sortedColumns[lasts[i]];
      syndromes[i] = syndrome;
      if (syndrome === 0 && this.makesCodeword(i)) return i;
    }
    return 0;
  }

  protected flip(pattern: number): void {
    const { prefixes, lasts } = this.schedule;
    for (let i = pattern; i > 0; i = prefixes[i]) this.word[this.order.positions[lasts[i]]] ^= 1;
  }

  private makesCodeword(pattern: number): boolean {
    this.flip(pattern);
    const confirmed = this.checker.confirms(this.word);
    this.flip(pattern);
    return confirmed;
  }
}
