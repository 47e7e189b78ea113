import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { pointKey } from '#core/design-point';
import { InputError } from '#core/input-error';
import { PARAMETERS } from '#core/parameters';
import { expandGrid, expandGrids } from '#core/sweeps/grid';
import { readSweepFile } from '#core/sweeps/sweep-file';
import { parseNumberList, parseValueList } from '#core/sweeps/value-list';
import { checkProperty } from '../support/property';

describe('lists and ranges', () => {
  it.each([
    ['qMax', '64..1024 x2', [64, 128, 256, 512, 1024]],
    ['qMax', '2^6 .. 2**8 × 2', [64, 128, 256]],
    ['qMax', '64..1000*4', [64, 256]],
    ['qMax', '64,128, 256;512 2^10', [64, 128, 256, 512, 1024]],
    ['qMax', '[64, 64, 128,]', [64, 128]],
    ['qMax', ['8..10', 9, '2^13'], [8, 9, 10, 8192]],
    ['qLut', '0..512 +256', [0, 256, 512]],
    ['qLut', '0..512 step 256', [0, 256, 512]],
    ['b', '4..8', [4, 5, 6, 7, 8]],
    ['b', '4..6, 8', [4, 5, 6, 8]],
    ['n', '16..64', [16, 32, 64]],
    ['rMin', '0,75', [0.75]],
    ['rMin', '0,5; 0,75', [0.5, 0.75]],
    ['rMin', '0,5, 0,75', [0.5, 0.75]],
    ['rMin', '0.5,0.75', [0.5, 0.75]],
    ['rMin', '1/128,3/4', [1 / 128, 0.75]],
    ['rMin', '0,6..0,8 +0,1', [0.6, 0.7, 0.8]],
    ['targetBler', '1e-7..1e-5 x10', [1e-7, 1e-6, 1e-5]],
    ['targetBler', '1e-5,1e-6', [1e-5, 1e-6]],
    ['operatingSnrDb', 'auto, -1..1', [null, -1, 0, 1]],
    ['schedule', 'LWO, la-ilwo', ['lwo', 'la-ilwo']],
    ['b', '  ', []],
  ])('%s: %j', (key, input, values) => expect(parseValueList(key, input)).toEqual(values));

  it.each([
    ['n', '32, 100', /power of two.*128/],
    ['b', '8..4', /backwards/],
    ['b', '4..20', /from 2 to 16/],
    ['qMax', '1..9 +0', /step above 0/],
    ['qMax', '1..9 x1', /factor above 1/],
    ['qMax', '1..65536', /limit is 10000/],
    ['qMax', '8,192', /ambiguous/],
    ['qMax', '1,024', /ambiguous/],
    ['rMin', '0.5..0.75', /needs a step/],
    ['operatingSnrDb', '5,6', /ambiguous; write 5.6 or 5, 6/],
    ['qmax', '64', /not a parameter/],
  ])('refuses %s: %j', (key, input, message) => expect(() => parseValueList(key, input)).toThrow(message));

  it('reads back any list that it is given', () => {
    const list = fc.uniqueArray(fc.integer({ min: 1, max: 65_536 }), { minLength: 1 });
    checkProperty(fc.tuple(list, fc.constantFrom(', ', ' ', ';', ' ; ', '\n')), ([values, separator]) => {
      expect(parseValueList('qMax', values.join(separator))).toEqual(values);
      expect(parseNumberList(values.join(separator), 'list')).toEqual(values);
    });
  });

  it('answers any text with values or an InputError', () => {
    const text = fc
      .array(fc.constantFrom(...'0123456789.,;x+*^/e- ', '..', 'step'))
      .map((parts) => parts.join(''));
    const check = ([{ key }, input]) => {
      try {
        expect(parseValueList(key, input).some(Number.isNaN)).toBe(false);
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
      }
    };
    checkProperty(fc.tuple(fc.constantFrom(...PARAMETERS), text), check, 3000);
  });
});

describe('grids', () => {
  it('skips invalid combinations and says why', () => {
    const { points, skipped } = expandGrid({ n: 32, qMax: [64, 96], qS: [32, 64] });
    expect(points.map(({ qMax, qS }) => `${qMax}/${qS}`)).toEqual(['64/32', '64/64', '96/32']);
    expect(skipped).toMatchObject([{ values: { qMax: 96, qS: 64 }, field: 'qS', nearest: 48 }]);
  });

  it('gives its points in the same order whatever the order of the keys', () => {
    expect(expandGrid({ b: [4, 6], n: [8, 16] })).toEqual(expandGrid({ n: [8, 16], b: [4, 6] }));
  });

  it('counts combinations that are the same hardware once', () => {
    expect(expandGrid({ rMin: [0.656, 0.65625] })).toMatchObject({
      points: [{ rMin: 0.65625 }],
      duplicateCount: 1,
    });
  });

  it('refuses what is never valid, an empty list, and more than 10,000 points', () => {
    expect(() => expandGrid({ code: ['auto', 'nonesuch'] })).toThrow(/no code "nonesuch"/);
    expect(() => expandGrid({ n: [] })).toThrow(/empty list/);
    expect(() => expandGrid({ qMax: '1..1001', b: '2..11' })).toThrow(/10010 points/);
    expect(() => expandGrids([{ qMax: 64, qS: 48 }])).toThrow(/must divide/);
  });

  it('accounts for every combination', () => {
    const some = (...values) => fc.subarray(values, { minLength: 1 });
    const grids = fc.record({
      n: some(8, 16),
      qMax: some(6, 64, 300),
      qS: some(2, 3, 64),
      rMin: some(0.5, 0.51, 0.95),
    });
    checkProperty(grids, (input) => {
      const { points, skipped, duplicateCount } = expandGrid(input);
      expect(points.length + skipped.length + duplicateCount).toBe(
        Object.values(input).reduce((size, list) => size * list.length, 1),
      );
      expect(new Set(points.map(pointKey)).size).toBe(points.length);
    });
  });
});

describe('sweep files', () => {
  const yaml = '# Sizes\nname: Größe\nparameters:\n  n: 32\n  qMax: 64..256 x2\n  b: [4, 6]\n';
  const request = {
    name: 'Größe',
    parameters: { n: 32, qMax: '64..256 x2', b: [4, 6] },
    synthesisOnly: false,
  };
  const read = (text) => readSweepFile(Buffer.from(text), 'studies/widths.yaml');

  it.each([
    ['YAML', Buffer.from(yaml)],
    ['JSON with tabs', Buffer.from(JSON.stringify(request, null, '\t'))],
    ['a byte-order mark and CRLF', Buffer.from(`\uFEFF${yaml.replaceAll('\n', '\r\n')}`)],
    ['UTF-16', Buffer.from(`\uFEFF${yaml}`, 'utf16le')],
    ['no-break spaces', Buffer.from(yaml.replaceAll(' ', '\u00a0'))],
  ])('reads %s', (_, bytes) => expect(readSweepFile(bytes, 'x')).toEqual(request));

  it("takes the file's name, and keeps a name that looks like a number", () => {
    expect(read('parameters: {}').name).toBe('widths');
    expect(read('name: 1.10\nparameters: {}').name).toBe('1.10');
  });

  it.each([
    ['', /needs `parameters`/],
    ['parameters:\n  n: 8\n  n: 16', /unique at line 3/],
    ['{"parameters": {"n": [8', /line 1/],
    ['parameters: {}\nsynthesis: true', /Unrecognized key: "synthesis"/],
    ['parameters: { n: .inf }', /parameters must give/],
    [Buffer.from(yaml, 'latin1'), /Line 2 is not UTF-8/],
  ])('refuses %j', (text, message) => expect(() => read(text)).toThrow(message));
});
