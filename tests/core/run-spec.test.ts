import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { builtinCode } from '#core/codes/catalogue';
import { gainDb, snrAtBler } from '#core/error-rate/gain';
import { PAPER_FIGURES } from '#core/error-rate/paper-figures';
import { checkRunFits } from '#core/error-rate/run-fit';
import { runLabel } from '#core/error-rate/run-label';
import { parseRunSpec, RUN_DEFAULTS } from '#core/error-rate/run-spec';
import { InputError } from '#core/input-error';
import { PUBLISHED_CURVES } from '#core/published/curves';
import { checkProperty } from '../support/property';

describe('a run', () => {
  it('reads values as people type them', () => {
    const spec = parseRunSpec({ qMax: '2^7', b: '4', precision: '0,05', schedule: 'LA-iLWO', n: '' });
    expect(spec).toEqual({ ...RUN_DEFAULTS, qMax: 128, qLut: 128, b: 4, precision: 0.05 });
    expect(runLabel(spec)).toBe('LA-iLWO, Q_LUT = 128, Q_max = 128, B = 4');
  });

  it.each([
    ['5,6,7.5', [5, 6, 7.5]],
    ['7, 5 , 7', [7, 5]],
    ['5,5; 6', [5.5, 6]],
    ['4:0.1:4.3', [4, 4.1, 4.2, 4.3]],
    ['-1:1 7.5', [-1, 0, 1, 7.5]],
    [
      [3, '4'],
      [3, 4],
    ],
    [6, [6]],
  ])('reads the SNRs %j', (snrsDb, expected) => {
    expect(parseRunSpec({ snrsDb }).snrsDb).toEqual(expected);
  });

  it.each([
    { qMax: 2 ** 23 + 1 },
    { qLut: 9000 },
    { b: 1 },
    { b: 8, decoder: 'sgrand' },
    { decoder: 'viterbi' },
    { snrsDb: [] },
    { snrsDb: '0:1e-9:20' },
    { snrsDb: '4:7:0.5' },
    { snrsDb: '5,six' },
    { snrsDb: 21 },
    { precision: 0 },
    { testPatterns: 24 },
    { seed: 1.5 },
    { qmax: 64 },
  ])('refuses %j by its field', (input) => {
    expect(() => parseRunSpec(input)).toThrow(expect.objectContaining({ field: Object.keys(input)[0] }));
  });

  it('is either refused as bad input or reads back as itself', () => {
    const value = fc.oneof(fc.jsonValue(), fc.nat(70), fc.constantFrom('ilwo', 'scl', 'sgrand', 'pruned'));
    const inputs = fc.dictionary(fc.constantFrom(...Object.keys(RUN_DEFAULTS)), value, { maxKeys: 3 });
    checkProperty(
      inputs,
      (input) => {
        let spec = RUN_DEFAULTS;
        try {
          spec = parseRunSpec(input);
        } catch (error) {
          return expect(error).toBeInstanceOf(InputError);
        }
        expect(parseRunSpec(spec)).toEqual(spec);
      },
      1000,
    );
  });

  it.each([
    ['polar-128-105', { decoder: 'chase' }, /needs a BCH code/],
    ['bch-127-113', { decoder: 'scl' }, /needs a polar code/],
    ['bch-127-113', { n: 64 }, /nearest valid value is 128/],
  ])('does not fit %s with %j', (id, fields, message) => {
    expect(() => checkRunFits(parseRunSpec(fields), builtinCode(id))).toThrow(message);
  });
});

it("has a run that fits its code for each of the paper's curves", () => {
  const runs = PAPER_FIGURES.flatMap((figure) => figure.runs);
  expect(runs.map(({ publishedId }) => publishedId).sort()).toEqual(
    PUBLISHED_CURVES.map(({ id }) => id).sort(),
  );
  for (const { spec } of runs) checkRunFits(spec, builtinCode(spec.code));
});

describe('gain', () => {
  const curve = [
    { snrDb: 7, bler: 1e-6 },
    { snrDb: 5, bler: 1e-2 },
    { snrDb: 6, bler: 1e-4 },
    { snrDb: 8, bler: 1e-7, low: 0 },
  ];

  it('interpolates in log BLER, and neither extrapolates nor reads an upper bound', () => {
    expect([1e-2, 1e-5, 0.1, 5e-7].map((bler) => snrAtBler(curve, bler))).toEqual([
      5,
      expect.closeTo(6.5),
      null,
      null,
    ]);
  });

  it('is positive for the curve that needs less', () => {
    const worse = curve.map((point) => ({ ...point, snrDb: point.snrDb + 0.4 }));
    expect(gainDb(curve, worse, 3e-5)).toBeCloseTo(0.4);
    expect(gainDb(curve, [], 3e-5)).toBeNull();
  });
});
