import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import type { Cell } from '#core/cell-library';
import { InputError } from '#core/input-error';
import { libraryNotes } from '#core/library-notes';
import { builtinLibrary } from '#flow/technology/builtin';
import { fitCells } from '#flow/technology/fit-cells';
import { importLiberty, readLibertyCells } from '#flow/technology/import-liberty';
import { expressionOf, truthTable } from '#flow/technology/liberty-function';
import { parseLiberty } from '#flow/technology/liberty-syntax';
import { lookUp } from '#flow/technology/table';
import { writeLiberty } from '#flow/technology/write-liberty';
import builtinTable from '../../flow/technology/builtin-cells.json';
import { referenceLiberty } from '../../harness/reference-libraries';
import { FLIP_FLOP, GATES, libraryText, load } from '../support/liberty';
import { checkProperty } from '../support/property';

const fromPaths = (paths: string[]) => paths.map((name) => ({ name, bytes: readFileSync(name) }));

describe('reading', () => {
  it('honours units and the order of the axes', async () => {
    const { cells } = await load([libraryText()]);
    const nand = cells.find(({ name }) => name === 'NAND');
    expect(nand).toMatchObject({
      truthTable: '1110',
      leakageNw: 3000,
      energyFj: 2,
      inputs: [{ capacitanceFf: 10 }, { capacitanceFf: 10 }],
    });
    const [rise] = nand?.arcs[0].delayPs ?? [];
    expect(rise && [lookUp(rise, 100, 50), lookUp(rise, 300, 10), lookUp(rise, 200, 90)]).toEqual([
      500, 200, 950,
    ]);
    expect(cells.at(-1)).toMatchObject({
      truthTable: '10',
      inputs: [{ name: 'D' }, { name: 'C' }],
      flipFlop: { clockEnergyFj: 40 },
    });
  });

  it.each<[string, (text: string) => (string | Uint8Array)[]]>([
    ['a byte-order mark', (text) => [`\ufeff${text}`]],
    ['UTF-16', (text) => [Buffer.from(`\ufeff${text}`, 'utf16le')]],
    ['CRLF', (text) => [text.replaceAll('\n', '\r\n')]],
    ['CR', (text) => [text.replaceAll('\n', '\r')]],
    ['CR and LF mixed', (text) => [text.replace('cell (INV)', '// The inverter\rcell (INV)')]],
    ['blanks and CRLF after a backslash', (text) => [text.replaceAll('\\\n', '\\ \t\r\n')]],
    ['big-endian UTF-16 without a mark', (text) => [Buffer.from(text, 'utf16le').swap16()]],
    ['Latin-1', (text) => [Buffer.from(`/* © 25 °C */\u00a0${text}`, 'latin1')]],
    ['a form feed and a closing Ctrl-Z', (text) => [`\f${text}\x1a`]],
    ['two marked files joined', () => [`\ufeff${libraryText([FLIP_FLOP])}\ufeff${libraryText(GATES)}`]],
    ['the same file twice', (text) => [text, text]],
    ['gzip', (text) => [gzipSync(text)]],
    ['line comments', (text) => [text.replace('cell (INV)', '// cell (OLD) {\ncell (INV)')]],
    ['two files', () => [libraryText([FLIP_FLOP]), libraryText(GATES)]],
  ])('gives the same library with %s', async (_, variant) => {
    expect(await load(variant(libraryText()))).toEqual(await load([libraryText()]));
  });

  it.each<[string | Uint8Array, RegExp]>([
    [libraryText(GATES), /no usable flip-flop/],
    [libraryText([FLIP_FLOP]), /no usable inverter, no buffer, no two-input NAND/],
    [libraryText().replace('area : 2', 'area 2'), /file0.lib, line 6: expected ":" or "\(" after "area"/],
    [libraryText().replace('area : 2', 'area : two'), /line 6: area .* "two", which is not a number/],
    [libraryText().replace('0.5, 0.6', '0.5'), /line 8: cell_rise has 3 values where its indices need 4/],
    [libraryText().replace("A'", 'A +'), /line 7: the function "A \+" is not a Boolean expression/],
    [libraryText().replace('1ns', '1 fortnight'), /line 2: time_unit "1fortnight" is not a known unit/],
    [libraryText().slice(0, -3), /line 2: the file ends inside this library group/],
    [gzipSync(libraryText()).subarray(0, 90), /damaged or truncated gzip/],
    ['', /not a Liberty file/],
    ['a(){'.repeat(99), /nested too deeply/],
  ])('refuses bad library %#', async (content, message) => {
    await expect(load([content])).rejects.toThrow(message);
  });

  it('refuses mixed corners, and an exclusion that matches nothing or too much', async () => {
    await expect(load([libraryText(), libraryText(GATES, 1)])).rejects.toThrow('files of one corner');
    await expect(load([libraryText()], ['NOR*'])).rejects.toThrow('No cell of the library matches "NOR*"');
    await expect(load([libraryText()], ['?AN*'])).rejects.toThrow(
      /no usable two-input NAND.*cells not to use/,
    );
  });

  it('warns of a wire-load model, which changes no figure', async () => {
    const library = await load([libraryText().replace('time_unit', 'default_wire_load : "1k"; time_unit')]);
    expect(library).toEqual({ ...(await load([libraryText()])), hasWireLoadModel: true });
    expect(libraryNotes(library)[2]).toContain('wire-load model is not applied');
  });

  it('refuses more than 256 MB unpacked', async () => {
    const megabyte = gzipSync(Buffer.alloc(2 ** 20, ' '));
    await expect(load([Buffer.concat(new Array(257).fill(megabyte))])).rejects.toThrow('256 MB');
  });

  it("keeps the user's text out of the file that Yosys reads", async () => {
    const text = libraryText()
      .replace('cell (INV)', 'cell ("x); shell rm #")')
      .replace('cell (BUF)', 'cell (orbgrand_decoder)');
    const names = [...writeLiberty(await load([text])).matchAll(/^ {2}cell \((.*)\) \{$/gm)].map(
      ([, name]) => name,
    );
    expect(names).toHaveLength(4);
    for (const name of names) expect(name).toMatch(/^(?!orbgrand)\w+$/);
  });

  it('either parses a damaged file or names a line', () => {
    const text = libraryText();
    checkProperty(
      fc.tuple(fc.nat(text.length), fc.nat(30), fc.string({ maxLength: 3 })),
      ([at, cut, insert]) => {
        try {
          expect(parseLiberty(text.slice(0, at) + insert + text.slice(at + cut), 'x.lib')).toHaveLength(1);
        } catch (error) {
          expect(error).toBeInstanceOf(InputError);
          expect(String(error)).toMatch(/x.lib, line \d+: /);
        }
      },
    );
  });
});

describe('functions', () => {
  it('binds inversion, then XOR, AND and OR', () => {
    expect(
      ["A B'", 'A + B C', 'A ^ B * C', '!A | 0', 'Z'].map((text) => truthTable(text, ['A', 'B', 'C'])),
    ).toEqual(['01000100', '01010111', '00000110', '10101010', null]);
  });

  it('writes any truth table as an expression that reads back', () => {
    const tableOf = (inputs: number) =>
      fc.string({ unit: fc.constantFrom('0', '1'), minLength: 2 ** inputs, maxLength: 2 ** inputs });
    checkProperty(fc.integer({ min: 1, max: 6 }).chain(tableOf), (table) => {
      const names = [...'ABCDEF'].slice(0, Math.log2(table.length));
      expect(truthTable(expressionOf(table, names), names)).toBe(table);
    });
  });
});

describe('real libraries', () => {
  it('reads back the built-in library from the file written for Yosys', async () => {
    const essence = (cells: Cell[]) =>
      new Map(cells.map(({ name, areaUm2, truthTable, arcs }) => [name, { areaUm2, truthTable, arcs }]));
    const files = [{ name: 'builtin.lib', bytes: Buffer.from(writeLiberty(builtinLibrary())) }];
    expect(essence((await readLibertyCells({ files, dontUse: [] })).cells)).toEqual(
      essence(builtinLibrary().cells),
    );
  });

  it.skipIf(referenceLiberty('asap7').length === 0)(
    'has a built-in table that the fit gives from ASAP7',
    async () => {
      expect(builtinTable).toMatchObject(await fitCells(fromPaths(referenceLiberty('asap7'))));
    },
  );

  it.skipIf(referenceLiberty('sky130').length === 0)(
    "finds sky130's plain flip-flop and none of its special cells",
    async () => {
      const { id, cells, voltageV, skipped } = await importLiberty({
        name: 'sky130',
        files: fromPaths(referenceLiberty('sky130')),
        dontUse: [],
      });
      // Stored points name their technology by this id, which is a hash of every figure that is kept.
      expect({ id, voltageV, skipped }).toEqual({ id: 'lib-1625e27fe0e8', voltageV: 1.8 });
      expect(cells.filter(({ flipFlop }) => flipFlop).map(({ name }) => name)).toEqual([
        'sky130_fd_sc_hd__dfxtp_1',
      ]);
      expect(cells.at(-1)?.name).toBe('sky130_fd_sc_hd__dlclkp_1');
      expect(cells.map(({ name }) => name).join()).not.toMatch(/lpflow_(lsbuf|inputiso)|ebuf|einv/);
    },
  );
});
