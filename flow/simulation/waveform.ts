import type { DesignPoint } from '#core/design-point';
import { expectedLatencyCycles } from '#core/latency';
import type { Output } from './compare';
import type { Cycle } from './stimulus';
import { llrBits } from './words';

const FRAMES_SHOWN = 32;

/** The decoder's frame ports over the first frames of the simulation, as a value change dump. */
export function waveformText(
  point: DesignPoint,
  stimulus: readonly Cycle[],
  outputs: ReadonlyMap<number, Output>,
  periodNs: number,
): string {
  const { n, b } = point;
  const widths = { clk_i: 1, valid_i: 1, llr_i: n * b, valid_o: 1, found_o: 1, codeword_o: n };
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
  for (const [cycle, driven] of stimulus.slice(0, expectedLatencyCycles(point) + FRAMES_SHOWN).entries()) {
    const output = outputs.get(cycle);
    const values = {
      clk_i: '1',
      valid_i: 'frame' in driven ? '1' : '0',
      llr_i: `b${'frame' in driven ? llrBits(driven.frame.frame, b).reverse().join('') : 'x'} `,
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
