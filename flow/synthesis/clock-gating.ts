// Puts clock gates in place of hold multiplexers. Yosys's own `clockgate` pass is not used: older versions lack
// it, it measures a register by its cells and not its bits, and it drops a reset that overrides the enable.
import { type Cell, type CellLibrary, clockGateOf, tiesOf } from '#core/cell-library';
import type { Files } from '../scratch';
import { leastGatedWidth } from '../technology/clock-gate';

/** The RTL's mark for a place where one gate can stop the clock of many registers. */
export const CLOCK_BRANCH = 'orbgrand_clock_branch';

const RULES = 'clock-gates.v';

function gateInstance(gate: Cell, enable: string, clock: string, output: string): string {
  const pins = [
    [gate.inputs[0].name, enable],
    [gate.inputs[1].name, clock],
    [gate.output, output],
    ...tiesOf(gate).map(({ pin, value }) => [pin, `1'b${value}`]),
  ];
  return `\\${gate.name} gate (${pins.map(([pin, net]) => `.\\${pin} (${net})`).join(', ')});`;
}

/** What `gatingScript` reads. */
export function gatingFiles(library: CellLibrary): Files {
  const gate = clockGateOf(library);
  if (!gate) return {};
  const rules = `module \\$dffe (CLK, EN, D, Q);
  parameter WIDTH = 1, CLK_POLARITY = 1, EN_POLARITY = 1;
  input CLK, EN;
  input [WIDTH-1:0] D;
  output [WIDTH-1:0] Q;
  wire _TECHMAP_FAIL_ = WIDTH < ${leastGatedWidth(library, gate)} || !CLK_POLARITY;
  wire gated;
  ${gateInstance(gate, 'EN_POLARITY ? EN : !EN', 'CLK', 'gated')}
  \\$dff #(.WIDTH(WIDTH), .CLK_POLARITY(1)) _TECHMAP_REPLACE_ (.CLK(gated), .D(D), .Q(Q));
endmodule

module ${CLOCK_BRANCH} (input clk_i, en_i, output clk_o);
  ${gateInstance(gate, 'en_i', 'clk_i', 'clk_o')}
endmodule
`;
  return { [RULES]: rules };
}

/** Empty for a library without a clock gate. With `-nosdff`, a synchronous reset becomes part of the enable. */
export function gatingScript(library: CellLibrary): string[] {
  return clockGateOf(library) ? ['opt_dff -nosdff', `techmap -map ${RULES}`] : [];
}
