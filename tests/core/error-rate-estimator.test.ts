import { describe, expect, it } from 'vitest';
import { noiseSigma, randomCodeword, transmit } from '#core/channel';
import { builtinCode } from '#core/codes/catalogue';
import { generatorMatrix } from '#core/codes/linear-code';
import { referenceDecoder } from '#core/decoders/reference';
import { fastGaussian, gaussianAbove, gaussianTail } from '#core/error-rate/gaussian';
import { countInterval } from '#core/error-rate/interval';
import { lightCodewords } from '#core/error-rate/light-codewords';
import { Random } from '#core/random';
import { buildSchedule } from '#core/schedules/weight-order';
import { estimatorFor, spanOf } from '../support/error-rate';

/** How many standard errors two estimates lie apart. */
function distance(a, b) {
  return Math.abs(a.bler - b.bler) / (Math.hypot(a.high - a.low, b.high - b.low) / 3.92);
}

/** Hard-decision decoding of a perfect single-error code fails from two wrong bits on. */
function hammingBler(snrDb) {
  const p = gaussianTail(1 / noiseSigma(snrDb, 4 / 7));
  return [21, 35, 35, 21, 7, 1].reduce((sum, ways, i) => sum + ways * p ** (i + 2) * (1 - p) ** (5 - i), 0);
}

describe('noise', () => {
  it.each([
    [-1, 0.8413447460685429],
    [1.5, 0.06680720126885807],
    [2, 0.02275013194817921],
    [6, 9.865876450376946e-10],
    [10, 7.619853024160527e-24],
  ])('has the tail of the normal distribution at %d', (x, tail) => {
    expect(gaussianTail(x) / tail).toBeCloseTo(1, 10);
  });

  it.each([
    ['the ziggurat', -Infinity, [-3.6, -1, 0, 0.2, 1, 2.5, 3.3, 3.8]],
    ['a low floor', -0.5, [0, 1, 2.5]],
    ['a high floor', 4, [4.1, 4.5, 5.5]],
  ])('is normal from %s', (_, floor, levels) => {
    const random = new Random(3);
    const draws = new Float64Array(1e6).map(() =>
      floor === -Infinity ? fastGaussian(random) : gaussianAbove(floor, random),
    );
    for (const level of levels) {
      const p = gaussianTail(level) / gaussianTail(Math.max(floor, -30));
      const count = draws.reduce((sum, x) => sum + Number(x > level), 0);
      expect(Math.abs(count - 1e6 * p)).toBeLessThan(4 * Math.sqrt(1e6 * p * (1 - p)));
    }
  });
});

describe('light codewords', () => {
  it.each(['bch-15-7', 'parity-8-7', 'random-12-9-4', 'random-44-6-1'])(
    'of %s are all those of their weights',
    (id) => {
      const code = builtinCode(id);
      const supports = spanOf(generatorMatrix(code)).map((word) =>
        word.flatMap((bit, j) => (bit ? [j] : [])),
      );
      const listed = lightCodewords(code).flatMap(({ weight, positions }) =>
        Array.from({ length: positions.length / weight }, (_, i) => [
          ...positions.subarray(i * weight, (i + 1) * weight),
        ]),
      );
      const heaviest = listed.at(-1)?.length ?? 8;
      const expected = supports.filter(({ length }) => length > 0 && length <= heaviest);
      expect(listed.map(String).sort()).toEqual(expected.map(String).sort());
    },
  );

  it('of BCH(127,113) have the known counts', () => {
    const counts = lightCodewords(builtinCode('bch-127-113')).map(({ weight, positions }) => [
      weight,
      positions.length / weight,
    ]);
    // The code's automorphisms tie the two: 6 A_6 = (127 - 5) A_5.
    expect(counts).toEqual([
      [5, 16002],
      [6, (16002 * 122) / 6],
    ]);
  });
});

describe('the rare-event estimator', () => {
  it.each([
    ['bch-31-21', { qMax: 256 }, 4.5],
    ['bch-31-21', { qMax: 256, b: 3 }, 5],
    ['bch-31-26', { qMax: 40, b: 2, sorter: 'pruned', schedule: 'lwo' }, 6.5],
    ['bch-127-113', { qMax: 1024, b: 3 }, 5],
    ['random-60-20-1', { qMax: 300 }, 7.5],
    ['bch-15-7', { decoder: 'sgrand' }, 4],
    ['bch-31-21', { decoder: 'chase', testPatterns: 4 }, 4],
  ])('agrees with plain Monte Carlo on %s, %j', async (id, fields, snrDb) => {
    const simulate = estimatorFor(id, fields);
    const weighted = await simulate(snrDb, { method: 'rare-event', precision: 0.03 });
    const plain = await simulate(snrDb, { method: 'plain', precision: 0.05 });
    expect(distance(weighted, plain)).toBeLessThan(3);
    expect(Math.abs(weighted.averageQueries / plain.averageQueries - 1)).toBeLessThan(0.08);
  });

  it('agrees with the reference decoder on random codewords, at B = 3', async () => {
    const code = builtinCode('bch-15-7');
    const decode = referenceDecoder(code, 16, buildSchedule('ilwo', 16, 32), false);
    const generator = generatorMatrix(code);
    const random = new Random(8);
    let errors = 0;
    for (let i = 0; i < 50_000; i++) {
      const sent = randomCodeword(generator, random);
      const { found, codeword } = decode(transmit(sent, noiseSigma(4, 7 / 15), { n: 16, b: 3 }, random));
      errors += Number(!found || sent.some((bit, j) => bit !== codeword[j]));
    }
    const weighted = await estimatorFor(code.id, { qMax: 32, b: 3, sorter: 'full' })(4, {
      method: 'rare-event',
      precision: 0.02,
    });
    expect(distance(weighted, countInterval({ errors, frames: 50_000 }))).toBeLessThan(3);
  });

  it.each([
    ['rare-event', 'hamming-7-4', { decoder: 'grandab' }, 12, hammingBler(12)],
    ['rare-event', 'parity-2-1', { decoder: 'sgrand' }, 12, gaussianTail(Math.sqrt(2 * 10 ** 1.2))],
    ['plain', 'hamming-7-4', { decoder: 'grandab' }, 4, hammingBler(4)],
  ])(
    'has %s intervals that cover the exact BLER of %s about 19 times in 20',
    async (method, id, fields, snrDb, exact) => {
      const simulate = estimatorFor(id, fields);
      const points = [];
      for (let seed = 0; seed < 150; seed++)
        points.push(await simulate(snrDb, { method, precision: 0.2, seed }));
      const covered = points.filter(({ low, high }) => low <= exact && exact <= high).length;
      expect(covered / 150).toBeGreaterThan(0.9);
      expect(covered).toBeLessThan(150);
      expect(points.reduce((sum, { bler }) => sum + bler, 0) / 150 / exact).toBeCloseTo(1, 1.3);
    },
  );

  it('has intervals that cover at about 95 % for a quantised decoder', async () => {
    const simulate = estimatorFor('bch-15-7', { qMax: 64, b: 3 });
    const { bler: truth } = await simulate(9, { precision: 0.02, seed: 1000 });
    let covered = 0;
    for (let seed = 0; seed < 100; seed++) {
      const { low, high } = await simulate(9, { precision: 0.2, seed });
      covered += Number(low <= truth && truth <= high);
    }
    expect(covered).toBeGreaterThanOrEqual(89);
  });
});

describe('stopping', () => {
  const simulate = estimatorFor('bch-31-21', { qMax: 256 });

  it('takes plain Monte Carlo only where errors are common, and meets the precision with both', async () => {
    const points = [await simulate(1, { precision: 0.07 }), await simulate(7, { precision: 0.07 })];
    expect(points.map(({ method }) => method)).toEqual(['plain', 'rare-event']);
    for (const { bler, low, high, stoppedBy } of points) {
      expect(stoppedBy).toBe('precision');
      expect(Math.max(high - bler, bler - low)).toBeLessThanOrEqual(0.07 * bler);
    }
  });

  it('gives an upper bound, never 0, when the budget ends without an error', async () => {
    const point = await simulate(12, { method: 'plain', budgetSeconds: 0.1 });
    expect(point).toMatchObject({ errors: 0, low: 0, bler: point.high, stoppedBy: 'budget' });
    expect(point.high * point.frames).toBeCloseTo(3, 1);
  });

  it.each([
    ['parity-256-255', 20],
    ['parity-256-255', -10],
    ['bch-255-9', -10],
    ['bch-255-9', 20],
    ['parity-2-1', 20],
  ])('stays finite and ordered for %s at %i dB', async (id, snrDb) => {
    const { low, bler, high, averageQueries } = await estimatorFor(id, { qMax: 64 })(snrDb, {
      method: 'rare-event',
      budgetSeconds: 0.1,
    });
    expect(bler).toBeGreaterThan(0);
    expect([0, low, bler, high, 1]).toEqual([0, low, bler, high, 1].toSorted((a, b) => a - b));
    expect(low + high).not.toBeNaN();
    expect(averageQueries).toBeGreaterThanOrEqual(1);
    expect(averageQueries).toBeLessThan(65.001);
  });
});
