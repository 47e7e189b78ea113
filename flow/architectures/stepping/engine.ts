// The search engine's ROM, and the parameters that go with it. orbgrand_locate.sv explains the form of a pattern.
import type { ColumnFetch } from '#core/architectures/stepping';
import { patternStageCount } from '#core/point-fields';
import type { Pattern } from '#core/schedules/weight-order';
import type { HardwareSettings } from '../../rtl/hardware';
import { GENERATED_BY, type ParameterValues, packedNumbers, readTemplates } from '../../rtl/templates';
import type { Files } from '../../scratch';
import { numberBits, toHex } from '../../simulation/words';

/** For each entry of a pattern, from its highest position down, the number of positions that it may name. */
function reachOf(patterns: readonly Pattern[]): number[] {
  const reach: number[] = [];
  for (const pattern of patterns)
    for (const [entry, position] of pattern.toReversed().entries())
      reach[entry] = Math.max(reach[entry] ?? 0, position + 1);
  return reach;
}

function scheduleModule(words: readonly string[], width: number, fieldWidths: readonly number[]): string {
  const addressWidth = Math.max(1, Math.ceil(Math.log2(words.length)));
  return [
    `${GENERATED_BY}// The schedule as a ROM. A line is one step, with its earliest pattern lowest. A pattern has fields of`,
    `// ${fieldWidths.join(', ')} bits, from its lowest bit up, which orbgrand_locate explains.`,
    '(* orbgrand_merged *)',
    'module orbgrand_schedule (',
    `  input  logic [${addressWidth - 1}:0] step_i,  // counted from 0`,
    `  output logic [${width - 1}:0] patterns_o,  // those of that step`,
    `  output logic [${width - 1}:0] first_o  // those of step 0`,
    ');',
    '',
    `  assign first_o = ${width}'h${words[0]};`,
    '',
    '  always @* begin',
    '    case (step_i)',
    ...words.map((word, step) => `      ${addressWidth}'d${step}: patterns_o = ${width}'h${word};`),
    ...(words.length < 2 ** addressWidth ? [`      default: patterns_o = ${width}'h0;`] : []),
    '    endcase',
    '  end',
    '',
    'endmodule\n',
  ].join('\n');
}

export function searchEngine(
  hardware: HardwareSettings,
  patterns: readonly Pattern[],
  fetchFor: (hardware: HardwareSettings, reach: readonly number[]) => ColumnFetch,
): { files: Files; parameters: ParameterValues } {
  const { qS } = hardware;
  const reach = reachOf(patterns);
  const widths = reach.map((count, entry) => Math.max(1, Math.ceil(Math.log2(count + Math.sign(entry)))));
  const fieldEnds = widths.map((_, last) => widths.slice(0, last + 1).reduce((sum, width) => sum + width));
  const patternWidth = fieldEnds[fieldEnds.length - 1];
  const bitsOf = (pattern: Pattern): number[] =>
    widths.flatMap((width, entry) => numberBits((pattern.at(-1 - entry) ?? -1) + Math.sign(entry), width));
  const words = Array.from({ length: patternStageCount(hardware) }, (_, step) =>
    toHex(patterns.slice(step * qS, (step + 1) * qS).flatMap(bitsOf)),
  );
  const { far, near } = fetchFor(hardware, reach);
  return {
    files: {
      ...readTemplates('stepping'),
      'orbgrand_schedule.sv': scheduleModule(words, qS * patternWidth, widths),
    },
    parameters: {
      Lanes: qS,
      Steps: words.length,
      Positions: reach[0],
      Weight: reach.length,
      Far: far,
      Near: near,
      PatternWidth: patternWidth,
      Reach: packedNumbers(reach),
      FieldEnd: packedNumbers(fieldEnds),
    },
  };
}

/** How the RTL's simulation of a search engine differs from its use. */
export const SKIPPING_NOTE =
  'For most frames that end late, the test bench moved the step counter on after the first step; the others ran every step.';
