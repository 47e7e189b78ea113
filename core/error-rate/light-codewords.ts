import type { LinearCode } from '../codes/linear-code';
import { ParityChecker } from '../decoders/parity-checker';

/** Every codeword of one Hamming weight. */
export interface WeightClass {
  weight: number;
  /** The positions of each codeword's ones, `weight` at a time. Threads share the array. */
  positions: Uint8Array;
}

/** These keep the search to a fraction of a second. */
const MOST_SUBSETS = 400_000;
const MOST_LOOKUPS = 3_000_000;
const MOST_CODEWORDS = 400_000;
const MOST_CLASSES = 4;

function subsetCount(n: number, size: number): number {
  return size === 0 ? 1 : (subsetCount(n - 1, size - 1) * n) / size;
}

/** Shows `visit` each subset of this size, ascending, with its syndrome, until it returns false. */
function visitSubsets(
  columns: Int32Array,
  size: number,
  visit: (subset: Uint8Array, syndrome: number) => boolean,
): boolean {
  const subset = new Uint8Array(size);
  const extend = (i: number, from: number, syndrome: number): boolean => {
    if (i === size) return visit(subset, syndrome);
    for (let j = from; j <= columns.length - size + i; j++) {
      subset[i] = j;
      if (!extend(i + 1, j + 1, syndrome ^ columns[j])) return false;
    }
    return true;
  };
  return extend(0, 0, 0);
}

/** Meets in the middle: a codeword's last positions come from a table by syndrome. Null when out of reach. */
function codewordsOfWeight(checker: ParityChecker, weight: number): Uint8Array | null {
  const { columns } = checker;
  const n = columns.length;
  let tailSize = weight >> 1;
  while (subsetCount(n, tailSize) > MOST_SUBSETS) tailSize--;
  if (subsetCount(n, weight - tailSize) > MOST_LOOKUPS) return null;

  const size = Math.round(subsetCount(n, tailSize)) + 1;
  const slotBits = Math.ceil(Math.log2(size));
  const slotOf = (syndrome: number): number => Math.imul(syndrome, 0x9e3779b1) >>> (32 - slotBits);
  const newest = new Int32Array(2 ** slotBits);
  const older = new Int32Array(size);
  const syndromes = new Int32Array(size);
  const tails = new Uint8Array(size * tailSize);
  let entries = 0;
  visitSubsets(columns, tailSize, (tail, syndrome) => {
    older[++entries] = newest[slotOf(syndrome)];
    newest[slotOf(syndrome)] = entries;
    syndromes[entries] = syndrome;
    for (let i = 0; i < tailSize; i++) tails[entries * tailSize + i] = tail[i];
    return true;
  });

  const found = new Uint8Array((MOST_CODEWORDS + 1) * weight);
  const word = new Uint8Array(n);
  let end = 0;
  const isComplete = visitSubsets(columns, weight - tailSize, (head, syndrome) => {
    for (let entry = newest[slotOf(syndrome)]; entry > 0 && end < found.length; entry = older[entry]) {
      // Older tails start no later, and a tail must follow its head.
      if (tailSize > 0 && tails[entry * tailSize] <= head[head.length - 1]) break;
      if (syndromes[entry] !== syndrome) continue;
      for (let i = 0; i < weight; i++) {
        found[end + i] = i < head.length ? head[i] : tails[entry * tailSize + i - head.length];
        word[found[end + i]] = 1;
      }
      const isCodeword = checker.confirms(word);
      for (let i = 0; i < weight; i++) word[found[end + i]] = 0;
      if (isCodeword) end += weight;
    }
    return end < found.length;
  });
  if (!isComplete) return null;
  const shared = new Uint8Array(new SharedArrayBuffer(end));
  shared.set(found.subarray(0, end));
  return shared;
}

/** The code's lightest nonzero codewords, for as many whole weights as can be listed quickly. */
export function lightCodewords(code: LinearCode): WeightClass[] {
  const checker = new ParityChecker(code, code.n);
  const classes: WeightClass[] = [];
  for (let weight = 1; weight <= code.n && classes.length < MOST_CLASSES; weight++) {
    const positions = codewordsOfWeight(checker, weight);
    if (!positions) break;
    if (positions.length > 0) classes.push({ weight, positions });
  }
  return classes;
}
