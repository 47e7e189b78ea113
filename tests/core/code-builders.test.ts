import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { buildCode } from '#core/codes/build-code';
import { builtinCode, codeStructure } from '#core/codes/catalogue';
import { CODE_FAMILIES } from '#core/codes/code-families';
import { echelonForm, generatorMatrix, isCodeword } from '#core/codes/linear-code';
import { PAPER_POLAR } from '#core/codes/polar';
import { polar5gSpec } from '#core/codes/polar-5g';
import { smallestDecoder } from '#core/codes/smallest-decoder';
import { parseDesignPoint } from '#core/design-point';
import { checkProperty } from '../support/property';
import { hasReferenceFiles, referenceFile } from '../support/reference-files';

const forms = fc.oneof(
  fc.record({
    family: fc.constantFrom('bch', 'ebch'),
    m: fc.integer({ min: 3, max: 8 }),
    t: fc.integer({ min: 1, max: 3 }),
  }),
  fc.record({
    family: fc.constant('crc'),
    n: fc.integer({ min: 17, max: 256 }),
    polynomial: fc.integer({ min: 1, max: 0xffff }).map((half) => `0x${(2 * half + 1).toString(16)}`),
  }),
  fc.record({
    family: fc.constant('polar'),
    n: fc.constantFrom(64, 128),
    k: fc.integer({ min: 1, max: 40 }),
    crc: fc.constantFrom('none', 'crc6', 'crc11', 'crc24c'),
  }),
  fc.record({
    family: fc.constant('random'),
    n: fc.integer({ min: 9, max: 99 }),
    k: fc.integer({ min: 1, max: 8 }),
    seed: fc.nat(),
  }),
);

describe('a built code', () => {
  it('has full rank and is fixed by its id', () => {
    checkProperty(forms, (form) => {
      const code = buildCode(form);
      expect(echelonForm(code.parityCheck).rows).toHaveLength(code.n - code.k);
      expect(code).toMatchObject({ n: form.n ?? code.n, k: form.k ?? code.k });
      expect(builtinCode(code.id)).toEqual(code);
    });
  });

  it('fits its smallest decoder and no smaller one', () => {
    checkProperty(forms, (form) => {
      const code = buildCode(form);
      const { n, rMin } = smallestDecoder(code);
      expect(parseDesignPoint({ n, rMin, code: code.id })).toMatchObject({ n, rMin });
      expect(() => parseDesignPoint({ n, rMin: rMin + 1 / n, code: code.id })).toThrow(/rows/);
      expect(() => parseDesignPoint({ n: n / 2, code: code.id })).toThrow(/does not fit|power of two/);
    });
  });

  it("comes from each form's examples", () => {
    const ids = CODE_FAMILIES.map(
      ({ family, fields }) =>
        buildCode({ family, ...Object.fromEntries(fields.map(({ key, example }) => [key, example])) }).id,
    );
    expect(ids).toEqual(['bch-63-51', 'ebch-64-51', 'crc-64-53-e21', 'polar-64-46', 'random-64-52-1']);
  });

  it('has distance 6 as eBCH(16,7)', () => {
    let words = [new Array(16).fill(0)];
    for (const row of generatorMatrix(builtinCode('ebch-16-7'))) {
      words = words.flatMap((word) => [word, word.map((bit, j) => bit ^ row[j])]);
    }
    expect(Math.min(...words.slice(1).map((word) => word.filter(Boolean).length))).toBe(6);
  });

  it('accepts the check value of CRC-16/XMODEM', () => {
    const bytes = [...Buffer.from('123456789'), 0x31, 0xc3];
    const word = bytes.flatMap((byte) => [...byte.toString(2).padStart(8, '0')].map(Number));
    const code = buildCode({ family: 'crc', n: 88, polynomial: 'X¹⁶ + x^12 + x^{5} + 1' });
    expect([isCodeword(code, word), isCodeword(code, word.with(3, 1 - word[3]))]).toEqual([true, false]);
  });

  it('keeps the draw that stored results refer to', () => {
    expect(builtinCode('random-12-9-1').parityCheck.map((row) => row.join(''))).toMatchInlineSnapshot(`
      [
        "110101010100",
        "001011000010",
        "011111101001",
      ]
    `);
    expect(builtinCode('random-12-9-2').parityCheck).not.toEqual(builtinCode('random-12-9-1').parityCheck);
  });

  it('tells its structure', () => {
    expect(codeStructure('polar-128-105')).toEqual({ family: 'polar', spec: PAPER_POLAR });
    expect(codeStructure('ebch-64-45')).toEqual({ family: 'bch', m: 6, t: 3, extended: true });
    expect(codeStructure('hamming-15-11')).toEqual({ family: 'bch', m: 4, t: 1, extended: false });
    expect(['random-63-51-1', 'bch-63-52'].map(codeStructure)).toEqual([undefined, undefined]);
  });

  it.skipIf(!hasReferenceFiles)('freezes positions in the order of TS 38.212', () => {
    const lines = readFileSync(referenceFile('codes', 'polar_5G.csv'), 'utf8').trim().split('\n');
    const order = lines.map((line) => Number(line.split(';')[1])).filter((position) => position < 256);
    for (let k = 1; k < 256; k++) {
      expect(new Set(polar5gSpec(256, k, 'none').frozen)).toEqual(new Set(order.slice(0, 256 - k)));
    }
  });
});

it.each([
  [{ family: 'golay' }, 'family'],
  [{ family: 'bch', m: 9, t: 1 }, 'm'],
  [{ family: 'bch', m: 4, t: 8 }, 't'],
  [{ family: 'bch', m: 4 }, 't'],
  [{ family: 'bch', m: 4, t: 1, k: 11 }, 'k'],
  [{ family: 'crc', n: 11, polynomial: '0xe21' }, 'n'],
  [{ family: 'crc', n: 64, polynomial: '0x8810' }, 'polynomial'],
  [{ family: 'crc', n: 64, polynomial: '1' }, 'polynomial'],
  [{ family: 'crc', n: 64, polynomial: 'x^3 + x^3 + 1' }, 'polynomial'],
  [{ family: 'polar', n: 100, k: 50 }, 'n'],
  [{ family: 'polar', n: 64, k: 54 }, 'k'],
  [{ family: 'polar', n: 8, k: 1 }, 'crc'],
  [{ family: 'polar', n: 64, k: 8, crc: 'constructor' }, 'crc'],
  [{ family: 'random', n: 64, k: 0 }, 'k'],
  [{ family: 'random', n: 64, k: 64 }, 'k'],
  [{ family: 'random', n: 257, k: 64 }, 'n'],
])('refuses %j at %s', (form, field) => {
  expect(() => buildCode(form)).toThrow(expect.objectContaining({ name: 'InputError', field }));
});

it.each([
  'polar-128-105-crc11',
  'crc-64-52-e21',
  'crc-64-53',
  'random-8-4',
  'random-8-4-01',
  'bch-15-7-1',
  'parity-1-1',
])('has no second or wrong id such as %s', (id) => {
  expect(builtinCode(id)).toBeUndefined();
});
