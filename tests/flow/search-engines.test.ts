// The time-shared and serial decoders, through the whole flow.
import { beforeAll, describe, expect, it } from 'vitest';
import { parseDesignPoint } from '#core/design-point';
import { Random } from '#core/random';
import { mean } from '#flow/mean';
import { linkNetlist } from '#flow/netlist/link';
import { StreamSimulator } from '#flow/netlist/simulate-streams';
import { readOutputs } from '#flow/simulation/compare';
import { FrameSource } from '#flow/simulation/frame-source';
import { vectorFiles } from '#flow/simulation/vector-files';
import { runSimulator } from '#flow/simulation/verilator';
import { synthesize } from '#flow/synthesis/synthesize';
import { builtinLibrary } from '#flow/technology/builtin';
import { firstMismatchOf, replacing } from '../../harness/mutants';
import { pointSteps } from '../../harness/point-steps';
import { testContext } from '../support/flow-context';
import { designOf, evaluated, runIn } from './hardware-support';

const context = testContext();
const SIZES = { n: 16, qMax: 48, qS: 2, rMin: 0.5, b: 3, schedule: 'ilwo', operatingSnrDb: 4 };
const STEPS = 24;

describe.each([
  { architecture: 'time-shared', latency: 4 + 1 + STEPS, interval: STEPS },
  { architecture: 'serial', latency: 16 + 2 + STEPS, interval: 16 + 2 + STEPS },
])('$architecture', ({ architecture, latency, interval }) => {
  const input = { ...SIZES, architecture };
  let result: Awaited<ReturnType<typeof evaluated>>;
  beforeAll(async () => {
    result = await evaluated(input, context);
  });

  it('is verified on every pattern, on abandoned frames and across resets, and shows its worst case', () => {
    const { mismatches, coverage, abandoned, note } = result.verification;
    expect([mismatches, coverage?.covered]).toEqual([0, 48]);
    expect(abandoned).toBeGreaterThan(3);
    expect(note).toMatch(/Resets in mid-frame dropped \d+ more/);
    expect(result.metrics.latencyCycles).toBe(latency);
    expect(result.metrics.bitsPerCycle).toBeCloseTo(7 / interval, 12);
    expect(result.pace?.latencyTail.at(-1)?.cycles).toBe(latency);
  });

  it('has the averages of a long simulation of channel frames', async () => {
    const design = await designOf(input, context);
    const simulator = await (await pointSteps(design.point, context)).get('simulator');
    const source = new FrameSource(design, design.code, 77);
    const frames = Array.from({ length: 12_000 }, () => ({ frame: source.noisy(SIZES.operatingSnrDb) }));
    const run = async (stimulus: Parameters<typeof vectorFiles>[2]) =>
      readOutputs(await runSimulator(simulator, vectorFiles(design, design.code, stimulus), context));
    const cycles = [...(await run(frames)).keys()];
    const gap = Array.from({ length: latency }, () => ({ noise: new Uint8Array(1) }));
    const alone = await run(frames.slice(0, 4000).flatMap((frame) => [frame, ...gap]));

    const { averageLatencyCycles, averageThroughputGbps, powerMw, energyPjPerBit } = result.metrics;
    const gbps = (7 * (cycles.length - 1)) / (cycles[cycles.length - 1] - cycles[0]) / result.timing.periodNs;
    expect(Math.abs(averageThroughputGbps / gbps - 1)).toBeLessThan(0.04);
    expect(
      Math.abs(averageLatencyCycles / mean([...alone.values()].map((one) => one.latencyCycles)) - 1),
    ).toBeLessThan(0.03);
    expect(energyPjPerBit).toBeCloseTo(powerMw / averageThroughputGbps, 12);
  });

  it('is gated and mapped alike by its bundle, whose test bench also passes in Icarus', async () => {
    const output = await runIn(
      result.artifacts,
      ['make', '-s', 'synthesize', 'icarus'],
      ['cat', 'syn/area.log'],
    );
    expect(output).toContain(` 0 mismatches, latency`);
    const { total, byBlock, clock } = result.area;
    expect(Number([...output.matchAll(/CLKGATE +(\d+)/g)].at(-1)?.[1])).toBe(clock?.gateCount);
    const areaUm2 = Number(/Chip area for top module .*: ([\d.]+)/.exec(output)?.[1]);
    expect(Math.abs(areaUm2 / (total.areaUm2 - byBlock.buffers.areaUm2) - 1)).toBeLessThan(0.1);
  });

  it('has no averages and no energy without the channel', async () => {
    const { metrics } = await evaluated(input, context, { synthesisOnly: true });
    expect(metrics).toMatchObject({
      latencyCycles: latency,
      averageLatencyNs: null,
      averageThroughputGbps: null,
    });
  });
});

it.each([
  [
    'time-shared',
    'a frame lost in a stall',
    'orbgrand_stalling_input.sv',
    'advance_i ? {held_d, dirty_d} : {held_q, dirty_q}',
    'advance_i ? {held_d, dirty_d} : {held_q >> 1 << 1, dirty_q}',
    { source: 'rtl' },
  ],
  [
    'serial',
    'a count of LLRs that a reset keeps',
    'orbgrand_serial_control.sv',
    "      position_o <= '0;",
    "      if (position_o != 10) position_o <= '0;",
    { source: 'rtl' },
  ],
  [
    'serial',
    'a search that ends late',
    'orbgrand_serial_control.sv',
    'goes_on && last_i;',
    'trying_o && !ends && late; late <= goes_on && last_i;',
    { fault: expect.stringContaining('and should take') },
  ],
])('finds in %s %s', async (architecture, _, file, from, to, mismatch) => {
  const declared = (sources) => ({
    ...sources,
    [file]: sources[file].replace('logic busy_q,', 'logic late, busy_q,'),
  });
  const edit = (sources) => declared(replacing(file, from, to)(sources));
  expect(await firstMismatchOf(parseDesignPoint({ ...SIZES, architecture }), edit, context)).toMatchObject(
    mismatch,
  );
});

it('verifies a step of over 256 bits that begins with zeros, which Verilator 5.006 gets wrong unaided', async () => {
  const input = { ...SIZES, architecture: 'serial', qMax: 87, qS: 29 };
  const { sources } = await designOf(input, context);
  expect(sources['orbgrand_schedule.sv']).toContain("first_o = 290'h0");
  expect(await firstMismatchOf(parseDesignPoint(input), (files) => files, context)).toBeNull();
});

it('maps a ROM to gates that give every word', async () => {
  const random = new Random(3);
  const words = Array.from({ length: 27 }, () => random.below(2 ** 11));
  const top = `(* orbgrand_block = "patternMemories" *)
module orbgrand_decoder (input logic [4:0] a_i, output logic [10:0] q_o);
  always @* case (a_i) ${words.map((word, i) => `${i}: q_o = ${word};`).join(' ')} default: q_o = 0; endcase
endmodule`;
  const library = builtinLibrary();
  const mapped = await synthesize(
    { sources: { 'orbgrand_decoder.sv': top }, library, mapping: 'area', yosysVersion: 'test' },
    context,
  );
  const everyAddress = [0xaaaaaaaa, 0xcccccccc, 0xf0f0f0f0, 0xff00ff00, 0xffff0000];
  const { q_o } = new StreamSimulator(await linkNetlist(mapped, library, 'area')).cycle(
    { a_i: everyAddress },
    null,
  );
  const read = Array.from({ length: 32 }, (_, address) =>
    q_o.reduce((word, bits, i) => word | (((bits >> address) & 1) << i), 0),
  );
  expect(read).toEqual([...words, 0, 0, 0, 0, 0]);
});
