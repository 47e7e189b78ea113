import { expect, it } from 'vitest';
import { readTemplates } from '#flow/rtl/templates';
import { runIn } from './hardware-support';

const templates = {
  ...readTemplates('common'),
  ...readTemplates('programmable'),
  'orbgrand_h_columns.sv': readTemplates('serial')['orbgrand_h_columns.sv'],
  'orbgrand_pattern_rom.sv': readTemplates('wired')['orbgrand_pattern_rom.sv'],
};

/**
 * Proves by SAT that the two bodies agree for every input after Lanes cycles, in each of which one address
 * may be written. That reaches every content of the memory.
 */
function prove(lanes: number, files = templates) {
  const width = Math.ceil(Math.log2(lanes));
  const wrapper = `module wrapper (input clk_i, we_i, input [${width - 1}:0] addr_i, input [3:0] pattern_i, hard_i, input [7:0] h_i, output hit_o, output [3:0] word_o);
    orbgrand_lane_array #(.N(4), .Rows(2), .Lanes(${lanes})) u (.clk_i, .we_i(we_i && addr_i < ${lanes}), .idle_i(1'b0), .addr_i, .pattern_i, .hard_i, .h_i, .hit_o, .word_o);
  endmodule`;
  const load = (name: string, flag: string) => [
    `read_verilog -sv -defer ${flag} ${Object.keys(files).join(' ')} wrapper.sv`,
    'hierarchy -top wrapper',
    `select -assert-any w:*g_${name}*`,
    `proc; flatten; memory; opt_clean; rename wrapper ${name}; design -stash ${name}`,
  ];
  const writes = Array.from({ length: lanes }, (_, i) => `-set-at ${i + 1} in_addr_i ${i}`);
  const script = [
    ...load('tree', ''),
    ...load('loop', '-nosynthesis'),
    'design -copy-from tree tree; design -copy-from loop loop',
    'miter -equiv -flatten -make_assert tree loop miter',
    `sat -verify -prove-asserts -set-init-zero -seq ${lanes + 1} -prove-skip ${lanes} ${writes.join(' ')} miter`,
  ];
  return runIn({ ...files, 'wrapper.sv': wrapper, 'prove.ys': script.join('\n') }, [
    'yosys',
    '-s',
    'prove.ys',
  ]);
}

it.each([2, 3, 4])('has the same behaviour in both bodies with %i lanes', async (lanes) => {
  expect(await prove(lanes)).toContain('no model found: SUCCESS');
});

it('fails the proof when the selector prefers the later lane', async () => {
  const broken = templates['orbgrand_select.sv'].replace(
    'first_hit_i ? first_word_i : second_word_i',
    'second_hit_i || !first_hit_i ? second_word_i : first_word_i',
  );
  await expect(prove(3, { ...templates, 'orbgrand_select.sv': broken })).rejects.toThrow('proof did fail');
});

it.each([
  'orbgrand_scatter',
  'orbgrand_register_bank',
  'orbgrand_and_or',
  'orbgrand_h_columns',
  'orbgrand_pattern_rom',
])('has the same behaviour in both bodies of %s', async (top) => {
  const load = (name: string, flag: string) => [
    `read_verilog -sv -defer ${flag} ${Object.keys(templates).join(' ')}`,
    `hierarchy -top ${top}; proc; flatten; memory -nordff; rename -top ${name}; design -stash ${name}`,
  ];
  const script = [
    ...load('built', '-DORBGRAND_CELLS'),
    ...load('simulated', '-nosynthesis'),
    'design -copy-from built built; design -copy-from simulated simulated',
    'miter -equiv -flatten -make_assert built simulated miter',
    'sat -verify -prove-asserts -set-init-zero -seq 4 miter',
  ];
  const files = { ...templates, 'prove.ys': script.join('\n') };
  expect(await runIn(files, ['yosys', '-s', 'prove.ys'])).toContain('no model found: SUCCESS');
});
