import fc from 'fast-check';
import { expect, test } from 'vitest';
import { nonDominated } from '#core/explore/non-dominated';
import { paretoFronts } from '#core/explore/pareto';
import { checkProperty } from '../support/property';

function bruteForce(all: number[][]) {
  const dominates = (a: number[], b: number[]) => a.every((v, i) => v <= b[i]) && a.some((v, i) => v < b[i]);
  return all.flatMap((costs, index) => (all.some((other) => dominates(other, costs)) ? [] : [index]));
}

test.each([1, 2, 3, 4, 6])('the front over %i objectives is the brute-force one, ties included', (count) => {
  const cost = fc.oneof(fc.integer({ min: -2, max: 3 }), fc.double({ min: -3, max: 3, noNaN: true }));
  const costs = fc.array(cost, { minLength: count, maxLength: count });
  checkProperty(
    fc.array(costs, { maxLength: 80, size: 'max' }),
    (all) => expect(nonDominated(all).sort((a, b) => a - b)).toEqual(bruteForce(all)),
    200,
  );
});

function candidate(
  id: string,
  metrics: object,
  { point = {}, ...rest }: { point?: object; [key: string]: unknown } = {},
) {
  const verification = { frames: 1000, mismatches: 0 };
  return {
    id,
    point: { technology: 't', code: 'c', targetBler: 1e-5, ...point },
    metrics,
    verification,
    ...rest,
  };
}

const ids = (fronts: { points: { id: string }[] }[]) =>
  fronts.map(({ points }) => points.map(({ id }) => id));

test('each metric is optimised in its own direction', () => {
  const all = [
    candidate('fast', { areaMm2: 2, throughputGbps: 90 }),
    candidate('small', { areaMm2: 1, throughputGbps: 50 }),
    candidate('poor', { areaMm2: 2, throughputGbps: 40 }),
  ];
  expect(ids(paretoFronts(all, ['areaMm2', 'throughputGbps']))).toEqual([['small', 'fast']]);
});

test('failed, unverified and incomplete points are on no front and push nothing off it', () => {
  const best = { areaMm2: 1, latencyNs: 1 };
  const bad = [
    candidate('mismatch', best, { verification: { frames: 1000, mismatches: 1 } }),
    candidate('unsimulated', best, { verification: { frames: 0, mismatches: 0 } }),
    candidate('queued', best, { verification: null, metrics: null }),
    candidate('failed', best, { status: 'failed' }),
    candidate('incomplete', { areaMm2: 1, latencyNs: null }),
  ];
  expect(paretoFronts(bad, ['areaMm2', 'latencyNs'])).toEqual([]);
  const good = candidate('good', { areaMm2: 5, latencyNs: 5 });
  expect(ids(paretoFronts([...bad, good], ['areaMm2', 'latencyNs']))).toEqual([['good']]);
});

test('a front holds one technology and one code, and one target when required SNR is an objective', () => {
  const worse = { areaMm2: 2, requiredSnrDb: 7 };
  const all = [
    candidate('base', { areaMm2: 1, requiredSnrDb: 6 }),
    candidate('code', worse, { point: { code: 'd' } }),
    candidate('technology', worse, { point: { technology: 'u' } }),
    candidate('target', worse, { point: { targetBler: 1e-7 } }),
  ];
  expect(ids(paretoFronts(all, ['areaMm2']))).toEqual([['base'], ['code'], ['technology']]);
  expect(ids(paretoFronts(all, ['areaMm2', 'requiredSnrDb']))).toHaveLength(4);
});

test('constraints are inclusive, fail on a missing figure and let dominated points onto the front', () => {
  const all = [
    candidate('noisy', { areaMm2: 1, requiredSnrDb: 7 }),
    candidate('unknown', { areaMm2: 1, requiredSnrDb: null }),
    candidate('exact', { areaMm2: 3, requiredSnrDb: 6.6 }),
  ];
  expect(ids(paretoFronts(all, ['areaMm2'], [{ metric: 'requiredSnrDb', max: 6.6 }]))).toEqual([['exact']]);
  expect(paretoFronts(all, ['areaMm2'], [{ metric: 'areaMm2', min: 4 }])).toEqual([]);
});
