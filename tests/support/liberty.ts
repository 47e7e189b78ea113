import { importLiberty } from '#flow/technology/import-liberty';

// Small Liberty files for tests, in ns, pF and µW.

const tables = ['cell_rise', 'cell_fall', 'rise_transition', 'fall_transition']
  .map((kind) => `${kind} (t) { values ("0.1, 0.2", \\\n "0.5, 0.6"); }`)
  .join('\n');

/** `extra` goes inside the pin. */
export const output = (fn: string, related: string, name = 'Y', extra = '') =>
  `pin (${name}) { direction : output; function : "${fn}";
  timing () { related_pin : "${related}"; ${tables} }
  internal_power () { rise_power (scalar) { values ("0.003"); } fall_power (scalar) { values ("0.001"); } } ${extra} }`;

export const input = (names: string, extra = '') =>
  `pin (${names.replaceAll(' ', ', ')}) { direction : input; capacitance : 0.01; ${extra} }`;

export const gate = (name: string, fn: string, pins: string) =>
  `cell (${name}) { area : 2; cell_leakage_power : 3; ${input(pins)}\n${output(fn, pins)} }`;

/** Clocked on C, with the state S. `behaviour` is the rest of its `ff` group, and `pins` the groups of its other inputs. */
export const flipFlop = (
  behaviour: string,
  pins: string,
  { name = 'FF', area = 9, outputs = output('S', 'C') } = {},
) =>
  `cell (${name}) { area : ${area}; ff (S, SN) { clocked_on : "C"; ${behaviour} } ${input('C')} ${pins}\n${outputs} }`;

/** `extra` goes inside the cell. */
export const clockGate = (name: string, area: number, extra = '') =>
  `cell (${name}) { area : ${area}; clock_gating_integrated_cell : latch_posedge_precontrol; ${extra}
  ${input('CK', 'clock_gate_clock_pin : true;')} ${input('TE', 'clock_gate_test_pin : true;')}
  ${input('E', 'clock_gate_enable_pin : true; timing () { related_pin : CK; timing_type : setup_rising; rise_constraint (scalar) { values ("0.1"); } fall_constraint (scalar) { values ("0.2"); } }')}
  ${output('CK & IQ', 'CK', 'GCK', 'clock_gate_out_pin : true;')} }`;

export const FLIP_FLOP = flipFlop('next_state : "!D";', input('D'));
export const GATES = [gate('INV', "A'", 'A'), gate('BUF', 'A', 'A'), gate('NAND', '!(A B)', 'A B')];

/** Scan, enable, an active-low reset and an active-high set. Every pin but D and C must be tied. */
export const FULL_FLIP_FLOP = flipFlop(
  'next_state : "(TE TI) + !TE (EN D + !EN S)"; clear : "!RN"; preset : "SET";',
  input('TI TE EN D RN SET'),
);

export function libraryText(cells = [...GATES, FLIP_FLOP], voltage = 2) {
  return `/* A library for tests */
library (tiny) {
  time_unit : "1ns"; capacitive_load_unit (1, pf); leakage_power_unit : "1uW"; nom_voltage : ${voltage}
  lu_table_template (t) { variable_1 : total_output_net_capacitance; variable_2 : input_net_transition;
    index_1 ("0.01, 0.05"); index_2 ("0.1, 0.3"); }
${cells.join('\n')}
}
`;
}

export const load = (contents: (string | Uint8Array)[], dontUse: string[] = []) =>
  importLiberty({
    name: 'Tiny',
    dontUse,
    files: contents.map((content, i) => ({ name: `file${i}.lib`, bytes: Buffer.from(content) })),
  });
