// The netlist, its timing and its simulation on a design that is no decoder: an accumulator.
import { expect, it } from 'vitest';
import { Random } from '#core/random';
import { WORD_BITS } from '#flow/netlist/gate-kernel';
import { linkNetlist } from '#flow/netlist/link';
import { NetlistSimulator } from '#flow/netlist/simulate';
import { synthesize } from '#flow/synthesis/synthesize';
import { builtinLibrary } from '#flow/technology/builtin';
import { analyzeTiming } from '#flow/timing/analyze';
import { testContext } from '../support/flow-context';

const context = testContext();

const PARTS = `
(* orbgrand_block = "sorter" *)
module adder (input logic [7:0] a_i, b_i, output logic [7:0] sum_o);
  assign sum_o = a_i + b_i;
endmodule
(* orbgrand_block = "hMemory" *)
module store (input logic clk_i, input logic [7:0] d_i, output logic [7:0] q_o);
  always_ff @(posedge clk_i) q_o <= d_i;
endmodule`;

async function netlistOf(body: string) {
  const top = `(* orbgrand_glue = "pipelineRegisters" *)
module orbgrand_decoder (input logic clk_i, input logic [7:0] step_i, output logic [7:0] total_o);
  logic [7:0] next;
  ${body}
endmodule`;
  const library = builtinLibrary();
  const sources = { 'parts.sv': PARTS, 'orbgrand_decoder.sv': top };
  const mapped = await synthesize({ sources, library, mapping: 'area', yosysVersion: 'test' }, context);
  return linkNetlist(mapped, library, 'area');
}

const ADDER = 'adder u_adder (.a_i(total_o), .b_i(step_i), .sum_o(next));';

it.each([
  ['across two instances', `${ADDER} store u_store (.clk_i, .d_i(next), .q_o(total_o));`],
  ['through an instance and back', `${ADDER} always_ff @(posedge clk_i) total_o <= next;`],
])('follows feedback %s', async (_, body) => {
  const netlist = await netlistOf(body);
  const simulator = new NetlistSimulator(netlist);
  const random = new Random(1);
  let total = 0;
  for (let run = 0; run < 3; run++) {
    const steps = Array.from({ length: WORD_BITS }, () => random.below(256));
    const words = Array.from({ length: 8 }, (_, bit) =>
      steps.reduce((word, step, cycle) => word | (((step >> bit) & 1) << cycle), 0),
    );
    const { outputs } = await simulator.run({ step_i: words });
    for (const [cycle, step] of steps.entries()) {
      expect(outputs.total_o.reduce((sum, word, bit) => sum | (((word >> cycle) & 1) << bit), 0)).toBe(total);
      total = (total + step) % 256;
    }
  }

  const { path } = await analyzeTiming(netlist);
  const slowest = path.toSorted((a, b) => b.delayNs - a.delayNs)[0];
  expect(slowest).toMatchObject({ instance: 'u_adder', block: 'sorter' });
  expect(path.filter(({ instance }) => instance === 'u_adder')).toHaveLength(1);
});

it('refuses a loop without a register', async () => {
  await expect(netlistOf(`${ADDER} assign total_o = next;`).then(analyzeTiming)).rejects.toThrow(/loop/);
});
