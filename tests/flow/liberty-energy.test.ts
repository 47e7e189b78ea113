// The test libraries are at 2 V, and each of their outputs takes 2 fJ a transition unless it says otherwise.
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { clockGateOf, flipFlopOf, tiesOf } from '#core/cell-library';
import { libraryNotes } from '#core/library-notes';
import { gatingFiles } from '#flow/synthesis/clock-gating';
import { referenceLiberty } from '../../harness/reference-libraries';
import { clockGate, FLIP_FLOP, flipFlop, GATES, input, libraryText, load, output } from '../support/liberty';

const PIN_FJ = 40;
const power = (riseFj: number, fallFj: number, when = '') =>
  `internal_power () { ${when && `when : "${when}";`} rise_power (scalar) { values ("${riseFj / 1000}"); } fall_power (scalar) { values ("${fallFj / 1000}"); } }`;
const withCells = (...cells: string[]) => load([libraryText([...GATES, ...cells])]);

it("counts a flip-flop's second output, which switches though it drives nothing", async () => {
  const outputs = output('S', 'C', 'Q') + output('SN', 'C', 'QN');
  expect(flipFlopOf(await withCells(flipFlop('next_state : D;', input('D'), { outputs }))).energyFj).toBe(4);
});

it("counts an input's own energy in the states in which it has any", async () => {
  const select = input('S', power(6, 10, 'A B + !A !B'));
  const mux = `cell (MUX) { area : 4; ${input('A B', power(1, 2))} ${select} ${output('S A + !S B', 'A B S')} }`;
  const { cells } = await withCells(FLIP_FLOP, mux);
  expect(cells.find(({ name }) => name === 'MUX')?.inputs.map(({ energyFj }) => energyFj)).toEqual([
    1.5, 1.5, 4,
  ]);
});

it("takes a clock pin's energy from the states that keep the output, and not from their placeholders", async () => {
  const states = [power(1, 3, 'D Y'), power(1, 3, '!D !Y'), power(0, 9, 'D !Y'), power(0, 9, '!D Y')];
  const data = input('D', power(0.1, 0.1, 'C') + power(4, 6, '!C'));
  const cell = flipFlopOf(
    await withCells(flipFlop('next_state : D;', data).replace(input('C'), input('C', states.join(' ')))),
  );
  expect(cell.flipFlop?.clockEnergyFj).toBe(PIN_FJ + 4);
  // The output's table holds the rising edge of a cycle that changes it, which the clock's energy has already.
  expect([cell.inputs[0].energyFj, cell.energyFj]).toEqual([5, 2 - 1]);
});

it("leaves an output's table of zeros out of the mean", async () => {
  const cell = `cell (AND) { area : 4; ${input('A B')} ${output('A B', 'A B', 'Y', power(0, 3))} }`;
  const { cells } = await withCells(FLIP_FLOP, cell);
  expect(cells.find(({ name }) => name === 'AND')?.energyFj).toBe((3 + (1 + 3) / 2) / 2);
});

describe('a clock gate', () => {
  it('is the smallest, has its test pin tied low, and is taken though it is marked dont_use', async () => {
    const library = await withCells(
      FLIP_FLOP,
      clockGate('LARGE', 9),
      clockGate('SMALL', 6, 'dont_use : true;'),
    );
    const gate = clockGateOf(library);
    expect(gate).toMatchObject({ name: 'SMALL', inputs: [{ name: 'E' }, { name: 'CK' }], output: 'GCK' });
    expect(gate && tiesOf(gate)).toEqual([{ pin: 'TE', value: 0 }]);
    expect(gate?.clockGate?.setupPs).toBe(150);
    expect(libraryNotes(library)).toContain('The clock gate is SMALL, with TE tied to 0.');
  });

  it.each([
    ['for falling edges', (text: string) => text.replace('latch_posedge', 'latch_negedge'), 0],
    ['whose pins are not marked', (text: string) => text.replace('clock_gate_enable_pin : true;', ''), 1],
  ])('is left out if it is one %s', async (_, change, faults) => {
    const library = await withCells(FLIP_FLOP, change(clockGate('CG', 6)));
    expect([clockGateOf(library), library.skipped?.count ?? 0]).toEqual([undefined, faults]);
  });

  it("keeps the user's names out of the rules that Yosys reads", async () => {
    const library = await withCells(FLIP_FLOP, clockGate('"C;G"', 6).replaceAll('TE', 'T.x[0]'));
    expect(Object.values(gatingFiles(library)).join()).toMatch(/_C_G gate \(.*\.\\T0 \(1'b0\)/);
  });

  it.skipIf(referenceLiberty('sg13g2').length === 0)('is found in SG13G2', async () => {
    const library = await load(referenceLiberty('sg13g2').map((name) => readFileSync(name)));
    expect(clockGateOf(library)?.name).toBe('sg13g2_lgcp_1');
  });
});
