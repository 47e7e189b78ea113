import { generatorMatrix, type LinearCode } from '../codes/linear-code';
import { InputError } from '../input-error';
import { ParityChecker } from './parity-checker';
import type { SoftDecoder } from './soft-decoder';

/** How a code sits in the polar transform x = u F^(log2 n). */
interface PolarStructure {
  /** The code's position of each bit of x: in natural or in bit-reversed order. */
  positions: number[];
  /** By position of u, whether it is zero in every codeword. */
  frozen: boolean[];
}

function frozenUnder(positions: number[], generator: number[][]): boolean[] {
  const inputs = generator.map((word) => {
    const u = positions.map((j) => word[j]);
    for (let bit = 1; bit < u.length; bit *= 2) {
      for (let i = 0; i < u.length; i++) if (!(i & bit)) u[i] ^= u[i | bit];
    }
    return u;
  });
  return positions.map((_, i) => inputs.every((u) => u[i] === 0));
}

/** The frozen set is read off the code itself, so an uploaded polar code serves as well as a built one. */
function polarStructure(code: LinearCode): PolarStructure {
  const bits = Math.log2(code.n);
  if (Number.isInteger(bits)) {
    const generator = generatorMatrix(code);
    const natural = Array.from({ length: code.n }, (_, j) => j);
    const reversed = natural.map((j) =>
      Number.parseInt([...j.toString(2).padStart(bits, '0')].reverse().join(''), 2),
    );
    // The order that the code was designed for freezes the early, unreliable positions.
    const lateness = ({ frozen }: PolarStructure): number =>
      natural.reduce((sum, i) => sum + (frozen[i] ? i : 0));
    const [best] = [natural, reversed]
      .map((positions) => ({ positions, frozen: frozenUnder(positions, generator) }))
      .sort((a, b) => lateness(a) - lateness(b));
    if (best.frozen.includes(true)) return best;
  }
  const needs = 'a polar code, whose length is a power of two and which has frozen positions';
  throw new InputError(`scl needs ${needs}, and ${code.name} is not one.`, 'decoder');
}

/** What the decoding tree holds at one depth, path after path. */
interface Level {
  size: number;
  llrs: Float64Array;
  /** The node's decided codeword, and which of the paths that entered the node each path continues. */
  bits: Uint8Array;
  origins: Uint8Array;
  /** The same for the node's left child, kept while the right one is decoded. */
  leftBits: Uint8Array;
  leftOrigins: Uint8Array;
}

/** Successive-cancellation list decoding with min-sum LLRs. The best path that passes all checks (the CRC) wins. */
export class SclDecoder implements SoftDecoder {
  readonly word: Uint8Array;
  queries = 1;
  work = 0;
  private readonly checker: ParityChecker;
  private readonly structure: PolarStructure;
  private readonly levels: Level[];
  private readonly metrics: Float64Array;
  private readonly forkMetrics: Float64Array;
  /** Twice the path that a fork continues, plus its bit. */
  private readonly forks: Uint8Array;
  private readonly candidate: Uint8Array;
  private paths = 1;

  constructor(
    code: LinearCode,
    private readonly listSize: number,
  ) {
    this.structure = polarStructure(code);
    this.checker = new ParityChecker(code, code.n);
    this.word = new Uint8Array(code.n);
    this.candidate = new Uint8Array(code.n);
    this.metrics = new Float64Array(listSize);
    this.forkMetrics = new Float64Array(2 * listSize);
    this.forks = new Uint8Array(2 * listSize);
    this.levels = Array.from({ length: Math.log2(code.n) + 1 }, (_, depth) => {
      const size = code.n >> depth;
      return {
        size,
        llrs: new Float64Array(listSize * size),
        bits: new Uint8Array(listSize * size),
        origins: new Uint8Array(listSize),
        leftBits: new Uint8Array(listSize * size),
        leftOrigins: new Uint8Array(listSize),
      };
    });
  }

  decode(received: Float64Array): boolean {
    const { checker, word, candidate, metrics } = this;
    const { positions } = this.structure;
    const { size, llrs, bits } = this.levels[0];
    this.work = 2 * size;
    // A hard decision that is a codeword has metric 0, so no list would drop it.
    if (checker.decide(received, word) === 0 && checker.confirms(word)) return true;
    this.work += 14 * this.listSize * size * this.levels.length;
    for (let j = 0; j < size; j++) llrs[j] = received[positions[j]];
    this.paths = 1;
    metrics[0] = 0;
    this.decodeNode(0, 0);
    let best = Number.POSITIVE_INFINITY;
    for (let path = 0; path < this.paths; path++) {
      if (metrics[path] >= best) continue;
      for (let j = 0; j < size; j++) candidate[positions[j]] = bits[path * size + j];
      if (!checker.isCodeword(candidate)) continue;
      best = metrics[path];
      word.set(candidate);
    }
    return best < Number.POSITIVE_INFINITY;
  }

  private decodeNode(depth: number, first: number): void {
    const { size, llrs, bits, origins, leftBits, leftOrigins } = this.levels[depth];
    if (size === 1) {
      this.decideBit(this.levels[depth], this.structure.frozen[first]);
      return;
    }
    const { size: half, llrs: childLlrs, bits: childBits, origins: childOrigins } = this.levels[depth + 1];
    for (let path = 0; path < this.paths; path++) {
      for (let j = 0, from = path * size; j < half; j++, from++) {
        const a = llrs[from];
        const b = llrs[from + half];
        // sign(a) sign(b) min(|a|, |b|), without a branch.
        childLlrs[path * half + j] = (Math.abs(a + b) - Math.abs(a - b)) / 2;
      }
    }
    this.decodeNode(depth + 1, first);
    for (let path = 0; path < this.paths; path++) {
      leftOrigins[path] = childOrigins[path];
      for (let at = path * half, from = childOrigins[path] * size; at < (path + 1) * half; at++, from++) {
        leftBits[at] = childBits[at];
        childLlrs[at] = llrs[from + half] + (1 - 2 * childBits[at]) * llrs[from];
      }
    }
    this.decodeNode(depth + 1, first + half);
    for (let path = 0; path < this.paths; path++) {
      const left = childOrigins[path];
      origins[path] = leftOrigins[left];
      for (let j = 0; j < half; j++) {
        const right = childBits[path * half + j];
        bits[path * size + j] = leftBits[left * half + j] ^ right;
        bits[path * size + half + j] = right;
      }
    }
  }

  private decideBit({ llrs, bits, origins }: Level, frozen: boolean): void {
    const { metrics, forkMetrics, forks } = this;
    let count = 0;
    // Forks that follow their LLR come first: they are nearly in order already.
    for (let against = 0; against < 2; against++) {
      for (let path = 0; path < this.paths; path++) {
        const bit = Number(llrs[path] < 0) ^ against;
        if (frozen && bit === 1) continue;
        const metric = metrics[path] + against * Math.abs(llrs[path]);
        let at = count++;
        for (; at > 0 && forkMetrics[at - 1] > metric; at--) {
          forkMetrics[at] = forkMetrics[at - 1];
          forks[at] = forks[at - 1];
        }
        forkMetrics[at] = metric;
        forks[at] = 2 * path + bit;
      }
    }
    this.paths = Math.min(count, this.listSize);
    for (let path = 0; path < this.paths; path++) {
      metrics[path] = forkMetrics[path];
      origins[path] = forks[path] >> 1;
      bits[path] = forks[path] & 1;
    }
  }
}
