// The AXI4-Stream wrapper of a decoder, with the ROMs from which it loads the decoder's memories.
import type { LinearCode } from '#core/codes/linear-code';
import { cyclesAfter, promisedPace } from '#core/pace';
import { fullWidth, STREAM_TOP } from '#core/stream-interface';
import type { Design } from '../rtl/design';
import { GENERATED_BY, inCompileOrder, readTemplates, setParameters } from '../rtl/templates';
import type { Files } from '../scratch';
import type { BuiltDecoder } from '../simulation/frame-source';
import { memoryContents, toHex } from '../simulation/words';

const CORE_FILE = 'orbgrand_axis_core.sv';

/** Words that are zero are left to the default. */
function rom(name: string, contents: string, words: readonly Uint8Array[]): Files {
  const [addressWidth, width] = [Math.max(1, Math.ceil(Math.log2(words.length))), words[0].length];
  const lines = words.flatMap((word, address) =>
    word.includes(1)
      ? `      ${addressWidth}'d${address}: word_o <= ${width}'h${toHex(word).replace(/^0+/, '')};`
      : [],
  );
  const text = [
    `${GENERATED_BY}// ${contents}, as a ROM that takes a cycle to read.`,
    `module ${name} (`,
    '  input  logic clk_i,  // rising edge',
    `  input  logic [${addressWidth - 1}:0] addr_i,  // the word to read`,
    `  output logic [${width - 1}:0] word_o  // that word, in the next cycle`,
    ');\n',
    '  always_ff @(posedge clk_i) begin',
    '    case (addr_i)',
    ...lines,
    "      default: word_o <= '0;",
    '    endcase',
    '  end\n',
    'endmodule\n',
  ];
  return { [`${name}.sv`]: text.join('\n') };
}

/** The files that go after the decoder's own, in compile order, with beats of the full width. */
export function streamWrapper(
  decoder: Pick<BuiltDecoder, 'point' | 'patterns'>,
  { sources, writePorts }: Pick<Design, 'sources' | 'writePorts'>,
  code: LinearCode,
): Files {
  const { point } = decoder;
  const contents = memoryContents(decoder, code);
  const [h, patterns] = writePorts.map(({ memory }) => contents[memory]) as [Uint8Array[], Uint8Array[]?];
  const templates = readTemplates('axis');
  const core = readTemplates(point.architecture)[CORE_FILE];
  const top = setParameters(templates[`${STREAM_TOP}.sv`], {
    LlrsPerBeat: fullWidth(point),
    N: point.n,
    B: point.b,
    LlrsPerCycle: fullWidth(point),
    Latency: cyclesAfter(promisedPace(point), 0).latency,
    Length: code.n,
    HWords: h.length,
    HWidth: h[0].length,
  });
  const all = {
    ...sources,
    ...templates,
    [`${STREAM_TOP}.sv`]: top,
    [CORE_FILE]: patterns ? setParameters(core, { QMax: patterns.length }) : core,
    ...rom('orbgrand_axis_h_rom', `H of the (${code.n}, ${code.k}) code`, h),
    ...(patterns && rom('orbgrand_axis_patterns_rom', 'The schedule', patterns)),
  };
  return Object.fromEntries(
    Object.entries(inCompileOrder(all, STREAM_TOP)).filter(([name]) => !(name in sources)),
  );
}
