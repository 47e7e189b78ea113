import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { noiseSigma, quantiseMagnitude, randomCodeword, transmit } from '#core/channel';
import { bchCode, bchGenerator } from '#core/codes/bch';
import { builtinCode } from '#core/codes/catalogue';
import { generatorMatrix, isCodeword } from '#core/codes/linear-code';
import { referenceDecoder } from '#core/decoders/reference';
import { Random } from '#core/random';
import { buildSchedule, patternWeight } from '#core/schedules/weight-order';
import { isPruningLossless, sortingNetwork, sortPositions } from '#core/sorter';
import { checkProperty } from '../support/property';

describe('codes', () => {
  it("has the paper's two codes", () => {
    expect(bchGenerator(7, 2)).toBe(0x7761n);
    expect(builtinCode('bch-127-113')?.parityCheck).toHaveLength(14);
    expect(builtinCode('polar-128-105')).toMatchObject({ n: 128, k: 105 });
  });

  it.each([
    [4, 2, 5],
    [4, 3, 7],
    [3, 1, 3],
    [5, 5, 11],
  ])('gives BCH m = %i, t = %i the distance %i', (m, t, distance) => {
    let words = [0];
    for (const row of generatorMatrix(bchCode(m, t))) {
      const value = Number.parseInt(row.join(''), 2);
      words = words.flatMap((word) => [word, word ^ value]);
    }
    expect(Math.min(...words.slice(1).map((word) => word.toString(2).replaceAll('0', '').length))).toBe(
      distance,
    );
  });

  it.each(['bch-127-114', 'bch-128-113', 'hamming-15-7', 'parity-8-6', 'constructor-8-7', 'bch-511-502', ''])(
    'has no code %j',
    (id) => {
      expect(builtinCode(id)).toBeUndefined();
    },
  );
});

describe('schedules', () => {
  it.each(['hamming', 'lwo', 'ilwo'] as const)('lists all of %s as sorting every pattern does', (order) => {
    const all = Array.from({ length: 255 }, (_, i) =>
      [0, 1, 2, 3, 4, 5, 6, 7].filter((j) => ((i + 1) >> j) & 1),
    );
    all.sort(
      (a, b) =>
        patternWeight(order, a) - patternWeight(order, b) ||
        a.length - b.length ||
        (String(a) < String(b) ? -1 : 1),
    );
    expect(buildSchedule(order, 8, 255)).toEqual(all);
  });

  it('starts iLWO with the light patterns', () => {
    expect(buildSchedule('ilwo', 128, 9).join(' ')).toBe('0 1 2 3 4 0,1 5 6 0,2');
  });

  it('does not repeat the patterns of the LUT', () => {
    expect(buildSchedule('lwo', 8, 5, [[1], [0, 1]]).join(' ')).toBe('1 0,1 0 2 3');
  });
});

describe('sorter', () => {
  it('sorts, leaves padding in place, and when pruned gives the same lower half', () => {
    const inputs = fc
      .constantFrom(8, 32, 256)
      .chain((n) => fc.array(fc.nat(7), { minLength: n - 2, maxLength: n - 2 }));
    checkProperty(inputs, (values) => {
      const magnitudes = [...values, 7, 7];
      const n = magnitudes.length;
      const full = [...sortPositions(sortingNetwork(n, false), magnitudes)];
      const pruned = [...sortPositions(sortingNetwork(n, true), magnitudes)];
      expect(full.map((j) => magnitudes[j])).toEqual(magnitudes.toSorted());
      expect(new Set(pruned).size).toBe(n);
      expect(full.slice(-2)).toEqual([n - 2, n - 1]);
      expect(pruned.slice(0, n / 2)).toEqual(full.slice(0, n / 2));
    });
  });

  it('knows when pruning loses nothing', () => {
    expect(isPruningLossless(128, buildSchedule('ilwo', 128, 8192))).toBe(true);
    expect(isPruningLossless(128, buildSchedule('ilwo', 128, 64))).toBe(true);
    expect(isPruningLossless(128, buildSchedule('ilwo', 128, 4096))).toBe(false);
    expect(isPruningLossless(128, buildSchedule('hamming', 128, 200))).toBe(false);
  });
});

describe('channel and decoder', () => {
  it('quantises in equal steps and saturates', () => {
    expect([0, -0.31, 0.32, 0.7, -0.95, 9].map((y) => quantiseMagnitude(y, 3))).toEqual([0, 0, 1, 2, 3, 3]);
  });

  it("leaves the paper's 54 % of BCH frames clean at 5.75 dB", () => {
    const random = new Random(1);
    const frames = Array.from({ length: 4000 }, () =>
      transmit(new Uint8Array(127), noiseSigma(5.75, 113 / 127), { n: 128, b: 8 }, random),
    );
    expect(frames.filter(({ signs }) => !signs.includes(1)).length / 4000).toBeCloseTo(0.54, 1.3);
  });

  it('returns the first pattern that makes a codeword', () => {
    const code = bchCode(4, 2);
    const patterns = buildSchedule('ilwo', 16, 60);
    const decode = referenceDecoder(code, 16, patterns, false);
    checkProperty(fc.nat(), (seed) => {
      const random = new Random(seed);
      const frame = transmit(randomCodeword(generatorMatrix(code), random), 0.8, { n: 16, b: 3 }, random);
      const order = sortPositions(sortingNetwork(16, false), frame.magnitudes);
      const words = [[], ...patterns].map((pattern) =>
        frame.signs.map((sign, j) => sign ^ Number(pattern.includes(order.indexOf(j)))),
      );
      const first = words.findIndex((word) => isCodeword(code, word));
      expect(decode(frame)).toEqual(
        first < 0
          ? { found: false, codeword: frame.signs, queries: 61 }
          : { found: true, codeword: words[first], queries: first + 1 },
      );
    });
  });
});
