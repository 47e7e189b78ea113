import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { libraryNotes } from '#core/library-notes';
import { truthTable } from '#flow/technology/liberty-function';
import { attribute, parseLiberty } from '#flow/technology/liberty-syntax';
import { FLIP_FLOP, GATES, gate, input, libraryText, load } from '../support/liberty';
import { checkProperty } from '../support/property';

const SPARE = gate('NOR', '!(A + B)', 'A B');
/** With `cell` on line 6, before all the cells that are needed. */
const withCell = (cell: string) => libraryText([cell, ...GATES, FLIP_FLOP]);

describe('unquoted values', () => {
  const { expression } = fc.letrec<{ expression: string }>((tie) => ({
    expression: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom('A', 'B', 'C', '1'),
      tie('expression').map((inner) => `!(${inner})`),
      tie('expression').map((inner) => `(${inner})'`),
      fc
        .tuple(
          tie('expression'),
          fc.constantFrom('&', ' | ', '^', ' ', ' * ', '+', ' \\\r\n& '),
          tie('expression'),
        )
        .map((parts) => parts.join('')),
    ),
  }));

  it('mean what the quoted expression does, however the statement ends', () => {
    checkProperty(fc.tuple(expression, fc.constantFrom(';', ' ; ', '\n', '\r\n')), ([text, end]) => {
      const [library] = parseLiberty(`library (x) { function : ${text}${end} pin (P) { } }`, 'x.lib');
      const inputs = ['A', 'B', 'C'];
      expect(truthTable(attribute(library, 'function'), inputs)).toBe(truthTable(text, inputs));
      expect(library.groups).toMatchObject([{ kind: 'pin', args: ['P'] }]);
    });
  });

  it('may hold parentheses and colons in an argument', () => {
    const [{ args, groups }] = parseLiberty('library (a:b) { pin (D(0), "E" F) { } }', 'x.lib');
    expect([args, groups[0].args]).toEqual([['a:b'], ['D(0)', 'E', 'F']]);
  });

  it('leave no trace from a latch', async () => {
    const latch = `cell (L) { area : none; latch (S, SN) { data_in : D; enable : (G&D); } ${input('D G')} }`;
    expect(await load([withCell(latch)])).toEqual(await load([libraryText()]));
  });
});

describe('a fault in a cell', () => {
  it.each([
    ['area : 2', 'area 2', /line 6: expected ":" or "\("/],
    ['area : 2', 'area : ; /* } */ note : "}"', /line 6: expected a value/],
    ['area : 2', 'area : [', /line 6: unexpected "\["/],
    ['area : 2', 'area : NaN', /line 6: .*not a number/],
    ['area : 2;', '', /line 6: the cell has no area/],
    ['!(A + B)', '!(A + B', /line 7: .*not a Boolean expression/],
    ['!(A + B)', '!(A + Z)', /line 7: .*not an input/],
    ['related_pin : "A B"', 'related_pin : "A"', /line 7: .*from the pin "B" are missing/],
    ['0.5, 0.6', '0.5', /line 8: cell_rise has 3 values/],
    ['rise_power (scalar)', 'rise_power (lost)', /there is no template "lost"/],
  ])('costs only that cell, and is reported: %s as %s', async (good, bad, cause) => {
    const { skipped, ...library } = await load([withCell(SPARE.replace(good, bad))]);
    expect(library).toEqual(await load([libraryText()]));
    expect(skipped).toEqual({ count: 1, cells: [{ name: 'NOR', fault: expect.stringMatching(cause) }] });
  });

  it('leaves the other cells and their lines as they were, whatever is typed within its braces', () => {
    const others = (text: string) =>
      parseLiberty(text, 'x.lib')[0].groups.filter(({ args }) => args[0] !== 'NOR');
    const clean = others(withCell(SPARE));
    const typed = fc.string({ unit: fc.constantFrom(...'():;,[]!a1 '), minLength: 1, maxLength: 4 });
    const places = fc.integer({ min: SPARE.indexOf('{') + 1, max: SPARE.length - 1 });
    checkProperty(fc.tuple(places, typed), ([at, text]) => {
      expect(others(withCell(SPARE.slice(0, at) + text + SPARE.slice(at)))).toEqual(clean);
    });
  });

  it('is given as the cause when the cell was needed', async () => {
    await expect(load([libraryText().replace('"!D"', '"!D +"')])).rejects.toThrow(
      /no usable flip-flop.*Skipped the cell FF: file0.lib, line \d+: the next_state "!D \+"/,
    );
  });

  it('is not reported for a cell not to use', async () => {
    expect((await load([withCell(SPARE.replace('area : 2', 'area 2'))], ['NOR'])).skipped).toBeUndefined();
  });

  it('includes a second, different definition in one library', async () => {
    const { cells, skipped } = await load([withCell(SPARE + SPARE.replace('area : 2', 'area : 3'))]);
    expect(cells.map(({ name }) => name)).not.toContain('NOR');
    expect(skipped.cells[0].fault).toMatch(/defined again here, and differs in area/);
  });

  it('gives short notes when there are many', async () => {
    const library = await load([
      withCell(Array.from({ length: 300 }, (_, i) => `cell (X${i}) { ? }`).join('\n')),
    ]);
    expect([library.skipped.count, library.skipped.cells.length]).toEqual([300, 200]);
    expect(libraryNotes(library).slice(6)).toEqual([
      expect.stringContaining('X4: file0.lib, line 10'),
      'Skipped 295 more cells with faults.',
    ]);
  });
});

describe('a broken structure', () => {
  const text = withCell(SPARE).trimEnd();
  const expectRefusal = (broken: string) =>
    expect(() => parseLiberty(broken, 'x.lib')).toThrow(/^x.lib, line \d+: /);

  it('is refused wherever the file is cut', () => {
    checkProperty(fc.nat(text.length - 1), (length) => expectRefusal(text.slice(0, length)), 300);
  });

  it('is refused whichever brace or quote is lost, and whichever brace is doubled', () => {
    for (const { index, 0: mark } of text.matchAll(/[{}"]/g)) {
      expectRefusal(text.slice(0, index) + text.slice(index + 1));
      if (mark !== '"') expectRefusal(text.slice(0, index) + mark + text.slice(index));
    }
  });

  it('is refused where the braces match but a cell is out of place', async () => {
    await expect(load([`${withCell(SPARE.slice(0, -1))}}`])).rejects.toThrow(
      /starts inside the cell group of line 6; a "}" is missing/,
    );
    await expect(load([libraryText() + SPARE])).rejects.toThrow('outside any library group');
  });
});

describe('files given together', () => {
  const headed = (cells: string[], header: string, name = 'tiny') =>
    libraryText(cells).replace('library (tiny) {', `library (${name}) { ${header}`);
  const conditions = (temperature: number) =>
    `operating_conditions (a) { temperature : 0; } operating_conditions (b) { temperature : ${temperature}; } default_operating_conditions : b;`;

  it.each([
    ['nom_temperature : -40;', 'nom_temperature : 125;', 'the temperature is -40 °C in the first and 125 °C'],
    [conditions(25), conditions(85), 'the temperature is 25 °C in the first and 85 °C'],
    ['nom_process : 1;', 'nom_process : 1.2;', 'the process factor is 1 in the first and 1.2'],
  ])('are refused as two corners, even with no cell in common: %#', async (first, second, cause) => {
    await expect(load([headed([], ''), headed(GATES, first), headed([FLIP_FLOP], second)])).rejects.toThrow(
      `file1.lib and file2.lib are two corners: ${cause} in the second.`,
    );
  });

  it('are refused where only the names of their libraries give the process', async () => {
    await expect(
      load([headed(GATES, '', 'gates_tt_1v8'), headed([FLIP_FLOP], '', 'seq_ss1p8v')]),
    ).rejects.toThrow('the process is TT in the first and SS in the second');
  });

  it.each([
    ['area : 2', 'area : 3', 'area'],
    ['0.5, 0.6', '0.5, 0.7', 'timing'],
    ['0.003', '0.004', 'power'],
    ['capacitance : 0.01', 'capacitance : 0.02', 'pin capacitance'],
    ['area : 2', 'area : 2; dont_use : true', 'whether it can be used'],
  ])('are refused in either order where a cell has %s and %s', async (from, to, aspect) => {
    const files = [libraryText(), libraryText().replace(from, to)];
    for (const order of [files, files.toReversed()])
      await expect(load(order)).rejects.toThrow(
        new RegExp(`^file0.lib and file1.lib .*"INV", which differs in ${aspect}\\.`),
      );
  });

  it('are refused when joined into one file', async () => {
    await expect(
      load([headed(GATES, 'nom_temperature : 0;', 'cold') + headed(GATES, 'nom_temperature : 99;', 'hot')]),
    ).rejects.toThrow('The libraries "cold" and "hot" in file0.lib are two corners');
  });

  it('may repeat a cell, and spell or omit a condition as they like', async () => {
    const files = [
      headed(GATES, 'nom_temperature : 25;'),
      headed(GATES, 'nom_temperature : 25.0;'),
      headed([FLIP_FLOP], ''),
    ];
    expect(await load(files)).toEqual(await load([libraryText()]));
  });
});
