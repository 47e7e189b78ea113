import { beforeAll, describe, expect, it } from 'vitest';
import { BLOCKS } from '#core/blocks';
import { parseDesignPoint } from '#core/design-point';
import { METRICS } from '#core/metrics';
import { totalPowerMw } from '#core/power-notes';
import { UNROLLED_BENCH } from '#flow/architectures/unrolled/bench';
import { FrameSource } from '#flow/simulation/frame-source';
import { pointSteps } from '../../harness/point-steps';
import { testContext } from '../support/flow-context';
import { designOf, evaluated, runIn } from './hardware-support';

const context = testContext();
const INPUT = { n: 8, qMax: 12, qS: 3, rMin: 0.125, b: 4, code: 'bch-7-1', operatingSnrDb: 6 };
const sum = (values: number[]) => values.reduce((a, b) => a + b, 0);

describe('a small point', () => {
  let result: Awaited<ReturnType<typeof evaluated>>;
  beforeAll(async () => {
    result = await evaluated(INPUT, context);
  });

  it('is verified on frames that end in every stage and frames that are abandoned', () => {
    expect(result.steps).toEqual(['rtl', 'synthesis', 'timing', 'simulation', 'errorRate', 'power']);
    const { frames, mismatches, endedInStage, abandoned } = result.verification;
    expect(frames).toBeGreaterThanOrEqual(1000);
    expect(mismatches).toBe(0);
    expect(endedInStage.map((count) => count > 0)).toEqual([true, true, true, true, true]);
    expect(sum(endedInStage) + abandoned).toBe(frames);
    expect(abandoned).toBeGreaterThan(0);
    expect(result.verification.coverage).toMatchObject({ patterns: 12, covered: 12 });
    expect(result.metrics).toMatchObject({ latencyCycles: 4 + 2 + 3, bitsPerCycle: 1 });
  });

  it('has the flip-flops that the architecture calls for', () => {
    const { byBlock } = result.area;
    expect(byBlock.patternMemories.flipFlopCount).toBe(12 * 8);
    expect(byBlock.hMemory.flipFlopCount).toBe(7 * 8);
    // Magnitude, sign and 1, then 2 index bits; the last register keeps sign and index only.
    expect(byBlock.sorter.flipFlopCount).toBe(8 * (5 + 6 + 4));
  });

  it('has parts that add up to its totals, and a report for each metric', () => {
    const { metrics, area, timing, power, artifacts } = result;
    expect(sum(BLOCKS.map((block) => area.byBlock[block].areaUm2)) / 1e6).toBeCloseTo(
      Number(metrics.areaMm2),
      10,
    );
    expect(sum(area.byCellType.map(({ count }) => count))).toBe(metrics.cellCount);
    expect(1000 / sum(timing.path.map(({ delayNs }) => delayNs))).toBeCloseTo(Number(metrics.frequencyMhz));
    expect(sum(Object.values(power?.byBlock ?? {}).map(totalPowerMw))).toBeCloseTo(Number(metrics.powerMw));
    for (const { report, label, needs } of METRICS)
      expect(artifacts[report].includes(label), label).toBe(needs !== 'fpga');
  });

  it('switches less as the channel gets better', () => {
    const switching = result.power?.bySnr.map(({ switchingMw }) => switchingMw) ?? [];
    expect(switching.length).toBeGreaterThan(5);
    expect(switching).toEqual(switching.toSorted((a, b) => b - a));
  });

  it('comes from the cache the second time, and shares its modules with a neighbour', async () => {
    context.lines.length = 0;
    expect(await evaluated(INPUT, context)).toEqual(result);
    expect(context.lines).toEqual([]);
    await evaluated({ ...INPUT, qMax: 15 }, context);
    expect(context.lines.filter((line) => line.startsWith('Mapped orbgrand'))).toEqual([
      expect.stringContaining('orbgrand_pattern_address'),
    ]);
  });

  it.each([{ operatingSnrDb: 4 }, { targetBler: 1e-3 }])(
    'builds and simulates nothing again for %j',
    async (change) => {
      context.lines.length = 0;
      const { metrics } = await evaluated({ ...INPUT, ...change }, context);
      expect(context.lines.filter((line) => /Mapped|Verilator|Compiling|RTL:/.test(line))).toEqual([]);
      const differing = METRICS.map(({ key }) => key).filter((key) => metrics[key] !== result.metrics[key]);
      expect(differing).toContain('targetBler' in change ? 'requiredSnrDb' : 'powerMw');
      expect(differing).not.toContain('targetBler' in change ? 'powerMw' : 'requiredSnrDb');
    },
  );

  it('is reproduced from its bundle by the stock tools', async () => {
    const output = await runIn(result.artifacts, ['make', '-s', '-j2', 'all', 'lint']);
    expect(output).toContain(
      `done: ${result.verification.frames} frames, 0 mismatches, latency ${result.metrics.latencyCycles} cycles`,
    );
    const areaUm2 = Number(/Chip area for top module .*: ([\d.]+)/.exec(output)?.[1]);
    expect(
      Math.abs(areaUm2 / (result.area.total.areaUm2 - result.area.byBlock.buffers.areaUm2) - 1),
    ).toBeLessThan(0.1);
    expect(result.artifacts['waveform.vcd']).toContain('$var wire 32 c llr_i [31:0] $end');
  });

  it("fails its bundle's own check when an expected word is wrong", async () => {
    const expected = result.artifacts['sim/expected.hex'].replace(/^1/m, '0');
    await expect(
      runIn({ ...result.artifacts, 'sim/expected.hex': expected }, ['make', '-s', 'icarus']),
    ).rejects.toThrow(', 1 mismatches');
  });

  it('leaves the permutation and the selectors idle for clean frames', async () => {
    const hardware = await designOf(INPUT, context);
    const netlist = await (await pointSteps(parseDesignPoint(INPUT), context)).get('netlist');
    const source = new FrameSource(hardware, hardware.code, 1);
    const bench = UNROLLED_BENCH.create(netlist, hardware, source, context.signal);
    const { switchingFj: clean } = await bench.play(Array.from({ length: 32 }, () => source.aimedAt(0)));
    const { switchingFj: noisy } = await bench.play(source.spread(32, 1));
    expect([clean.permutation, clean.selectors, clean.patternMemories]).toEqual([0, 0, 0]);
    expect(clean.sorter).toBeLessThan(0.6 * noisy.sorter);
    expect(noisy.permutation).toBeGreaterThan(0);
  });
});

it.each([
  { n: 8, qMax: 1, qS: 1, rMin: 0.875, b: 2 },
  { n: 8, qMax: 1, qS: 1, rMin: 0.875, b: 2, architecture: 'wired', sorterDepth: 6 },
  { n: 8, qMax: 250, qS: 250, rMin: 0.125, b: 4, architecture: 'wired', sorterDepth: 1, mapping: 'speed' },
  { n: 8, qMax: 1, qS: 1, rMin: 0.875, b: 2, architecture: 'time-shared', sorterDepth: 6 },
  { n: 8, qMax: 40, qS: 1, rMin: 0.875, b: 2, architecture: 'serial' },
])('takes %j through the whole flow', async (input) => {
  const { verification, metrics } = await evaluated(input, context);
  expect(verification.mismatches).toBe(0);
  expect(verification.frames).toBeGreaterThanOrEqual(1020 + verification.coverage.covered);
  for (const { key, needs } of METRICS) {
    if (needs === 'fpga') expect(metrics[key], key).toBeNull();
    else expect(metrics[key], key).toBeGreaterThan(0);
  }
});
