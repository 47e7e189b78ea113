import fc from 'fast-check';
import { beforeAll, describe, expect, it } from 'vitest';
import { clockGateOf } from '#core/cell-library';
import { parseDesignPoint } from '#core/design-point';
import { gatingNote } from '#core/library-notes';
import { totalPowerMw, ungatedPowerMw } from '#core/power-notes';
import { lastCaptured, storedWord } from '#flow/netlist/flip-flop-words';
import { linkNetlist } from '#flow/netlist/link';
import { NetlistSimulator } from '#flow/netlist/simulate';
import { StreamSimulator } from '#flow/netlist/simulate-streams';
import { synthesize } from '#flow/synthesis/synthesize';
import { builtinLibrary } from '#flow/technology/builtin';
import { withoutClockGate } from '#flow/technology/clock-gate';
import { analyzeTiming } from '#flow/timing/analyze';
import { replacing } from '../../harness/mutants';
import { pointSteps } from '../../harness/point-steps';
import { testContext } from '../support/flow-context';
import { checkProperty } from '../support/property';

const context = testContext();
const library = builtinLibrary();
const INPUT = { n: 8, qMax: 32, qS: 16, rMin: 0.5, b: 3 };

describe('a decoder', () => {
  const build = async (clockGating: string) => {
    const steps = await pointSteps(parseDesignPoint({ ...INPUT, clockGating }), context);
    const [area, timing, power] = [
      await steps.get('area'),
      await steps.get('timing'),
      await steps.get('power'),
    ];
    const mismatches = [
      ...(await steps.get('netlistCheck')).mismatches,
      ...(await steps.get('switching')).mismatches,
    ];
    return { area, power, mismatches, fjOf: (mw: number) => 1000 * mw * timing.periodNs };
  };
  let gated: Awaited<ReturnType<typeof build>>;
  let ungated: typeof gated;
  beforeAll(async () => {
    [gated, ungated] = [await build('auto'), await build('off')];
  });

  it('is smaller and takes less power with gates, and decodes alike', () => {
    expect([gated.mismatches, ungated.mismatches]).toEqual([[], []]);
    expect(ungated.area.clock?.gateCount).toBe(0);
    expect(gated.area.total.flipFlopCount).toBe(ungated.area.total.flipFlopCount);
    expect(gated.area.total.areaUm2).toBeLessThan(ungated.area.total.areaUm2);
    expect(totalPowerMw(gated.power.operating)).toBeLessThan(0.5 * totalPowerMw(ungated.power.operating));
  });

  it('stops the clock before its pattern memories, and clocks one gate for all of H', () => {
    const gateFj = Number(clockGateOf(library)?.clockGate?.clockEnergyFj);
    const { byBlock } = gated.power;
    expect(gated.area.byBlock.patternMemories.cellsByType.CLKGATE).toBe(32);
    expect(byBlock.patternMemories.clockMw).toBe(0);
    expect(gated.fjOf(byBlock.hMemory.clockMw) / gateFj).toBeCloseTo(1, 4);
  });

  it('has a clock that costs less on a better channel, but only if it is gated', () => {
    const clocks = ({ power }: typeof gated) => power.bySnr.map(({ clockMw }) => clockMw);
    expect(clocks(gated)).toEqual(clocks(gated).toSorted((a, b) => b - a));
    expect(clocks(gated)[0]).toBeGreaterThan(1.1 * clocks(gated)[7]);
    for (const mw of clocks(ungated))
      expect(ungated.fjOf(mw)).toBeCloseTo(Number(ungated.area.clock?.ungatedFj), 3);
  });

  it('counts the clock tree in both, and with its gates held open is near the ungated one', () => {
    for (const { power } of [gated, ungated]) expect(power.byBlock.buffers.clockMw).toBeGreaterThan(0);
    const [open, real] = [gated, ungated].map(({ power, fjOf }) =>
      fjOf(ungatedPowerMw(power, power.operating)),
    );
    expect(Math.abs(open / real - 1)).toBeLessThan(0.2);
  });
});

it.each([
  [
    'orbgrand_h_memory.sv',
    '.en_i (we_i)',
    '.en_i (we_i && !addr_i[0])',
    { fault: expect.stringContaining('address 1 misses row 1') },
  ],
  [
    'orbgrand_register.sv',
    '  always_ff @(posedge clk_i) begin',
    '  logic clk;\n  orbgrand_clock_branch u (.clk_i, .en_i(d_i[0]), .clk_o(clk));\n  always_ff @(posedge clk) begin',
    { source: 'netlist' },
  ],
])('finds a wrong enable on a gate in %s, which the RTL cannot show', async (file, from, to, mismatch) => {
  const steps = await pointSteps(parseDesignPoint(INPUT), context, { edit: replacing(file, from, to) });
  expect((await steps.get('netlistCheck')).mismatches[0]).toMatchObject(mismatch);
});

describe('a register', () => {
  async function netlistOf(width: number, body: string, cells = library) {
    const top = `(* orbgrand_block = "sorter" *)
module orbgrand_decoder (input logic clk_i, rst_ni, en_i, input logic [${width - 1}:0] d_i, output logic [${width - 1}:0] q_o);
  always_ff @(posedge clk_i) ${body}
endmodule`;
    const input = {
      sources: { 'orbgrand_decoder.sv': top },
      library: cells,
      mapping: 'area',
      yosysVersion: 'test',
    } as const;
    return linkNetlist(await synthesize(input, context), cells, 'area');
  }
  const LOADS = 'if (en_i) q_o <= d_i;';

  it.each([
    [2, 0],
    [8, 1],
  ])('of %i bits gets %i gates', async (width, gates) => {
    expect((await netlistOf(width, LOADS)).top.clockGateCount).toBe(gates);
  });

  it('keeps a reset that overrides its enable, in both simulators', async () => {
    const netlist = await netlistOf(8, `if (!rst_ni) q_o <= '0; else ${LOADS}`);
    expect(netlist.top.clockGateCount).toBe(1);
    // It loads in cycle 0, holds, and is reset in cycle 2 while it is not enabled.
    const words = { en_i: [0b0001], rst_ni: [0b1011], d_i: new Array(8).fill(-1) };
    expect((await new NetlistSimulator(netlist).run(words)).outputs.q_o[0] & 15).toBe(0b0110);
    const streams = new StreamSimulator(netlist);
    const inCycle = (cycle: number) => ({
      ...words,
      en_i: [words.en_i[0] >> cycle],
      rst_ni: [words.rst_ni[0] >> cycle],
    });
    expect([0, 1, 2, 3].map((cycle) => streams.cycle(inCycle(cycle), null).q_o[0] & 1)).toEqual([0, 1, 1, 0]);
  });

  it('needs its enable earlier by the delay of its gate and of the buffers after it', async () => {
    const [narrow, wide] = [
      await analyzeTiming(await netlistOf(8, LOADS)),
      await analyzeTiming(await netlistOf(256, LOADS)),
    ];
    const { setupPs = 0 } = clockGateOf(library)?.clockGate ?? {};
    expect(narrow.periodNs - Number(narrow.clockGateLeadNs)).toBeCloseTo(setupPs / 1000, 2);
    expect(narrow.clockGateLeadNs).toBeGreaterThan(0.015);
    expect(wide.periodNs).toBeGreaterThan(narrow.periodNs + 0.015);
  });
});

it('says why a design is not gated', () => {
  const bare = withoutClockGate(library);
  const older = {
    ...bare,
    cells: bare.cells.map((cell) => ({ ...cell, inputs: cell.inputs.map(({ energyFj: _, ...pin }) => pin) })),
  };
  expect(gatingNote({ clockGating: 'auto' }, library, 7)).toContain('7 clock gates');
  expect(gatingNote({ clockGating: 'off' }, bare, 0)).toContain('Clock gating is off');
  expect(gatingNote({ clockGating: 'auto' }, bare, 0)).toContain('no usable clock gate');
  expect(gatingNote({ clockGating: 'auto' }, older, 0)).toContain('imported again');
});

it('holds a flip-flop through the cycles without a clock edge', () => {
  checkProperty(fc.tuple(fc.integer(), fc.integer(), fc.integer(), fc.nat(1)), ([data, a, b, first]) => {
    for (const clock of [a, a & b, 0, -1]) {
      let [held, word] = [first, 0];
      for (let cycle = 0; cycle < 32; cycle++) {
        word |= held << cycle;
        if ((clock >> cycle) & 1) held = (data >> cycle) & 1;
      }
      expect([storedWord(data, clock, first), lastCaptured(data, clock, first)]).toEqual([word, held]);
    }
  });
});
