import { patternStageCount, rowCount } from '#core/point-fields';
import type { Pattern } from '#core/schedules/weight-order';
import type { HardwareSettings } from '../../rtl/hardware';
import { GENERATED_BY, type ParameterValues, packedNumbers } from '../../rtl/templates';
import type { Files } from '../../scratch';
import { patternBits, toHex } from '../../simulation/words';
import { planSums, type Sum } from './shared-sums';

/** Each ROM takes a run of Yosys, so fewer are quicker, until ABC's time grows faster than their size. */
const MOST_ROM_PATTERNS = 512;
/** The widest vector that IEEE 1800 requires a tool to take, and the widest number that Verilator reads. */
const MOST_ROM_BITS = 2 ** 16;

interface Shape {
  rows: number;
  terms: number;
  positions: number;
}

/** `s_0_4` is the syndrome plus columns 0 and 4; `c_2_7` is the sum of columns 2 and 7. */
function nameOf(sum: Sum): string {
  return [sum[0] === 0 ? 's' : 'c', ...sum.filter((term) => term > 0).map((term) => term - 1)].join('_');
}

function ports({ rows, terms, positions }: Shape): string {
  return `(
  input  logic [${terms * rows - 1}:0] terms_i,  // the syndrome, then the columns in sorted order
  input  logic [${positions - 1}:0] singles_i,  // flipping this sorted position alone gives a codeword
  output logic hit_o,  // one of the stage's patterns gives a codeword
  output logic [${positions - 1}:0] flips_o  // the first that does, or zero
);`;
}

function patternsPerRom({ positions }: Shape): number {
  return Math.min(MOST_ROM_PATTERNS, Math.floor(MOST_ROM_BITS / positions));
}

function romLines(patterns: readonly Pattern[], shape: Shape): string[] {
  const { positions } = shape;
  const count = patternsPerRom(shape);
  const lines: string[] = [];
  for (let first = 0, rom = 0; first < patterns.length; first += count, rom++) {
    const bits = patterns.slice(first, first + count).map((pattern) => patternBits(pattern, positions));
    const table = Array.from({ length: positions }, (_, p) => bits.map((word) => word[p])).flat();
    lines.push(
      `  orbgrand_pattern_rom #(.Count(${bits.length}), .Positions(${positions}), .Flips(${table.length}'h${toHex(table).replace(/^0+/, '')}))`,
      `      u_rom_${rom} (.grant_i(grant[${first}+:${bits.length}]), .flips_o(parts[${rom * positions}+:${positions}]));`,
    );
  }
  return lines;
}

function stageTable(stage: number, patterns: readonly Pattern[], shape: Shape): string {
  const { rows, terms, positions } = shape;
  const { adders, comparisons } = planSums(patterns);
  const used = [...adders.flatMap(({ from }) => from), ...comparisons.flatMap((pair) => pair ?? [])];
  const inputs = [...new Set(used.filter(({ length }) => length === 1).flat())].sort((a, b) => a - b);
  const roms = Math.ceil(patterns.length / patternsPerRom(shape));
  const first = (stage - 1) * patterns.length;
  const operands = ([a, b]: [Sum, Sum]): string => `.a_i(${nameOf(a)}), .b_i(${nameOf(b)})`;
  return [
    `${GENERATED_BY}// Patterns ${first} to ${first + patterns.length - 1} of the schedule, a line each; the earliest that matches wins.`,
    '// s_0_4 is the syndrome plus the columns at sorted positions 0 and 4, and c_2_7 the sum of columns 2 and 7.',
    `module orbgrand_table_${stage} ${ports(shape)}`,
    '',
    `  logic [${patterns.length - 1}:0] match, grant;`,
    `  logic [${roms * positions - 1}:0] parts;`,
    `  logic [${terms * rows + positions - 1}:0] unused_inputs;`,
    ...[...inputs.map((term) => [term]), ...adders.map(({ sum }) => sum)].map(
      (sum) => `  logic [${rows - 1}:0] ${nameOf(sum)};`,
    ),
    '',
    '  assign unused_inputs = {terms_i, singles_i};',
    ...inputs.map((term) => `  assign ${nameOf([term])} = terms_i[${term * rows}+:${rows}];`),
    '',
    ...adders.map(
      ({ sum, from }) =>
        `  orbgrand_add #(.Rows(${rows})) u_${nameOf(sum)} (${operands(from)}, .sum_o(${nameOf(sum)}));`,
    ),
    '',
    ...comparisons.map((pair, i) =>
      pair
        ? `  orbgrand_match #(.Rows(${rows})) u_pattern_${first + i} (${operands(pair)}, .match_o(match[${i}]));`
        : `  assign match[${i}] = singles_i[${patterns[i][0]}];`,
    ),
    '',
    `  orbgrand_priority #(.Width(${patterns.length})) u_priority (.request_i(match), .grant_o(grant), .any_o(hit_o));`,
    ...romLines(patterns, shape),
    '  (* orbgrand_block = "selectors" *)',
    `  orbgrand_or #(.Count(${roms}), .Width(${positions})) u_flips (.words_i(parts), .word_o(flips_o));`,
    '',
    'endmodule\n',
  ].join('\n');
}

function tableByStage(stages: number[], shape: Shape): string {
  return [
    `${GENERATED_BY}// The wired patterns of one stage.`,
    '(* orbgrand_block = "syndromeLogic" *)',
    `module orbgrand_table #(\n  parameter int Stage = 1\n) ${ports(shape)}`,
    '',
    ...stages.map(
      (stage) =>
        `  if (Stage == ${stage}) begin : g_${stage}\n    orbgrand_table_${stage} u_stage (.terms_i, .singles_i, .hit_o, .flips_o);\n  end`,
    ),
    '',
    'endmodule\n',
  ].join('\n');
}

/** The schedule as tables of adders and comparisons, and the top module's parameters that go with them. */
export function wiredTables(
  point: HardwareSettings,
  patterns: readonly Pattern[],
): { files: Files; parameters: ParameterValues } {
  const reach = (some: readonly Pattern[]): number =>
    some.reduce((most, pattern) => Math.max(most, pattern[pattern.length - 1] + 1), 0);
  const shape = {
    rows: rowCount(point),
    terms: 1 + reach(patterns.filter(({ length }) => length > 1)),
    positions: 8 * Math.ceil(reach(patterns) / 8),
  };
  const termLastUse = new Array<number>(shape.terms).fill(0);
  const singleLastUse = new Array<number>(shape.positions / 8).fill(0);
  for (const [i, pattern] of patterns.entries()) {
    const stage = 1 + Math.floor(i / point.qS);
    if (pattern.length === 1) singleLastUse[pattern[0] >> 3] = stage;
    else for (const term of [0, ...pattern.map((p) => p + 1)]) termLastUse[term] = stage;
  }
  const stages = Array.from({ length: patternStageCount(point) }, (_, i) => i + 1);
  const tables = stages.map((stage) => [
    `orbgrand_table_${stage}.sv`,
    stageTable(stage, patterns.slice((stage - 1) * point.qS, stage * point.qS), shape),
  ]);
  return {
    files: { ...Object.fromEntries(tables), 'orbgrand_table.sv': tableByStage(stages, shape) },
    parameters: {
      Stages: stages.length,
      Positions: shape.positions,
      Terms: shape.terms,
      TermLastUse: packedNumbers(termLastUse),
      SingleLastUse: packedNumbers(singleLastUse),
    },
  };
}
