import { architectureOf } from '#core/architectures/index';
import type { HardwareSettings } from '../rtl/hardware';
import type { Answer, Outputs } from './compare';
import type { Cycle } from './cycles';
import { llrBits } from './words';

const FRAMES_SHOWN = 32;

/** By cycle, the LLRs that entered, top bit first, and the result that left. */
export type Trace = { llr?: string; output?: Answer }[];

/** The width of `llr_i`. */
function beatBits(hardware: HardwareSettings): number {
  return hardware.b * architectureOf(hardware).llrsPerCycle(hardware.n);
}

/** The simulation until its first few frames have come out, and no further than their searches are whole. */
export function traceOf(hardware: HardwareSettings, stimulus: readonly Cycle[], outputs: Outputs): Trace {
  const offers = stimulus.filter((driven) => 'frame' in driven);
  const shown = offers.findIndex(({ skip, gaps }, i) => skip || gaps || i === FRAMES_SHOWN);
  const lastCycle = [...outputs.keys()].slice(0, shown).at(-1) ?? 0;
  const trace: Trace = Array.from({ length: lastCycle + 1 }, (_, cycle) => ({ output: outputs.get(cycle) }));
  const width = beatBits(hardware);
  for (const [cycle, { frame, latencyCycles }] of outputs) {
    const entered = cycle - latencyCycles;
    if (frame < 0 || entered > lastCycle) continue;
    const bits = llrBits(offers[frame].frame.frame, hardware.b);
    for (const [beat, entry] of trace.slice(entered, entered + bits.length / width).entries())
      entry.llr = bits
        .slice(beat * width, (beat + 1) * width)
        .reverse()
        .join('');
  }
  return trace;
}

/** The decoder's frame ports as a value change dump. `valid_i` is shown in the cycles in which LLRs were taken. */
export function waveformText(hardware: HardwareSettings, trace: Trace, periodNs: number): string {
  const widths = {
    clk_i: 1,
    valid_i: 1,
    llr_i: beatBits(hardware),
    valid_o: 1,
    found_o: 1,
    codeword_o: hardware.n,
  };
  const idOf = (name: string): string => String.fromCharCode(97 + Object.keys(widths).indexOf(name));
  const halfPs = Math.round(periodNs * 500);
  const lines = [
    '$version ORBGRAND Explorer $end',
    '$timescale 1ps $end',
    '$scope module orbgrand_decoder $end',
    ...Object.entries(widths).map(
      ([name, width]) =>
        `$var wire ${width} ${idOf(name)} ${name}${width > 1 ? ` [${width - 1}:0]` : ''} $end`,
    ),
    '$upscope $end',
    '$enddefinitions $end',
  ];
  for (const [cycle, { llr, output }] of trace.entries()) {
    const values = {
      clk_i: '1',
      valid_i: llr ? '1' : '0',
      llr_i: `b${llr ?? 'x'} `,
      valid_o: output ? '1' : '0',
      found_o: output?.found ? '1' : '0',
      codeword_o: `b${output?.found ? BigInt(`0x${output.codeword}`).toString(2) : 'x'} `,
    };
    lines.push(
      `#${2 * cycle * halfPs}`,
      ...Object.entries(values).map(([name, value]) => value + idOf(name)),
    );
    lines.push(`#${(2 * cycle + 1) * halfPs}`, `0${idOf('clk_i')}`);
  }
  return `${lines.join('\n')}\n`;
}
