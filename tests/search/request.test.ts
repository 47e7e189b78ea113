import { describe, expect, it } from 'vitest';
import { patternStageCount, pointKey, rowCount } from '#core/design-point';
import { promisedPace } from '#core/pace';
import { ARCHITECTURES } from '#core/parameters';
import { parseSearch } from '#core/search/spec';

describe('a search request', () => {
  it.each([
    ['bch-127-113', 128, 14],
    ['polar-128-105', 128, 23],
    ['bch-15-7', 16, 8],
    ['bch-7-4', 8, 3],
    ['parity-4-3', 8, 1],
    ['bch-255-239', 256, 16],
  ])('needs only the code %s', (code, n, rows) => {
    const { spec, candidates } = parseSearch({ code });
    expect(new Set(candidates.map((point) => `${point.n} ${rowCount(point)} ${point.code}`))).toEqual(
      new Set([`${n} ${rows} ${code}`]),
    );
    expect(new Set(candidates.map((point) => point.architecture))).toEqual(new Set(ARCHITECTURES));
    expect(candidates.every(({ qLut, qMax }) => qLut === qMax)).toBe(true);
    expect(candidates.some(({ qMax }) => qMax % 3 === 0)).toBe(true);
    expect(new Set(candidates.map(pointKey)).size).toBe(candidates.length);
    expect(
      Math.max(...candidates.filter((point) => !promisedPace(point).variable).map(patternStageCount)),
    ).toBeLessThanOrEqual(16);
    expect(parseSearch(JSON.parse(JSON.stringify(spec))).spec).toEqual(spec);
  });

  it('reads numbers and lists as people type them, and blanks as defaults', () => {
    const { spec, candidates } = parseSearch({
      code: ' BCH-63-51 ',
      targetBler: '1e-6',
      limits: { areaMm2: '0,05', latencyCycles: '2^4', powerMw: ' ', requiredSnrDb: '-1' },
      objectives: 'powerMw, areaMm2,powerMw',
      budget: '',
      parameters: { qMax: '64..256 x2', qS: '32, 48', n: 128, b: '' },
    });
    expect(spec).toMatchObject({
      code: 'bch-63-51',
      targetBler: 1e-6,
      budget: 20,
      objectives: ['powerMw', 'areaMm2'],
    });
    expect(spec.limits).toEqual({ areaMm2: 0.05, latencyCycles: 16, requiredSnrDb: -1 });
    expect(new Set(candidates.map((point) => `${point.qS} ${rowCount(point)}`))).toEqual(new Set(['32 12']));
  });

  it("takes a user's code from the catalogue", () => {
    const catalogue = { codes: [{ id: 'user-49-24-abc', n: 49, k: 24 }] };
    const [point] = parseSearch({ code: 'user-49-24-abc' }, catalogue).candidates;
    expect([point.n, rowCount(point)]).toEqual([64, 25]);
  });

  it.each([
    [{ code: undefined }, 'code', /Name the code/],
    [{ code: 'bch-127-1000' }, 'code', /There is no code/],
    [{ technology: 'none' }, 'technology', /There is no technology/],
    [{ targetBler: 2 }, 'targetBler', /nearest valid value is 0.1/],
    [{ limits: { areaMm2: 0 } }, 'areaMm2', /above 0/],
    [{ limits: { latencyNs: 'soon' } }, 'latencyNs', /must be a number/],
    [{ limits: { area: 1 } }, 'limits', /Choose from requiredSnrDb/],
    [{ limits: [1] }, 'limits', /must be an object/],
    [{ objectives: [] }, 'objectives', /1 to 4/],
    [{ objectives: [null] }, 'objectives', /not an objective/],
    [{ objectives: 'areaMm2 powerMw latencyNs latencyCycles requiredSnrDb' }, 'objectives', /not 5/],
    [{ budget: 0 }, 'budget', /from 1 to 200/],
    [{ seed: 1.5 }, 'seed', /whole number/],
    [{ budgett: 5 }, 'budgett', /not an option/],
    [{ parameters: { code: 'bch-15-7' } }, 'parameters', /not a parameter to search over/],
    [{ parameters: { b: [] } }, 'b', /empty list/],
    [{ parameters: { qS: 5 } }, 'qS', /must divide/],
    [{ parameters: { n: 64 } }, 'n', /does not fit N = 64/],
    [{ parameters: { rMin: 0.99 } }, 'rMin', /14 parity checks/],
    [{ parameters: { b: '2..16', qMax: '1..5000' } }, 'parameters', /limit/],
  ])('refuses %j', (change, field, message) => {
    expect(() => parseSearch({ code: 'bch-127-113', ...change })).toThrow(
      expect.objectContaining({ name: 'InputError', field, message: expect.stringMatching(message) }),
    );
  });
});
