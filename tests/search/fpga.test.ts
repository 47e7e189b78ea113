import { expect, it } from 'vitest';
import { perBlock } from '#core/blocks';
import type { DesignPoint } from '#core/design-point';
import type { Result } from '#core/search/knowledge';
import { parseSearch } from '#core/search/spec';
import { verdictOf } from '#core/search/verdict';
import { problemOf, runSearch } from '../../harness/search';
import { madeUpResult } from './made-up-costs';

const SPACE = {
  code: 'bch-31-21',
  parameters: {
    qMax: '16..256 x2',
    qS: [1, 2, 4, 8],
    b: [3, 6],
    sorterDepth: [0],
    architecture: ['serial', 'time-shared'],
  },
};
const verified = (results: readonly Result[]) =>
  results.map((result) => ({ ...result, status: 'done', verification: { frames: 100, mismatches: 0 } }));

/** LUTs in proportion to a made-up area. The figures that need a clock are there only if `isRouted` says so. */
function onFpga(point: DesignPoint, isRouted: (lutCount: number) => boolean): Result {
  const { metrics } = madeUpResult(point, 21);
  const lutCount = Math.round(1.5e6 * metrics.areaMm2);
  const noClock = { frequencyMhz: null, latencyNs: null, throughputGbps: null, averageThroughputGbps: null };
  return {
    point,
    metrics: {
      ...metrics,
      areaMm2: null,
      powerMw: null,
      lutCount,
      blockRamCount: point.qS,
      ...(!isRouted(lutCount) && noClock),
    },
    blocks: perBlock(() => ({ lutCount: lutCount / 8 })),
  };
}

it('aims at what the FPGA has, and takes the limits of a technology that is one device', () => {
  expect(parseSearch({ ...SPACE, technology: 'ecp5' }).spec).toMatchObject({
    objectives: ['lutCount', 'latencyCycles', 'requiredSnrDb'],
    limits: {},
  });
  const { spec } = parseSearch({ ...SPACE, technology: 'ice40-hx8k', limits: { blockRamCount: 0 } });
  expect(spec).toMatchObject({
    objectives: ['lutCount', 'latencyNs', 'requiredSnrDb'],
    limits: { lutCount: 7680, blockRamCount: 0 },
  });
  expect(parseSearch(spec).spec).toEqual(spec);
});

it.each([
  [{ technology: 'ecp5', limits: { areaMm2: 1 } }, 'Designs for ecp5 have no areaMm2. Use lutCount.'],
  [{ technology: 'xilinx-7', objectives: 'latencyNs' }, 'Use latencyCycles.'],
  [{ technology: 'ice40-hx8k', objectives: 'powerMw' }, 'have no powerMw. Choose from'],
  [{ limits: { lutCount: 5000 } }, 'Designs for builtin-7nm have no lutCount. Use areaMm2.'],
  [{ technology: 'ecp5', limits: { lutCount: 0 } }, 'The limit on LUTs must be above 0'],
])('refuses %j', (request, message) => {
  expect(() => parseSearch({ ...SPACE, ...request })).toThrow(message);
});

it('finds the quickest design within limits on LUTs, block RAMs and SNR, from a part of the candidates', () => {
  const limits = { lutCount: 4000, blockRamCount: 4, requiredSnrDb: 7 };
  const problem = problemOf({
    ...SPACE,
    technology: 'xilinx-7',
    limits,
    objectives: 'latencyCycles',
    budget: 12,
  });
  const resultOf = (point: DesignPoint) => onFpga(point, () => false);
  const { results, picks } = runSearch(problem, resultOf);
  const best = (some: readonly Result[]) =>
    verdictOf(problem.spec, verified(some)).recommended.metrics.latencyCycles;
  expect(best(results)).toBe(best(problem.candidates.map(resultOf)));
  expect(results.length).toBeLessThan(problem.candidates.length / 5);
  expect(Object.keys(picks[0].predicted)).toEqual(expect.arrayContaining(['lutCount', 'blockRamCount']));
  expect(picks[0].predicted).not.toHaveProperty('areaMm2');
});

it('recommends no design that could not be routed, though its counts are within the limits', () => {
  const problem = problemOf({
    ...SPACE,
    technology: 'ice40-hx8k',
    objectives: 'latencyCycles',
    limits: { requiredSnrDb: 7 },
  });
  const verdict = (most: number) =>
    verdictOf(
      problem.spec,
      verified(runSearch(problem, (point) => onFpga(point, (luts) => luts < most)).results),
    );
  expect(verdict(Infinity).recommended.metrics.lutCount).toBeGreaterThan(4500);
  expect(verdict(4500).recommended.metrics.lutCount).toBeLessThan(4500);
  expect(verdict(0)).toMatchObject({ recommended: null, nearest: { misses: [] } });
});
