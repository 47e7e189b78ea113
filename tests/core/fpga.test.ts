import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseDesignPoint, pointKey } from '#core/design-point';
import { suitedColumns, suitedView } from '#core/explore/technology-metrics';
import { parseView, USUAL_METRICS } from '#core/explore/view';
import { FPGAS, fpgaOf } from '#core/fpga/families';
import { judgeFit, obstacleOf } from '#core/fpga/fit';
import { parseLlrsPerBeat } from '#core/stream-interface';
import { checkProperty } from '../support/property';

const ICE40 = fpgaOf({ technology: 'ice40-hx8k' });
const needs = (lutCount: number, blockRamCount = 0) => ({ lutCount, flipFlopCount: 100, blockRamCount });

it('takes points that differ only in what an FPGA ignores as one', () => {
  const key = (more: object) => pointKey(parseDesignPoint({ technology: 'ECP5', ...more }));
  expect(key({ mapping: 'speed', clockGating: 'off' })).toBe(key({}));
  expect(() => parseDesignPoint({ technology: 'ice40' })).toThrow('builtin-7nm, ice40-hx8k, xilinx-7, ecp5');
});

describe('whether a design fits', () => {
  it('names every resource that is short, and by how much', () => {
    expect(judgeFit(ICE40, needs(15_360, 33), { outcome: 'tooLarge' })).toEqual({
      fits: false,
      note: 'It does not fit the iCE40 HX8K: it needs 15,360 LUTs, 7,680 more than its 7,680 (2.00 times), and 33 block RAMs, 1 more than its 32 (1.03 times). So it has no clock.',
    });
  });

  it('goes by packing and placing too, where the counts alone would fit', () => {
    const logicCells = { decoder: 7600, harness: 200 };
    expect(judgeFit(ICE40, needs(7000), { outcome: 'tooLarge', logicCells }).note).toMatch(
      /7,800 logic cells, 120 more than .* 200 are the harness/,
    );
    expect(judgeFit(ICE40, needs(7000), { outcome: 'congested', logicCells }).fits).toBe(false);
  });

  it('names the smallest device of a family that is not routed, and says why there is no clock', () => {
    const xilinx = fpgaOf({ technology: 'xilinx-7' });
    expect(judgeFit(xilinx, needs(20_800), null).note).toMatch(
      /fits the Artix-7 XC7A35T\. .* not placed or routed/,
    );
    expect(judgeFit(xilinx, needs(20_800, 101), null).note).toContain('Zynq XC7Z020');
    // The device with the most LUTs has not the most block RAMs.
    expect(judgeFit(xilinx, needs(1000, 2900), null).note).toContain('XC7VX690T');
  });

  it('is told alike from a result’s figures alone', () => {
    const designs = fc.tuple(
      fc.constantFrom(...FPGAS.filter(({ routed }) => !routed)),
      fc.nat(1_500_000),
      fc.nat(3200),
    );
    checkProperty(
      designs,
      ([fpga, luts, rams]) => {
        const obstacle = obstacleOf({ point: { technology: fpga.id }, metrics: needs(luts, rams) });
        expect(obstacle).toBe(judgeFit(fpga, needs(luts, rams), null).fits ? undefined : 'tooLarge');
      },
      500,
    );
    const point = { technology: 'ice40-hx8k' };
    expect(obstacleOf({ point, metrics: { ...needs(10), frequencyMhz: null } })).toBe('notRouted');
    expect(obstacleOf({ point, metrics: { ...needs(10), frequencyMhz: 80 } })).toBeUndefined();
  });
});

it.each([
  [['builtin-7nm'], 'y=lutCount', 'latencyNs', 'areaMm2'],
  [['ice40-hx8k'], '', 'latencyNs', 'lutCount'],
  [['ice40-hx8k', 'ecp5'], '', 'latencyCycles', 'lutCount'],
  [['xilinx-7'], 'x=throughputGbps', 'bitsPerCycle', 'lutCount'],
  [['builtin-7nm', 'ecp5'], '', 'latencyNs', 'areaMm2'],
])('gives a view of %j with "%s" the axes %s and %s', (technologies, query, x, y) => {
  expect(suitedView(parseView(new URLSearchParams(query)), technologies)).toMatchObject({ x, y });
});

it('gives LUTs and mm² a column each', () => {
  const resources = ['lutCount', 'flipFlopCount', 'blockRamCount'];
  expect(suitedColumns(['ecp5'], USUAL_METRICS)).toEqual([
    ...resources,
    'latencyCycles',
    'bitsPerCycle',
    'requiredSnrDb',
  ]);
  expect(suitedColumns(['builtin-7nm', 'ecp5'], ['areaMm2'])).toEqual(['areaMm2', ...resources]);
  expect(suitedColumns(['builtin-7nm'], USUAL_METRICS)).toEqual(USUAL_METRICS);
});

describe('the interface of the RTL', () => {
  const [wired, serial] = ['wired', 'serial'].map((architecture) => ({ architecture, n: 32 }));

  it('has beats as wide as the decoder’s input, unless others are asked for', () => {
    expect(parseLlrsPerBeat(wired, {})).toBeNull();
    expect([wired, serial].map((point) => parseLlrsPerBeat(point, { interface: 'AXI-Stream' }))).toEqual([
      32, 1,
    ]);
    expect(parseLlrsPerBeat(serial, { interface: 'axi-stream', llrsPerBeat: '2^3' })).toBe(8);
  });

  it.each([
    [{ interface: 'axi' }, 'one of native, axi-stream'],
    [{ llrsPerBeat: '4' }, 'only to the interface axi-stream'],
    ...['3', '0', '64', '-2', '0.5'].map((llrsPerBeat) => [
      { interface: 'axi-stream', llrsPerBeat },
      'from 1 to N = 32',
    ]),
  ])('refuses %j', (given, message) => {
    expect(() => parseLlrsPerBeat(wired, given)).toThrow(message);
  });
});
