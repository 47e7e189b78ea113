import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { parseDesignPoint } from '#core/design-point';
import { pointSteps } from '../../harness/point-steps';
import { referenceLiberty } from '../../harness/reference-libraries';
import { checkPoint, loadReference, misses } from '../../harness/validation/check-point';
import { flattened } from '../../harness/validation/flat-netlist';
import { simulateGates } from '../../harness/validation/gate-simulation';
import { VALIDATION_POINTS } from '../../harness/validation/points';
import { scratchFolder, testContext } from '../support/flow-context';
import { FULL_FLIP_FLOP, GATES, libraryText } from '../support/liberty';

const context = testContext();
const folder = scratchFolder();
const OSU018 = '/usr/share/qflow/tech/osu018/osu018_stdcells.lib';

/** osu018 has no clock gate, so this one is made up for it, in its units of ns, pF and pJ. */
const CLOCK_GATE = `cell (CLKGATE) { area : 80; cell_leakage_power : 0.1; clock_gating_integrated_cell : latch_posedge;
  statetable ("CK E", "IQ") { table : "L L : - : L, L H : - : H, H - : - : N"; }
  pin (IQ) { direction : internal; internal_node : IQ; }
  pin (CK) { direction : input; capacitance : 0.02; clock : true; clock_gate_clock_pin : true;
    internal_power () { rise_power (scalar) { values ("0.02"); } fall_power (scalar) { values ("0.04"); } } }
  pin (E) { direction : input; capacitance : 0.01; clock_gate_enable_pin : true;
    timing () { related_pin : CK; timing_type : setup_rising;
      rise_constraint (scalar) { values ("0.9"); } fall_constraint (scalar) { values ("0.8"); } } }
  pin (GCK) { direction : output; clock_gate_out_pin : true; state_function : "CK & IQ";
    internal_power () { related_pin : CK; rise_power (scalar) { values ("0.05"); } fall_power (scalar) { values ("0.03"); } }
    timing () { related_pin : CK; timing_sense : positive_unate;
      ${['cell_rise', 'cell_fall', 'rise_transition', 'fall_transition'].map((kind) => `${kind} (scalar) { values ("0.2"); }`).join('\n')} } } }`;

function written(name: string, text: string) {
  writeFileSync(path.join(folder, name), text);
  return path.join(folder, name);
}

async function checked(input: Record<string, unknown>, paths: string[], excused: string[] = []) {
  const check = await checkPoint(parseDesignPoint(input), await loadReference(paths, context), context);
  expect(
    misses(check).filter((name) => !excused.includes(name)),
    JSON.stringify(check),
  ).toEqual([]);
  expect(check.frames).toBeGreaterThan(600);
  expect(check.glitches).toBeGreaterThan(0.01);
  return check;
}

it('agrees with flat Yosys, OpenSTA and Icarus on osu018, which has no clock gate', async () => {
  expect((await checked({ n: 8, qMax: 8, qS: 4, rMin: 0.5, b: 4 }, [OSU018])).clockGateCount).toBe(0);
});

it('agrees with them on a gated decoder that stalls, whose clock is set by the enable of a gate', async () => {
  const file = written('gated.lib', readFileSync(OSU018, 'utf8').replace(/\}\s*$/, `${CLOCK_GATE}\n}\n`));
  const input = { architecture: 'time-shared', n: 8, qMax: 16, qS: 2, rMin: 0.5, b: 6, operatingSnrDb: 3 };
  // In so small a design, the constants that flat synthesis folds across modules weigh more.
  const { endsAtGate, errors } = await checked(input, [file], ['flatArea']);
  expect(errors.flatArea).toBeLessThan(0.15);
  expect(endsAtGate).toBe(true);
});

it.skipIf(referenceLiberty('asap7').length === 0)(
  'agrees with them on ASAP7, as the built-in table does',
  async () => {
    const { clockGateCount, errors } = await checked(VALIDATION_POINTS[0], referenceLiberty('asap7'));
    expect(clockGateCount).toBeGreaterThan(16);
    expect(errors).toHaveProperty('builtinPower');
  },
);

it("decodes in Icarus on the library's own model of a flip-flop with scan, enable, set and reset", async () => {
  // Yosys reads one name to a pin group, and a semicolon after every value.
  const text = libraryText([...GATES, FULL_FLIP_FLOP])
    .replace(/pin \(([\w, ]+)\) (\{ direction : input;[^}]*\})/g, (_, names, body) =>
      names
        .split(', ')
        .map((name) => `pin (${name}) ${body}`)
        .join('\n'),
    )
    .replace('nom_voltage : 2', 'nom_voltage : 2;');
  const { library, models } = await loadReference([written('scan.lib', text)], context);
  const point = parseDesignPoint({ n: 8, qMax: 4, qS: 2, rMin: 0.5, b: 2 });
  const steps = await pointSteps(point, context, { library });
  const decoder = {
    point,
    patterns: await steps.get('patterns'),
    pruned: (await steps.get('design')).pruned,
  };
  const flat = await flattened(await steps.get('netlist'), models, context);
  const figures = {
    delaysPs: new Map(flat.cells.map(({ path: name }) => [name, [1, 1]])),
    pins: new Map(flat.cells.map(({ path: name }) => [name, new Map()])),
  };
  const { frames, mismatches } = await simulateGates(decoder, { flat, figures, models }, context);
  expect(mismatches).toBe(0);
  expect(frames).toBeGreaterThan(600);
});
