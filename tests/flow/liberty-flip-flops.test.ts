import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { flipFlopOf, tiesOf } from '#core/cell-library';
import { libraryNotes } from '#core/library-notes';
import { mappingFiles } from '#flow/synthesis/scripts';
import { readLibertyCells } from '#flow/technology/import-liberty';
import { referenceLiberty } from '../../harness/reference-libraries';
import { FULL_FLIP_FLOP, flipFlop, GATES, input, libraryText, load, output } from '../support/liberty';

const withGates = (...cells: string[]) => load([libraryText([...GATES, ...cells])]);
const chosen = async (...cells: string[]) => flipFlopOf(await withGates(...cells));
/** The data pin, then the ties: `D RN=1`. */
const wiring = (cell) =>
  [cell.inputs[0].name, ...tiesOf(cell).map(({ pin, value }) => `${pin}=${value}`)].join(' ');

describe('ties', () => {
  it.each([
    ['next_state : "D"; clear : "!R";', 'D R', 'D R=1'],
    ['next_state : "D"; clear : "RESET_B";', 'D RESET_B', 'D RESET_B=0'],
    ['next_state : "D"; preset : "P\'";', 'P D', 'D P=1'],
    ['next_state : D; clear : (!R); preset : (P & R);', 'D R P', 'D R=1 P=0'],
    ['next_state : "D & !R";', 'R D', 'D R=0'],
    ['next_state : "D | !P";', 'P D', 'D P=1'],
    ['next_state : "(D & E) | (S & !E)";', 'E D', 'D E=1'],
    ['next_state : "(D & !E) | (Y & E)";', 'E D', 'D E=0'],
    ['next_state : "(M & T) | (!M & D)";', 'M T D', 'D M=0 T=0'],
    ['next_state : "(!D * !M) + (!D * !T) + (M * !T)";', 'M T D', 'D M=0 T=0'],
  ])('of %s', async (behaviour, pins, expected) => {
    expect(wiring(await chosen(flipFlop(behaviour, input(pins))))).toBe(expected);
  });

  it.each([
    ['nextstate_type', input('T', 'nextstate_type : scan_in;') + input('M D')],
    ['a test cell', `${input('T M D')} test_cell () { ${input('T', 'signal_type : test_scan_in;')} }`],
  ])('leave out the scan input that %s marks, with an active-low scan enable', async (_, pins) => {
    expect(wiring(await chosen(flipFlop('next_state : "(!M & T) | (M & D)";', pins)))).toBe('D T=0 M=1');
  });

  it('hold for any polarity and order of the pins', async () => {
    const pins = ['D', 'T', 'M', 'E', 'R', 'P'];
    const cases = fc.tuple(
      fc.shuffledSubarray(pins, { minLength: pins.length }),
      fc.tuple(fc.boolean(), fc.boolean(), fc.boolean()),
    );
    const property = fc.asyncProperty(cases, async ([order, activeLow]) => {
      const [enable, reset, set] = ['E', 'R', 'P'].map((pin, i) => (activeLow[i] ? `(!${pin})` : pin));
      const behaviour = `next_state : "M T + !M (${enable} D + !${enable} S)"; clear : "${reset}"; preset : "${set}";`;
      const cell = await chosen(flipFlop(behaviour, input(order.join(' '))));
      const [E, R, P] = [!activeLow[0], activeLow[1], activeLow[2]].map(Number);
      const marked = Object.fromEntries(tiesOf(cell).map(({ pin, value }) => [pin, value]));
      expect(marked).toEqual({ T: 0, M: 0, E, R, P });
    });
    await fc.assert(property, { seed: 20, numRuns: 25 });
  });

  it.each([
    ['a J-K flip-flop', flipFlop('next_state : "(J & SN) | (!K & S)";', input('J K'))],
    ['a pin that no function names', flipFlop('next_state : "D";', input('D SLEEP'))],
    ['a set and a reset on one pin', flipFlop('next_state : "D"; clear : "R"; preset : "!R";', input('D R'))],
    ['a second clock', flipFlop('next_state : "D"; clocked_on_also : "!C";', input('D'))],
    ['a falling edge', FULL_FLIP_FLOP.replace('clocked_on : "C"', 'clocked_on : "!C"')],
  ])('cannot make a plain flip-flop of %s', async (_, cell) => {
    await expect(withGates(cell)).rejects.toThrow(/no usable flip-flop.*such as "FF" do not serve/);
  });

  it('leave the figures of a plain flip-flop, whatever the cell does in the states that they rule out', async () => {
    const scalars = (kinds: string[], value: number) =>
      kinds.map((kind) => `${kind} (scalar) { values ("${value}"); }`).join(' ');
    const delays = scalars(['cell_rise', 'cell_fall', 'rise_transition', 'fall_transition'], 9);
    const power = (head: string, value: number) =>
      `internal_power () { ${head} ${scalars(['power'], value)} }`;
    const setup = (head: string, value: number) =>
      `timing () { related_pin : C; timing_type : setup_rising; ${head} ${scalars(['rise_constraint'], value)} }`;
    const leakage = (head: string, value: number) => `leakage_power () { ${head} value : ${value}; }`;
    const plain = flipFlop(
      'next_state : "D";',
      input('D', setup('', 0.05) + power('', 0.002)) + leakage('', 4),
    ).replace(input('C'), input('C', power('', 0.004)));
    const [normal, reset, scan] = ['R & !M & D', '!R', 'M & Y'].map((when) => `when : "${when}";`);
    const outputs = output(
      'S',
      'C',
      'Y',
      `timing () { related_pin : C; ${scan} ${delays} } timing () { related_pin : R; ${delays} }
       ${power('related_pin : R;', 9)} ${power(`related_pin : C; ${scan}`, 9)}`,
    );
    const tied = flipFlop(
      'next_state : "M T + !M D"; clear : "!R";',
      input('D', setup(normal, 0.05) + setup(scan, 9) + power(normal, 0.002) + power(reset, 9)) +
        input('M T R', setup('', 9) + power('', 9)) +
        leakage(normal, 4) +
        leakage(reset, 9),
      { outputs },
    ).replace(input('C'), input('C', power('when : "R & !M";', 0.004) + power(reset, 9)));
    const [expected, cell] = [await chosen(plain), await chosen(tied)];
    expect(expected).toMatchObject({
      leakageNw: 4000,
      energyFj: 2,
      inputs: [{ energyFj: 2 }, { energyFj: 0 }],
      flipFlop: { setupPs: 50, clockEnergyFj: 48 },
    });
    expect(cell).toEqual({ ...expected, flipFlop: { ...expected.flipFlop, ties: tiesOf(cell) } });
    expect(wiring(cell)).toBe('D M=0 T=0 R=1');
  });

  it("keep the user's pin names out of the files that Yosys reads", async () => {
    const library = await withGates(flipFlop('next_state : "D"; clear : "R.x[0]";', input('D R.x[0]')));
    expect(wiring(flipFlopOf(library))).toBe('I0 T0=0');
    expect(JSON.stringify(mappingFiles(library))).not.toContain('R.x');
  });

  it('are told to the user', async () => {
    expect(
      libraryNotes(await withGates(flipFlop('next_state : D; clear : !R; preset : P;', input('D R P')))),
    ).toEqual([
      'Registers use the flip-flop FF, with R tied to 1 and P tied to 0.',
      expect.stringContaining('no usable clock gate'),
    ]);
  });

  it.skipIf(referenceLiberty('sky130').length === 0)("are found for each of sky130's kinds", async () => {
    const files = referenceLiberty('sky130').map((name) => ({ name, bytes: readFileSync(name) }));
    const { cells } = await readLibertyCells({ files, dontUse: [] });
    const flipFlops = cells.filter((cell) => cell.flipFlop);
    expect(
      Object.fromEntries(flipFlops.map((cell) => [cell.name.split('__')[1], wiring(cell)])),
    ).toMatchObject({
      dfrtp_1: 'D RESET_B=1',
      dfstp_1: 'D SET_B=1',
      edfxtp_1: 'D DE=1',
      sedfxtp_1: 'D DE=1 SCD=0 SCE=0',
      sdfbbp_1: 'D RESET_B=1 SCD=0 SCE=0 SET_B=1',
    });
  });
});

describe('the flip-flop that is kept', () => {
  const cell = (name: string, area: number, state: string, resets = '') =>
    flipFlop(`next_state : D; ${resets && `clear : "${resets}";`}`, input(`D ${resets}`.trim()), {
      name,
      area,
      outputs: output(state, 'C'),
    });

  it.each([
    ['has a true output at equal area', [cell('A', 9, 'SN'), cell('B', 9, 'S')], 'B'],
    ['inverts where that is smaller', [cell('A', 9, 'S'), cell('B', 8, 'SN')], 'B'],
    ['has no ties if any has none', [cell('A', 8, 'S', 'R'), cell('B', 9, 'S')], 'B'],
    ['is else the smallest', [cell('A', 9, 'S', 'R'), cell('B', 8, 'S', 'R P')], 'B'],
    ['has the fewest ties at equal area', [cell('A', 9, 'S', 'R P'), cell('B', 9, 'S', 'R')], 'B'],
  ])('%s', async (_, cells, name) => {
    expect((await chosen(...cells)).name).toBe(name);
  });

  it('gives its output, and not the scan output that is gated or marked', async () => {
    const outputs =
      output('S & M', 'C', 'GATED') +
      output('S', 'C', 'MARKED', 'signal_type : test_scan_out;') +
      output('S', 'C', 'Q');
    expect((await chosen(flipFlop('next_state : "M T + !M D";', input('D M T'), { outputs }))).output).toBe(
      'Q',
    );
  });
});
