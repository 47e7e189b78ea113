// Seeded faults in generated RTL, to show that verification finds them.
import { type DesignPoint, patternStageCount, rowCount } from '#core/design-point';
import type { Mismatch } from '#core/evaluation';
import type { Random } from '#core/random';
import type { FlowContext } from '#flow/context';
import type { Files } from '#flow/scratch';
import { pointSteps } from './point-steps';

export interface Mutant {
  description: string;
  edit(sources: Files): Files;
}

/** Throws unless the text changes, so that no mutant is the original in disguise. */
function editing(file: string, change: (text: string) => string): Mutant['edit'] {
  return (sources) => {
    const text = change(sources[file]);
    if (text === sources[file]) throw new Error(`The mutation does not apply to ${file}.`);
    return { ...sources, [file]: text };
  };
}

export function replacing(file: string, from: string, to: string): Mutant['edit'] {
  return editing(file, (text) => text.replace(from, to));
}

/** A lane of a wired stage, and the file of that stage's table. */
function someLane(point: DesignPoint, random: Random, spare = 0): { file: string; lane: number } {
  const stage = 1 + random.below(patternStageCount(point));
  return { file: `orbgrand_table_${stage}.sv`, lane: random.below(point.qS - spare) };
}

/** A wired pattern never matches. */
function deadComparator(point: DesignPoint, random: Random): Mutant {
  const { file, lane } = someLane(point, random);
  return {
    description: `${file}: lane ${lane} never matches`,
    edit: editing(file, (text) =>
      text.replace('.request_i(match)', `.request_i(match & ~(${point.qS}'d1 << ${lane}))`),
    ),
  };
}

/** Two neighbouring wired patterns change places. Each still gives its own codeword, so only a tie shows it. */
function swappedPatterns(point: DesignPoint, random: Random): Mutant {
  const { file, lane } = someLane(point, random, 1);
  const swapped = (word: string): string =>
    `(${word} ^ (${word}[${lane}] != ${word}[${lane + 1}] ? ${point.qS}'d3 << ${lane} : '0))`;
  return {
    description: `${file}: lanes ${lane} and ${lane + 1} are swapped`,
    edit: editing(file, (text) =>
      text
        .replace('match, grant;', `match, grant, other;\n  assign grant = ${swapped('other')};`)
        .replace('.request_i(match), .grant_o(grant)', `.request_i(${swapped('match')}), .grant_o(other)`),
    ),
  };
}

/** A wired pattern matches as it should, and then flips one position too many or too few. */
function wrongRomBit(point: DesignPoint, random: Random): Mutant {
  const { file } = someLane(point, random);
  const share = random.uniform();
  const flipped = (_: string, width: string, table: string): string =>
    `.Flips(${width}'h${(BigInt(`0x${table}`) ^ (1n << BigInt(Math.floor(share * Number(width))))).toString(16)})`;
  return {
    description: `${file}: the ROM bit at ${share.toFixed(4)} of its table is wrong`,
    edit: editing(file, (text) => text.replace(/\.Flips\((\d+)'h(\w+)\)/, flipped)),
  };
}

/** One bit of one step of a search engine's ROM. Any change of a pattern loses the frame that it should win. */
function wrongScheduleBit(point: DesignPoint, random: Random): Mutant {
  const [step, share] = [1 + random.below(patternStageCount(point) - 1), random.uniform()];
  const line = new RegExp(`('d${step}: patterns_o = (\\d+)'h)(\\w+)`);
  return {
    description: `the bit at ${share.toFixed(4)} of step ${step} of the ROM is wrong`,
    edit: editing('orbgrand_schedule.sv', (text) =>
      text.replace(
        line,
        (_, start, width, word) =>
          start + (BigInt(`0x${word}`) ^ (1n << BigInt(Math.floor(share * width)))).toString(16),
      ),
    ),
  };
}

/** In one level of the pattern memory's tree, which only synthesis sees. */
function stuckPatternAddress(point: DesignPoint, random: Random): Mutant {
  const [bit, level] = [random.below(Math.log2(point.qS)), random.below(2)];
  const stuck = `(TopBit == ${bit} ? 1'b${level} : addr_i[TopBit])`;
  return {
    description: `bit ${bit} of the pattern address is stuck at ${level}`,
    edit: editing('orbgrand_lane_array.sv', (text) => text.replaceAll('addr_i[TopBit]', stuck)),
  };
}

function stuckRowAddress(point: DesignPoint, random: Random): Mutant {
  const [bit, level] = [random.below(Math.ceil(Math.log2(rowCount(point)))), random.below(2)];
  const stuck = `(addr_i ${level ? '|' : '& ~'}(1 << ${bit}))`;
  return {
    description: `bit ${bit} of H's address is stuck at ${level}`,
    edit: replacing('orbgrand_h_memory.sv', '<< addr_i', `<< ${stuck}`),
  };
}

/** One unit of the sorter, in one set of one merge, sends the larger key down. */
function wrongCompareAndSwap({ n }: DesignPoint, random: Random): Mutant {
  const merge = 1 + random.below(Math.log2(n));
  const [set, unit] = [random.below(merge), random.below(n / 2)];
  const isMutant = `m == ${merge} && s == ${set} ? ${unit} : -1`;
  const inSorter = replacing('orbgrand_sorter.sv', '.Mirror  (', `.Wrong(${isMutant}), .Mirror(`);
  const inSet = editing('orbgrand_compare_set.sv', (text) =>
    text
      .replace('parameter int Active', 'parameter int Wrong = -1, parameter int Active')
      .replace('.Count(Group)', '.Wrong(Wrong - g * Group), .Count(Group)'),
  );
  const inUnit = editing('orbgrand_compare_swap.sv', (text) =>
    text
      .replace('parameter int Count', 'parameter int Wrong = -1, parameter int Count')
      .replace('(exceeds(low[', '((unit == Wrong) != exceeds(low['),
  );
  return {
    description: `unit ${unit} of set ${set} in merge ${merge} sorts downwards`,
    edit: (sources) => inUnit(inSet(inSorter(sources))),
  };
}

/** Each kind, with the architecture that it is tried on. Q_S must be a power of two, and the sorter full. */
export const MUTATIONS = [
  { kind: 'a dead comparator', architecture: 'wired', make: deadComparator },
  { kind: 'two swapped patterns', architecture: 'wired', make: swappedPatterns },
  { kind: 'a wrong ROM bit', architecture: 'wired', make: wrongRomBit },
  { kind: 'a stuck bit of the pattern address', architecture: 'programmable', make: stuckPatternAddress },
  { kind: "a stuck bit of H's address", architecture: 'programmable', make: stuckRowAddress },
  { kind: 'a wrong compare-and-swap', architecture: 'programmable', make: wrongCompareAndSwap },
  { kind: 'a wrong bit of the time-shared ROM', architecture: 'time-shared', make: wrongScheduleBit },
  { kind: 'a wrong bit of the serial ROM', architecture: 'serial', make: wrongScheduleBit },
] as const;

/** The first mismatch that the flow's own checks find in the edited RTL; null if they find none. */
export async function firstMismatchOf(
  point: DesignPoint,
  edit: Mutant['edit'],
  context: FlowContext,
): Promise<Mismatch | null> {
  const steps = await pointSteps(point, context, { edit });
  const { firstMismatch } = (await steps.get('rtlCheck')).verification;
  return firstMismatch ?? (await steps.get('netlistCheck')).mismatches[0] ?? null;
}
