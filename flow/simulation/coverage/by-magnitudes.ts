// Meets goals without rewriting H for each. A few natural positions, the anchors, hold the columns that a goal
// needs, and each frame's magnitudes sort those to the goal's positions. One H then serves all the goals that
// differ from the next pattern in as many positions.
import { largestMagnitude } from '#core/channel';
import { rowCount } from '#core/point-fields';
import type { Random } from '#core/random';
import { sortPositions } from '#core/sorter';
import { type BuiltDecoder, type Case, networkOf } from '../frame-source';
import { caseWonBy, type Goal, type Round, rankOf } from './goals';

/** What a sorted position is to a goal. */
const [OTHER, DIFFERING, SHARED] = [0, 1, 2];

interface Layout {
  checks: Uint8Array[];
  /** Natural positions: first those whose columns add up to zero, then those with independent ones. */
  anchors: number[];
  others: number[];
}

/** Each independent column is one row. A spare row gives all other positions a column, so that a stray one shows. */
function layOut({ point }: BuiltDecoder, differing: number, rank: number, random: Random): Layout {
  const rows = rowCount(point);
  const positions = random.shuffled([...new Array(point.n).keys()]);
  const anchors = positions.splice(0, rank + Math.sign(differing));
  const checks = Array.from({ length: rows }, () => new Uint8Array(point.n));
  if (rank < rows) for (const position of positions) checks[rows - 1][position] = 1;
  const freeRows = random.shuffled(checks.slice(0, Math.max(rank, rows - 1)));
  anchors.forEach((position, i) => {
    if (i === 0 && differing > 0) return;
    const row = freeRows.pop() as Uint8Array;
    row[position] = 1;
    if (i < differing) row[anchors[0]] = 1;
  });
  return { checks, anchors, others: positions };
}

/** None where there are too few magnitudes, or the pruned sorter leaves an anchor elsewhere. */
function frameFor(
  decoder: BuiltDecoder,
  network: Uint8Array,
  layout: Layout,
  goal: Goal,
  random: Random,
): Case | null {
  const { n, b } = decoder.point;
  const wanted = [...goal.differing, ...goal.shared];
  const roles = new Uint8Array(n).fill(OTHER);
  for (const [i, position] of wanted.entries())
    roles[position] = i < goal.differing.length ? DIFFERING : SHARED;
  // Neighbours with different roles must not tie. The magnitudes that are left over are spread evenly.
  let spare = largestMagnitude(b);
  for (let position = 1; position < n; position++) if (roles[position] !== roles[position - 1]) spare--;
  if (spare < 0) return null;

  const fillers = random.shuffled([...layout.anchors.slice(wanted.length), ...layout.others]);
  const magnitudes = new Uint16Array(n);
  const rolesByNatural = new Uint8Array(n);
  for (let position = 0, steps = 0; position < n; position++) {
    if (position > 0 && roles[position] !== roles[position - 1]) steps++;
    const natural =
      roles[position] === OTHER ? (fillers.pop() as number) : layout.anchors[wanted.indexOf(position)];
    magnitudes[natural] = steps + Math.floor((position * spare) / (n - 1));
    rolesByNatural[natural] = roles[position];
  }
  const order = sortPositions(network, magnitudes);
  if (wanted.some((position) => rolesByNatural[order[position]] !== roles[position])) return null;

  // Any even number of the other positions is a codeword.
  const codeword = new Uint8Array(n);
  const { others } = layout;
  for (let i = 1; i < others.length; i++) {
    codeword[others[i]] = random.bits() & 1;
    codeword[others[0]] ^= codeword[others[i]];
  }
  return caseWonBy(decoder, goal.index, codeword, magnitudes, order);
}

export function coverByMagnitudes(
  decoder: BuiltDecoder,
  goals: readonly Goal[],
  random: Random,
): { rounds: Round[]; unmet: Goal[] } {
  const network = networkOf(decoder);
  const unmet: Goal[] = [];
  const rounds = [...new Set(goals.map(({ differing }) => differing.length))].map((differing): Round => {
    const alike = goals.filter((goal) => goal.differing.length === differing);
    const layout = layOut(
      decoder,
      differing,
      alike.reduce((most, goal) => Math.max(most, rankOf(goal)), 0),
      random,
    );
    const frames: Case[] = [];
    for (const goal of alike) {
      const frame = frameFor(decoder, network, layout, goal, random);
      if (frame) frames.push(frame);
      else unmet.push(goal);
    }
    return { checks: layout.checks, frames };
  });
  return {
    rounds: rounds.filter(({ frames }) => frames.length > 0),
    unmet: unmet.sort((a, b) => a.index - b.index),
  };
}
