// Meets goals with any magnitudes, by writing an H that fits the order in which the sorter leaves them. Every
// new H must wait for the frames in flight, so this costs many more cycles than by-magnitudes.ts.
import { largestMagnitude } from '#core/channel';
import { rowCount } from '#core/point-fields';
import type { Random } from '#core/random';
import { sortPositions } from '#core/sorter';
import { type BuiltDecoder, networkOf } from '../frame-source';
import { caseWonBy, type Goal, type Round } from './goals';

/** A column is a whole number here, with a bit for each row that it uses. */
const MOST_ROWS = 30;
/** With more sums of columns made zero, earlier patterns match too often. */
const MOST_ZERO_SUMS = 10;
const GOALS_LOOKED_AT = 200;
const RANDOM_TRIES = 20;

/** Columns by sorted position: independent at the positions of as many goals as fit, and zero elsewhere. */
function packedColumns(goals: readonly Goal[], n: number, rows: number): Int32Array {
  let columns = new Int32Array(n);
  let [placed, usedBits, zeroSums] = [new Set<number>(), 0, 0];
  for (const { differing, shared } of goals) {
    const fresh = [...differing, ...shared].filter((position) => !placed.has(position));
    // A fresh position can take the sum of the other differing ones. Without one, a row is given up instead.
    const closing = fresh.find((position) => differing.includes(position));
    const trial = columns.slice();
    let bits = usedBits;
    for (const position of fresh.filter((one) => one !== closing)) {
      trial[position] = ~bits & (bits + 1);
      bits |= trial[position];
    }
    const sum = differing.reduce((total, position) => total ^ trial[position], 0);
    const addsZeroSum = closing !== undefined || sum !== 0;
    if (bits >>> rows !== 0 || (addsZeroSum && zeroSums === MOST_ZERO_SUMS)) continue;
    if (closing !== undefined) trial[closing] = sum;
    else if (sum !== 0) {
      const lowest = sum & -sum;
      for (let position = 0; position < n; position++) if (trial[position] & lowest) trial[position] ^= sum;
      bits ^= lowest;
    }
    [columns, placed, usedBits] = [trial, new Set([...placed, ...fresh]), bits];
    if (addsZeroSum) zeroSums++;
  }
  return columns;
}

/** The goals that these columns meet, found by trying every pattern as the decoder does. */
function goalsMet({ patterns }: BuiltDecoder, columns: Int32Array, goals: readonly Goal[]): Set<Goal> {
  const sumAt = (positions: readonly number[]): number => {
    let sum = 0;
    for (const position of positions) sum ^= columns[position];
    return sum;
  };
  const winners = new Map<number, number>([[0, -1]]);
  for (let index = 0; index <= goals[goals.length - 1].index; index++) {
    const syndrome = sumAt(patterns[index]);
    if (!winners.has(syndrome)) winners.set(syndrome, index);
  }
  return new Set(
    goals.filter(
      ({ index, differing }) => sumAt(differing) === 0 && winners.get(sumAt(patterns[index])) === index,
    ),
  );
}

function roundOf(decoder: BuiltDecoder, columns: Int32Array, met: Iterable<Goal>, random: Random): Round {
  const { point } = decoder;
  const magnitudes = Uint16Array.from(columns, () => random.below(largestMagnitude(point.b) + 1));
  const order = sortPositions(networkOf(decoder), magnitudes);
  const checks = Array.from({ length: rowCount(point) }, () => new Uint8Array(point.n));
  for (const [row, bits] of checks.slice(0, MOST_ROWS).entries())
    for (const [position, natural] of order.entries()) bits[natural] = (columns[position] >> row) & 1;
  const frames = Array.from(met, ({ index }) => {
    // A position whose column is zero may hold either bit.
    const codeword = new Uint8Array(point.n);
    for (let position = 0; position < point.n; position++)
      if (columns[position] === 0) codeword[order[position]] = random.bits() & 1;
    return caseWonBy(decoder, index, codeword, magnitudes, order);
  });
  return { checks, frames };
}

/** Writes at most `mostRounds` Hs. `goals` are in the schedule's order. */
export function coverByRewriting(
  decoder: BuiltDecoder,
  goals: readonly Goal[],
  mostRounds: number,
  random: Random,
): { rounds: Round[]; unmet: Goal[] } {
  const { n } = decoder.point;
  const rows = Math.min(MOST_ROWS, rowCount(decoder.point));
  const rounds: Round[] = [];
  const givenUp: Goal[] = [];
  let waiting = [...goals];
  // Packing may spoil the first goal, which by itself is sure to be met unless it is an awkward one.
  const attempt = (number: number): Int32Array =>
    number < 2
      ? packedColumns(waiting.slice(0, number === 0 ? GOALS_LOOKED_AT : 1), n, rows)
      : Int32Array.from({ length: n }, () => random.below(2 ** rows));
  while (waiting.length > 0 && rounds.length < mostRounds) {
    let met = new Set<Goal>();
    for (let number = 0; met.size === 0 && number < 2 + RANDOM_TRIES; number++) {
      const columns = attempt(number);
      met = goalsMet(decoder, columns, waiting);
      if (met.size > 0) rounds.push(roundOf(decoder, columns, met, random));
    }
    if (met.size === 0) givenUp.push(waiting.shift() as Goal);
    else waiting = waiting.filter((goal) => !met.has(goal));
  }
  return { rounds, unmet: [...givenUp, ...waiting] };
}
