import type { Cell, Clocked, Table, Tie, TimingArc } from '#core/cell-library';
import { quote } from '#core/input-error';
import { mean } from '../mean';
import { AND2 } from './characteristics';
import {
  type CellEnergies,
  clockGateEnergies,
  type Figure,
  flipFlopEnergies,
  gateEnergies,
  sumOverSupplies,
  type UsedPins,
} from './liberty-energy';
import { flipFlopUse, withTies } from './liberty-flip-flop';
import { unateness } from './liberty-function';
import { attribute, type Group, subgroups } from './liberty-syntax';
import type { LibertyValues } from './liberty-values';
import { lookUp, rounded, tabulate, worstOf } from './table';

/** A usable cell, before the library's typical conditions are known. */
export interface UsableCell extends Omit<Cell, 'energyFj' | 'flipFlop' | 'clockGate'> {
  flipFlop: boolean;
  clockGate: boolean;
  complete: Figure<Cell>;
}

/** The part of a cell that the flow uses. */
interface Shape extends UsedPins {
  kind: 'gate' | 'flipFlop' | 'clockGate';
  /** Without what the ties rule out. */
  cell: Group;
  ties: Tie[];
}

/** ABC maps no wider gate. */
const MAX_INPUTS = 6;
const SPECIAL_PURPOSE = [
  'dont_use',
  'pad_cell',
  'is_macro_cell',
  'is_isolation_cell',
  'is_level_shifter',
  'always_on',
];
const CLOCK_GATE = 'clock_gating_integrated_cell';
const SPECIAL_GROUPS = ['latch', 'statetable', 'ff_bank', 'latch_bank', 'bus', 'bundle'];
const SENSES: Readonly<Record<string, TimingArc['sense']>> = {
  positive_unate: 'positive',
  negative_unate: 'negative',
  non_unate: 'both',
};

function pinsOf(cell: Group, direction: string): Group[] {
  return subgroups(cell, 'pin')
    .filter((pin) => attribute(pin, 'direction') === direction)
    .flatMap((pin) => pin.args.map((name) => ({ ...pin, args: [name] })));
}

function pinNames(cell: Group, direction: string): string[] {
  return pinsOf(cell, direction).map((pin) => pin.args[0]);
}

function gateShape(cell: Group, values: LibertyValues): Shape | null {
  const [inputs, outputs] = [pinsOf(cell, 'input'), pinsOf(cell, 'output')];
  if (inputs.length > MAX_INPUTS || outputs.length !== 1 || !outputs[0].attributes.has('function'))
    return null;
  const table =
    values.function(outputs[0], 'function', pinNames(cell, 'input')) ??
    values.fail(outputs[0], 'the function names a signal that is not an input of the cell');
  return { kind: 'gate', cell, inputs, output: outputs[0], table, ties: [] };
}

function flipFlopShape(whole: Group, values: LibertyValues): Shape | null {
  const use = flipFlopUse(whole, pinNames(whole, 'input'), pinsOf(whole, 'output'), values);
  if (!use) return null;
  const cell = withTies(whole, use.ties, values);
  const pins = [...pinsOf(cell, 'input'), ...pinsOf(cell, 'output')];
  const [data, clock, output] = [use.data, use.clock, use.output].map(
    (name) => pins.filter((pin) => pin.args[0] === name)[0],
  );
  return { kind: 'flipFlop', cell, inputs: [data, clock], output, table: use.table, ties: use.ties };
}

/**
 * A gate with a latch, for rising edges, with its test pin tied low. Its own `dont_use` is not heeded:
 * libraries set that to keep logic mapping away from it.
 */
function clockGateShape(whole: Group, values: LibertyValues): Shape | null {
  const inRole = (cell: Group, role: string): Group[] =>
    pinsOf(cell, role === 'out' ? 'output' : 'input').filter(
      (pin) => attribute(pin, `clock_gate_${role}_pin`) === 'true',
    );
  if (!attribute(whole, CLOCK_GATE)?.startsWith('latch_posedge')) return null;
  const ties = inRole(whole, 'test').map((pin): Tie => ({ pin: pin.args[0], value: 0 }));
  const cell = withTies(whole, ties, values);
  const [[enable], [clock], [output]] = ['enable', 'clock', 'out'].map((role) => inRole(cell, role));
  if (!enable || !clock || !output || pinsOf(cell, 'input').length !== 2 + ties.length)
    values.fail(whole, 'the clock gate does not mark each of its pins as enable, clock, test or output');
  return { kind: 'clockGate', cell, inputs: [enable, clock], output, table: AND2, ties };
}

/** One arc for each input and sense, the worst over its conditions. */
function readArcs({ kind, output, inputs, table }: Shape, values: LibertyValues): TimingArc[] {
  const arcs: TimingArc[] = [];
  for (const input of kind === 'gate' ? inputs.keys() : [1]) {
    const timings = subgroups(output, 'timing').filter((timing) =>
      attribute(timing, 'related_pin')?.split(/\s+/).includes(inputs[input].args[0]),
    );
    const senseOf = (timing: Group): TimingArc['sense'] =>
      kind === 'flipFlop'
        ? 'both'
        : (SENSES[attribute(timing, 'timing_sense') ?? ''] ?? unateness(table, input));
    const refuse = (): never =>
      values.fail(
        output,
        `delay or transition tables from the pin ${quote(inputs[input].args[0])} are missing`,
      );
    if (timings.length === 0) refuse();
    for (const sense of new Set(timings.map(senseOf))) {
      const tables = ['cell_rise', 'cell_fall', 'rise_transition', 'fall_transition'].map((name) =>
        timings
          .filter((timing) => senseOf(timing) === sense)
          .flatMap((timing) => values.table(timing, name, values.ps) ?? []),
      );
      if (tables.some(({ length }) => length === 0)) refuse();
      const [rise, fall, riseSlew, fallSlew] = tables.map(worstOf);
      arcs.push({ input, sense, delayPs: [rise, fall], slewPs: [riseSlew, fallSlew] });
    }
  }
  return arcs;
}

/** The mean over a rising and a falling pin. Where an edge has a range, its upper end counts, as for any slowest path. */
function capacitanceFf(pin: Group, values: LibertyValues): number {
  const general =
    values.number(pin, 'capacitance') ?? values.number(values.library, 'default_input_pin_cap') ?? 0;
  const ofEdge = (edge: string): number =>
    values.number(pin, `${edge}_capacitance_range`, -1) ??
    values.number(pin, `${edge}_capacitance`) ??
    general;
  return rounded(values.ff * mean(['rise', 'fall'].map(ofEdge)));
}

function leakageNw(cell: Group, values: LibertyValues): number {
  const states = subgroups(cell, 'leakage_power').map((state) => ({
    supply: attribute(state, 'related_pg_pin'),
    value: values.number(state, 'value') ?? 0,
  }));
  const byState =
    states.length > 0 ? sumOverSupplies(states, (some) => some.map(({ value }) => value)) : undefined;
  return (
    values.nw *
    (byState ??
      values.number(cell, 'cell_leakage_power') ??
      values.number(values.library, 'default_cell_leakage_power') ??
      0)
  );
}

/** By the pin's slew, as it rises and as it falls: the worst over its conditions, against a sharp clock edge. */
function setupTables(pin: Group, values: LibertyValues): [Table, Table] | undefined {
  const checks = subgroups(pin, 'timing').filter(
    (timing) => attribute(timing, 'timing_type') === 'setup_rising',
  );
  const [rise, fall] = ['rise_constraint', 'fall_constraint'].map((name) => {
    const tables = checks.flatMap((timing) => values.table(timing, name, values.ps) ?? []);
    if (tables.length === 0) return undefined;
    const worst = worstOf(tables);
    return tabulate(worst.slewsPs, [0, 1], (slewPs) => lookUp(worst, slewPs, 0));
  });
  const either = rise ?? fall;
  return either && [either, fall ?? either];
}

function energiesOf(shape: Shape, values: LibertyValues): Figure<CellEnergies> {
  if (shape.kind === 'gate') return gateEnergies(shape, values);
  if (shape.kind === 'clockGate') return clockGateEnergies(shape, values);
  const unused = pinsOf(shape.cell, 'output').filter((pin) => pin.args[0] !== shape.output.args[0]);
  return flipFlopEnergies(shape, unused, values);
}

function isSpecial(cell: Group): boolean {
  return (
    SPECIAL_PURPOSE.some((name) => attribute(cell, name) === 'true') ||
    cell.groups.some(({ kind }) => SPECIAL_GROUPS.includes(kind)) ||
    pinsOf(cell, 'input').length === 0 ||
    pinsOf(cell, 'inout').length > 0 ||
    pinsOf(cell, 'output').some((pin) => pin.attributes.has('three_state'))
  );
}

function shapeOf(cell: Group, values: LibertyValues): Shape | null {
  if (cell.attributes.has(CLOCK_GATE)) return clockGateShape(cell, values);
  if (isSpecial(cell)) return null;
  return subgroups(cell, 'ff').length > 0 ? flipFlopShape(cell, values) : gateShape(cell, values);
}

/**
 * Null for a kind of cell that the flow has no use for: anything but a one-output gate, a rising-edge flip-flop or
 * a clock gate. Throws an InputError for a fault in one of the right kind.
 */
export function readCell(cell: Group, values: LibertyValues): UsableCell | null {
  const shape = shapeOf(cell, values);
  if (!shape) return null;
  const areaUm2 = values.number(cell, 'area') ?? 0;
  if (areaUm2 <= 0) values.fail(cell, 'the cell has no area');
  const base = {
    name: cell.args[0] ?? '',
    areaUm2,
    leakageNw: rounded(leakageNw(shape.cell, values)),
    inputs: shape.inputs.map((pin) => ({ name: pin.args[0], capacitanceFf: capacitanceFf(pin, values) })),
    output: shape.output.args[0],
    truthTable: shape.table,
    arcs: readArcs(shape, values),
  };
  const { kind, ties } = shape;
  const energies = energiesOf(shape, values);
  const setupTablesPs = kind === 'gate' ? undefined : setupTables(shape.inputs[0], values);
  const complete: Figure<Cell> = (typical) => {
    const { inputsFj, outputFj, clockFj } = energies(typical);
    const positive = (figure: number): number => rounded(Math.max(0, figure));
    const clocked = (): Clocked => ({
      setupPs: positive(mean((setupTablesPs ?? []).map((table) => lookUp(table, typical.slewPs, 0)))),
      ...(setupTablesPs && { setupTablesPs }),
      clockEnergyFj: positive(Math.max(0, clockFj) + base.inputs[1].capacitanceFf * values.voltageV ** 2),
      ...(ties.length > 0 && { ties }),
    });
    return {
      ...base,
      inputs: base.inputs.map((input, i) => ({ ...input, energyFj: positive(inputsFj[i]) })),
      energyFj: positive(outputFj),
      flipFlop: kind === 'flipFlop' ? clocked() : null,
      ...(kind === 'clockGate' && { clockGate: clocked() }),
    };
  };
  return { ...base, flipFlop: kind === 'flipFlop', clockGate: kind === 'clockGate', complete };
}
