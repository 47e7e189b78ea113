// The test bench, around a decoder that stalls and whose latency varies: a wired one behind a handshake.
import { beforeAll, expect, it } from 'vitest';
import { setParameters } from '#flow/rtl/templates';
import { compareOutputs, readOutputs } from '#flow/simulation/compare';
import { framesOf } from '#flow/simulation/cycles';
import { buildStimulus } from '#flow/simulation/stimulus';
import { vectorFiles } from '#flow/simulation/vector-files';
import { testContext } from '../support/flow-context';
import { designOf, runIn } from './hardware-support';

const context = testContext();
let design: Awaited<ReturnType<typeof designOf>>;
let cycles: ReturnType<typeof buildStimulus>['cycles'];

beforeAll(async () => {
  design = await designOf({ n: 8, qMax: 8, qS: 4, rMin: 0.5, b: 3, architecture: 'wired' }, context);
  cycles = buildStimulus(design, design.code).cycles;
});

/** Takes one frame at a time, on a seeded three quarters of the cycles, and holds each result for a while. */
const STALLING = `
  logic busy = 1'b0, held = 1'b0, done, found;
  logic [N-1:0] codeword;
  logic [15:0] dice = 16'd1;
  int results = 0;
  assign ready_o = !busy && dice[1:0] != 0;
  assign valid_o = SHOWN;
  always @(posedge clk_i) begin
    dice <= {dice[14:0], dice[15] ^ dice[13] ^ dice[12] ^ dice[10]};
    if (valid_i && ready_o) busy <= 1'b1;
    if (held && dice[4]) {busy, held, results} <= {2'b00, results + 32'd1};
    if (rst_ni && done) {held, found_o, codeword_o} <= {1'b1, found, codeword};
  end
  orbgrand_decoder u_decoder (.clk_i, .rst_ni, .h_we_i(h_we_i && ready_o), .h_addr_i(RowWidth'(h_addr_i)), .h_row_i,
    .valid_i(valid_i && ready_o), .llr_i, .valid_o(done), .found_o(found), .codeword_o(codeword));
endmodule`;

async function run(shown: string, latency: number | null) {
  const { 'orbgrand_driver.sv': driver, 'orbgrand_testbench.sv': bench } = design.testbench;
  const files = {
    ...design.sources,
    ...vectorFiles(design, design.code, cycles),
    'orbgrand_driver.sv':
      driver.slice(0, driver.indexOf('  assign ready_o')) + STALLING.replace('SHOWN', shown),
    'bench.sv': setParameters(bench, { Latency: latency ?? 0, Patience: 60 }),
  };
  const compile = [
    'iverilog',
    '-g2012',
    '-s',
    'orbgrand_testbench',
    '-o',
    'run',
    ...Object.keys(design.sources),
    'bench.sv',
  ];
  const transcript = await runIn(files, compile, ['vvp', '-n', 'run']);
  const outputs = readOutputs(transcript);
  return {
    latencies: new Set([...outputs.values()].map(({ latencyCycles }) => latencyCycles)),
    ours: compareOutputs(design.point, cycles, outputs, latency).mismatches,
    own: Number(/(\d+) mismatches/.exec(transcript)?.[1]),
  };
}

it('accepts stalls and a latency that varies, unless one latency is promised', async () => {
  const { latencies, ours, own } = await run('held && dice[4]', null);
  expect([ours, own]).toEqual([[], 0]);
  expect(latencies.size).toBeGreaterThan(3);
  const strict = await run('held && dice[4]', Math.min(...latencies));
  expect(strict.own).toBeGreaterThan(100);
  expect(strict.ours).toHaveLength(strict.own);
});

it('finds a result that is lost', async () => {
  const last = framesOf(cycles).length - 1;
  const { ours, own } = await run(`held && dice[4] && results != ${last}`, null);
  expect([ours, own]).toMatchObject([[{ frame: last, actual: null }], 1]);
});

it('finds a result that comes twice', async () => {
  const { ours, own } = await run('held && (dice[4] || results < 20)', null);
  expect(own).toBeGreaterThan(0);
  expect(ours.map(({ fault }) => fault)).toEqual(
    Array(own).fill(expect.stringContaining('no frame in flight')),
  );
});
