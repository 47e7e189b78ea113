import { afterEach, beforeAll, describe, expect, it, vi } from 'vitest';
import { parse } from 'yaml';
import { BLOCKS } from '#core/blocks';
import { parseDesignPoint } from '#core/design-point';
import { RESOURCE_KEYS } from '#core/fpga/families';
import { METRICS } from '#core/metrics';
import { placeAndRoute } from '#flow/fpga/route';
import { resourcesOf, utilisationOf } from '#flow/fpga/utilisation';
import { pointSteps } from '../../harness/point-steps';
import {
  checkFpgaPoint,
  MOST_LUT_ERROR,
  mappedDecoder,
  simulateNetlist,
} from '../../harness/validation/check-fpga';
import { testContext } from '../support/flow-context';
import { evaluated, runIn } from './hardware-support';

const context = testContext();
const SMALL = { n: 8, qMax: 16, rMin: 0.5, b: 3, schedule: 'ilwo', targetBler: 1e-2 };
const ROUTED = { ...SMALL, architecture: 'serial', technology: 'ice40-hx8k' };
const OSU018 = '/usr/share/qflow/tech/osu018/osu018_stdcells.lib';

afterEach(() => vi.unstubAllEnvs());

describe('a design on the iCE40', () => {
  let result: Awaited<ReturnType<typeof evaluated>>;
  beforeAll(async () => {
    result = await evaluated(ROUTED, context);
  });

  it('is verified and has a routed clock, but no figure of standard cells', () => {
    const { metrics, verification, timing, fpga, steps, tools } = result;
    expect(steps).toEqual(['rtl', 'synthesis', 'timing', 'simulation', 'errorRate']);
    expect(verification).toMatchObject({ mismatches: 0, coverage: { covered: 16 } });
    for (const { key, needs } of METRICS) expect(metrics[key] === null, key).toBe(needs === 'cells');
    for (const key of RESOURCE_KEYS)
      expect(BLOCKS.reduce((sum, block) => sum + fpga.byBlock[block][key], 0)).toBe(metrics[key]);
    expect(metrics.frequencyMhz).toBeCloseTo(1000 / timing.periodNs);
    expect(metrics.latencyNs).toBeCloseTo(metrics.latencyCycles * timing.periodNs);
    expect(tools.nextpnr).toMatch(/^nextpnr-ice40 \d/);
  });

  it('has each logic cell on a site of its own, in the block whose LUT or flip-flop it holds', () => {
    const { routing, byBlock } = result.fpga;
    const sites = Object.values(routing.placement).flatMap(({ logic }) => logic.map(String));
    expect(routing.logicCells).toEqual({ decoder: new Set(sites).size, harness: 0 });
    const { lutCount, flipFlopCount } = byBlock.sorter;
    expect(routing.placement.sorter.logic.length).toBeGreaterThanOrEqual(lutCount);
    expect(routing.placement.sorter.logic.length).toBeLessThan(lutCount + flipFlopCount);
  });

  it('is mapped, routed and simulated as an AXI4-Stream core from its bundle by the stock tools', async () => {
    const output = await runIn(result.artifacts, [
      'make',
      '-s',
      'synthesize',
      'route',
      'axis',
      'P=4',
      'model',
    ]);
    const luts = Number(/SB_LUT4 +(\d+)/.exec(output)?.[1]);
    const mhz = Number(/([\d.]+) MHz \(/.exec(output)?.[1]);
    expect(Math.abs(luts / result.metrics.lutCount - 1)).toBeLessThan(0.1);
    expect(Math.abs(mhz / result.metrics.frequencyMhz - 1)).toBeLessThan(0.25);
    expect(output).toMatch(/done: \d+ frames, \d+ results, .* 0 mismatches/);
    expect(output).toMatch(/done: \d+ frames, 0 mismatches/);
  });

  it.each([
    ['orbgrand_decoder', 'valid_o'],
    ['orbgrand_axis', 'm_axis_tvalid'],
  ])('has an SDC file for %s with which OpenSTA finds every port constrained', async (top, output) => {
    const { artifacts, timing } = result;
    const sources = ['rtl', 'axis'].flatMap((folder) =>
      artifacts[`${folder}/files.f`]
        .trim()
        .split('\n')
        .map((name) => `${folder}/${name}`),
    );
    const mapping = `read_verilog -sv -defer ${sources.join(' ')}; synth -flatten -top ${top}; dfflibmap -liberty ${OSU018}; abc -fast -liberty ${OSU018}; splitnets; opt_clean -purge; write_verilog -noattr -simple-lhs netlist.v`;
    const script = `read_liberty ${OSU018}\nread_verilog netlist.v\nlink_design ${top}\nread_sdc syn/${top}.sdc\ncheck_setup -no_input_delay -no_output_delay -no_clock -verbose\nreport_checks -to [get_ports ${output}] -digits 3\n`;
    const report = await runIn(
      { ...artifacts, 'check.tcl': script },
      ['yosys', '-q', '-p', mapping],
      ['sta', '-no_splash', '-exit', 'check.tcl'],
    );
    expect(report).not.toMatch(/Error|Warning: There/);
    const [, capture] = report.matchAll(/([\d.]+) +clock clk \(rise edge\)/g);
    expect(Number(capture[1])).toBeCloseTo(timing.periodNs, 2);
  });

  it('has a FuseSoC core whose targets name its own file sets, and those the bundle’s files', () => {
    const text = result.artifacts['orbgrand.core'];
    const { filesets, targets } = parse(text);
    expect(text).toMatch(/^CAPI=2:\n/);
    const named = Object.values(filesets).flatMap(({ files }) =>
      files.flatMap((file) => (typeof file === 'string' ? file : Object.keys(file))),
    );
    expect(named.filter((name) => !(name in result.artifacts))).toEqual([]);
    expect(named).toEqual(
      expect.arrayContaining(
        Object.keys(result.artifacts).filter((name) => /^(rtl|axis)\/.*\.sv$/.test(name)),
      ),
    );
    for (const target of Object.values(targets))
      expect(Object.keys(filesets)).toEqual(expect.arrayContaining(target.filesets));
  });

  it('is congested, and has not failed, if it fills the device and nextpnr runs out of time', async () => {
    const netlist = await (await pointSteps(parseDesignPoint(ROUTED), context)).get('fpgaNetlist');
    const { logicCells } = result.fpga.routing;
    const outcome = async (available: number) => (await placeAndRoute(netlist, available, context)).routing;
    vi.spyOn(AbortSignal, 'timeout').mockReturnValueOnce(AbortSignal.abort());
    expect(await outcome(logicCells.decoder)).toEqual({ outcome: 'congested', logicCells });
    expect(await outcome(logicCells.decoder - 1)).toEqual({ outcome: 'tooLarge', logicCells });
  });

  it('keeps its counts, and says what to install, where there is no nextpnr', async () => {
    vi.stubEnv('ORBGRAND_NEXTPNR', '/nowhere/nextpnr');
    const { metrics, fpga, timing } = await evaluated(ROUTED, context);
    expect([timing, metrics.frequencyMhz, metrics.lutCount]).toEqual([null, null, result.metrics.lutCount]);
    expect(fpga).toMatchObject({ fits: true, routing: { outcome: 'noRouter' } });
    expect(fpga.note).toContain('apt-get install nextpnr-ice40');
  });
});

it('puts a harness around more ports than there are pins, keeps all the logic, and leaves the harness out', async () => {
  const wide = { ...ROUTED, n: 256, qMax: 1, rMin: 255 / 256, b: 2 };
  const { fpga, metrics } = await evaluated(wide, context, { synthesisOnly: true });
  const [inputs, outputs] = [1 + 1 + 8 + 1 + 1 + 2, 3 + 256];
  const { decoder, harness } = fpga.routing.logicCells;
  // An output's register may share the logic cell of the LUT that drives it.
  expect(harness).toBeGreaterThanOrEqual(inputs + Math.floor(outputs / 3));
  expect(harness).toBeLessThanOrEqual(inputs + outputs + Math.ceil(outputs / 3));
  expect(decoder).toBeGreaterThanOrEqual(metrics.lutCount);
  expect(metrics.flipFlopCount).toBeLessThan(256 + 80);
  expect(metrics.frequencyMhz).toBeGreaterThan(0);
});

it('gives a design that is too large as a result, without routing it', async () => {
  context.lines.length = 0;
  const large = { ...SMALL, n: 16, qMax: 64, qS: 32, technology: 'ice40-hx8k' };
  const { fpga, metrics } = await evaluated(large, context, { synthesisOnly: true });
  expect(fpga).toMatchObject({ fits: false, routing: { outcome: 'tooLarge' } });
  expect(fpga.note).toContain(`${(metrics.lutCount - 7680).toLocaleString('en')} more than its 7,680`);
  expect([metrics.frequencyMhz, metrics.latencyNs, metrics.latencyCycles]).toEqual([null, null, 8]);
  expect(context.lines.join()).not.toContain('Placing');
});

describe('a mapped netlist', () => {
  it.each([
    { technology: 'xilinx-7', architecture: 'time-shared', qS: 2 },
    { technology: 'ecp5', architecture: 'wired', qS: 8 },
  ])('decodes on Yosys’s cell models, with about the LUTs of flat mapping: %j', async (input) => {
    const check = await checkFpgaPoint(parseDesignPoint({ ...SMALL, ...input }), context);
    expect(check).toMatchObject({ frames: 48, mismatches: 0 });
    expect(Math.abs(check.lutError)).toBeLessThan(MOST_LUT_ERROR);
  });

  it('decodes from the iCE40’s block RAMs, and no longer does with one LUT changed', async () => {
    const point = parseDesignPoint({ ...ROUTED, n: 32, qMax: 128, rMin: 0.625 });
    const { netlist, decoder } = await mappedDecoder(point, context);
    const { hMemory, patternMemories } = utilisationOf(netlist, 'ice40-hx8k').byBlock;
    expect([hMemory.blockRamCount, patternMemories.blockRamCount]).toEqual([2, 1]);
    expect(await simulateNetlist(netlist, decoder, context)).toEqual({ frames: 48, mismatches: 0 });

    const [name, text] = [...netlist].find(([module]) => module.includes('orbgrand_correct'));
    const inverted = text.replace(
      /(LUT_INIT 16')(\d+)/,
      (_, head, bits) => head + bits.replace(/./g, (bit) => 1 - bit),
    );
    const broken = await simulateNetlist(new Map([...netlist, [name, inverted]]), decoder, context);
    expect(broken.mismatches).toBeGreaterThan(0);
  });
});

it('counts memories that take LUTs, and refuses a primitive of unknown size', () => {
  const cells = { LUT6: 2, INV: 1, RAM64M: 3, CARRY4: 5, FDRE: 7, RAMB36E1: 1, RAMB18E1: 1 };
  expect(resourcesOf(Object.entries(cells), 'xilinx-7')).toEqual({
    lutCount: 15,
    flipFlopCount: 7,
    blockRamCount: 3,
  });
  expect(() => resourcesOf([['DSP48E1', 1]], 'xilinx-7')).toThrow('DSP48E1 cell, whose size');
});
