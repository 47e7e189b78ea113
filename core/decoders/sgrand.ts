import type { LinearCode } from '../codes/linear-code';
import { ParityChecker } from './parity-checker';
import { ExactOrder } from './reliability-order';
import type { SoftDecoder } from './soft-decoder';

/**
 * Soft GRAND (Solomon, Duffy and Médard): patterns by rising cost, the sum of their magnitudes, which is
 * maximum likelihood unless it abandons. In place of the usual heap, which at Q_max = 2^23 outgrows the
 * caches, it searches depth first under a rising limit on cost. The word and the queries are the same.
 */
export class SgrandDecoder implements SoftDecoder {
  readonly word: Uint8Array;
  queries = 1;
  work = 0;
  private readonly checker: ParityChecker;
  private readonly order: ExactOrder;
  private readonly sortedColumns: Int32Array;
  /** The flips of the pattern in hand and, by depth, the cost of those before. */
  private readonly flips: Uint8Array;
  private readonly costs: Float64Array;
  private readonly syndromes: Int32Array;
  private readonly candidate: Uint8Array;
  private readonly best: Uint8Array;
  /** The cost of `best`; Infinity when the last search found nothing. */
  private bestCost = Number.POSITIVE_INFINITY;

  constructor(
    code: LinearCode,
    private readonly qMax: number,
  ) {
    this.checker = new ParityChecker(code, code.n);
    this.order = new ExactOrder(code.n);
    this.word = new Uint8Array(code.n);
    this.candidate = new Uint8Array(code.n);
    this.best = new Uint8Array(code.n);
    this.sortedColumns = new Int32Array(code.n);
    this.flips = new Uint8Array(code.n + 1);
    this.costs = new Float64Array(code.n + 1);
    this.syndromes = new Int32Array(code.n + 1);
  }

  decode(received: Float64Array): boolean {
    const { checker, word, order, qMax } = this;
    this.syndromes[0] = checker.decide(received, word);
    this.queries = 1;
    this.work = 2 * word.length;
    if (this.syndromes[0] === 0 && checker.confirms(word)) return true;
    order.sort(received);
    this.work += order.work;
    for (let v = 0; v < word.length; v++) this.sortedColumns[v] = checker.columns[order.positions[v]];
    const rank = this.findBest() ? this.search(this.bestCost, qMax) : Number.POSITIVE_INFINITY;
    this.queries += Math.min(rank, qMax);
    if (rank <= qMax) word.set(this.best);
    return rank <= qMax;
  }

  /** False once Q_max patterns are known to cost less than any that makes a codeword. */
  private findBest(): boolean {
    const most = 2 * this.qMax + 16;
    let cleared = 0;
    let clearedCount = 0;
    // The step is steered so that each search covers a few times as many patterns as the last.
    for (let step = this.order.magnitudes[1] + 1e-6; step > 1e-12 && clearedCount < this.qMax; ) {
      const count = this.search(cleared + step, most);
      if (count <= most) {
        if (this.bestCost < Number.POSITIVE_INFINITY) return true;
        cleared += step;
      }
      if (count > most || count > 5 * clearedCount + 16) step /= 2;
      else if (count <= 2 * clearedCount) step *= 1.5;
      if (count <= most) clearedCount = count;
    }
    return false;
  }

  /** Counts the patterns within `limit`, which falls to each codeword's cost. It gives up past `most`. */
  private search(limit: number, most: number): number {
    const { flips, costs, syndromes, sortedColumns } = this;
    const { magnitudes } = this.order;
    const n = magnitudes.length;
    let count = 0;
    this.bestCost = Number.POSITIVE_INFINITY;
    for (let depth = 0, v = 0; count <= most; ) {
      const cost = v < n ? costs[depth] + magnitudes[v] : Number.POSITIVE_INFINITY;
      if (cost > limit) {
        if (depth === 0) break;
        v = flips[--depth] + 1;
        continue;
      }
      count++;
      const syndrome = syndromes[depth] ^ sortedColumns[v];
      flips[depth] = v++;
      if (syndrome === 0 && this.keepIfCodeword(depth)) {
        limit = cost;
        this.bestCost = cost;
      } else if (v < n && cost + magnitudes[v] <= limit) {
        costs[++depth] = cost;
        syndromes[depth] = syndrome;
      }
    }
    this.work += 50 + 9 * count;
    return count;
  }

  private keepIfCodeword(depth: number): boolean {
    const { candidate } = this;
    candidate.set(this.word);
    for (let i = 0; i <= depth; i++) candidate[this.order.positions[this.flips[i]]] ^= 1;
    if (!this.checker.confirms(candidate)) return false;
    this.best.set(candidate);
    return true;
  }
}
