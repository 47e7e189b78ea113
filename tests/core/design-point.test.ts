import fc from 'fast-check';
import { expect, it } from 'vitest';
import { parseDesignPoint, pointKey, rowCount } from '#core/design-point';
import { InputError } from '#core/input-error';
import { parseNumber } from '#core/parse-number';
import { checkProperty } from '../support/property';

function refusal(input: Record<string, unknown>) {
  try {
    parseDesignPoint(input);
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

it("defaults to the paper's point B", () => {
  const point = parseDesignPoint({});
  expect(point).toMatchObject({ n: 128, qMax: 8192, qS: 512, b: 8, qLut: 512, code: 'bch-127-113' });
  expect(rowCount(point)).toBe(44);
});

it('reads numbers as people type them', () => {
  expect(
    ['2^13', ' 1/128 ', '0,75', '0,656', '1e-5', '2**4', '−1.5', '1/2^7'].map((text) =>
      parseNumber(text, 'x'),
    ),
  ).toEqual([8192, 1 / 128, 0.75, 0.656, 1e-5, 16, -1.5, 1 / 128]);
  for (const text of ['', 'ten', '1/0', '0x10', '1.2.3', '2^', '8,192', null, [1]])
    expect(() => parseNumber(text, 'x')).toThrow(InputError);
});

it('treats the same hardware and workload as one point', () => {
  const key = (input: Record<string, unknown>) => pointKey(parseDesignPoint(input));
  expect(key({ rMin: 0.656 })).toBe(key({ rMin: '0,65625', code: 'bch-127-113', operatingSnrDb: 5.75 }));
  expect(key({ qLut: 0 })).toBe(key({ schedule: 'ilwo', qLut: 64, sorterDepth: 3 }));
  expect(key({ rMin: 0.656 })).not.toBe(key({ rMin: 0.66 }));
});

it.each([
  [{ n: 100 }, 'n', 128],
  [{ qS: 500 }, 'qS', 512],
  [{ n: 8, qMax: 256 }, 'qMax', 255],
  [{ b: 1 }, 'b', 2],
  [{ n: 8, rMin: 0.9 }, 'rMin', 0.875],
  [{ qMax: 64, qLut: 65 }, 'qLut', 64],
  [{ n: 64, code: 'bch-127-113' }, 'code', 'bch-63-51'],
  [{ rMin: 0.85, code: 'polar-128-105' }, 'code', 'bch-127-113'],
  [{ code: 'golay' }, 'code', undefined],
  [{ technology: 'x; rm' }, 'technology', undefined],
  [{ qmax: 4 }, 'qmax', undefined],
])('refuses %j', (input, field, nearest) => {
  expect(refusal(input)).toMatchObject({ field, nearest });
});

it('reaches a valid point by following the nearest values, and reads its own output', () => {
  const size = fc.integer({ min: -5, max: 70_000 });
  const inputs = fc.record({
    n: fc.nat(400),
    qMax: size,
    qS: size,
    qLut: size,
    b: fc.nat(20),
    rMin: fc.double({ min: -1, max: 2, noNaN: true }),
  });
  checkProperty(inputs, (start) => {
    let input: Record<string, unknown> = start;
    for (let i = 0; i < 12; i++) {
      const error = refusal(input);
      if (error) input = { ...input, [String(error.field)]: error.nearest };
    }
    const point = parseDesignPoint(input);
    expect(parseDesignPoint({ ...point })).toEqual(point);
  });
});
