import { galoisField } from '../codes/bch';
import { generatorMatrix, type LinearCode } from '../codes/linear-code';

/** A code's words have the roots beta^1 to beta^2t, with beta = alpha^stride, on their first 2^m - 1 bits. */
export interface BchStructure {
  m: number;
  t: number;
  stride: number;
}

/** Recognises a narrow-sense BCH code over any primitive polynomial, or one extended by a last parity bit. */
export function bchStructure(code: LinearCode): BchStructure | null {
  const m = Math.floor(Math.log2(code.n + 1));
  const length = 2 ** m - 1;
  if (m < 2 || code.n > length + 1) return null;
  const { power } = galoisField(m);
  const generator = generatorMatrix(code);
  if (code.n > length && generator.some((word) => word.reduce((sum, bit) => sum ^ bit))) return null;
  const isRoot = power.map((_, root) =>
    generator.every(
      (word) => power.reduce((sum, _, j) => sum ^ (word[j] * power[(root * j) % length]), 0) === 0,
    ),
  );
  let best: BchStructure | null = null;
  for (let stride = 1; stride < length; stride++) {
    const isPrimitive = power.every((_, j) => j === 0 || (stride * j) % length !== 0);
    let t = 0;
    while (isPrimitive && 2 * t + 1 < length && isRoot[(stride * (2 * t + 1)) % length]) t++;
    if (t > (best?.t ?? 0)) best = { m, t, stride };
  }
  return best;
}

/** Bounded-distance decoding by Berlekamp-Massey and a Chien search, of a word that is changed bit by bit. */
export class BchLocator {
  readonly length: number;
  /** The positions that the last `locate` found. */
  readonly errors: Uint8Array;
  private readonly t: number;
  /** Powers of beta, twice over so that logarithms add without a remainder. */
  private readonly power: Uint8Array;
  private readonly log: Uint8Array;
  private readonly syndromes: Uint8Array;
  private readonly locator: Uint8Array;
  private readonly previous: Uint8Array;
  private readonly saved: Uint8Array;
  private readonly values: Uint8Array;

  constructor({ m, t, stride }: BchStructure) {
    const { power } = galoisField(m);
    this.t = t;
    this.length = power.length;
    this.power = Uint8Array.from({ length: 2 * this.length }, (_, i) => power[(stride * i) % this.length]);
    this.log = new Uint8Array(this.length + 1);
    for (let i = 0; i < this.length; i++) this.log[this.power[i]] = i;
    this.errors = new Uint8Array(t);
    this.syndromes = new Uint8Array(2 * t);
    this.locator = new Uint8Array(2 * t + 1);
    this.previous = new Uint8Array(2 * t + 1);
    this.saved = new Uint8Array(2 * t + 1);
    this.values = new Uint8Array(this.length);
  }

  /** Starts from the all-zero word. */
  clear(): void {
    this.syndromes.fill(0);
  }

  flip(position: number): void {
    const { syndromes, power, length } = this;
    if (position >= length) return;
    for (let i = 0; i < syndromes.length; i++) syndromes[i] ^= power[((i + 1) * position) % length];
  }

  /** How many errors the word has, or -1 where it is more than t. */
  locate(): number {
    const { locator, values, power, log, length } = this;
    const degree = this.findLocator();
    if (degree > this.t) return -1;
    values.fill(1);
    for (let i = 1; i <= degree; i++) {
      if (locator[i] === 0) continue;
      for (let j = 0, exponent = log[locator[i]]; j < length; j++) {
        values[j] ^= power[exponent];
        exponent += exponent < i ? length - i : -i;
      }
    }
    let found = 0;
    for (let j = 0; j < length; j++) if (values[j] === 0) this.errors[found++] = j;
    return found === degree ? found : -1;
  }

  private multiply(a: number, b: number): number {
    return a === 0 || b === 0 ? 0 : this.power[this.log[a] + this.log[b]];
  }

  private findLocator(): number {
    const { syndromes, locator, previous, saved } = this;
    for (let i = 0; i < locator.length; i++) {
      locator[i] = Number(i === 0);
      previous[i] = locator[i];
    }
    let degree = 0;
    for (let step = 0, gap = 1, inverse = 1; step < syndromes.length; step++, gap++) {
      let discrepancy = syndromes[step];
      for (let i = 1; i <= degree; i++) discrepancy ^= this.multiply(locator[i], syndromes[step - i]);
      if (discrepancy === 0) continue;
      const scale = this.multiply(discrepancy, inverse);
      for (let i = 0; i < locator.length; i++) {
        saved[i] = locator[i];
        if (i >= gap) locator[i] ^= this.multiply(scale, previous[i - gap]);
      }
      if (2 * degree > step) continue;
      for (let i = 0; i < locator.length; i++) previous[i] = saved[i];
      degree = step + 1 - degree;
      inverse = this.power[this.length - this.log[discrepancy]];
      gap = 0;
    }
    return degree;
  }
}
