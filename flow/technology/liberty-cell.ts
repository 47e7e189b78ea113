import type { Cell, Table, TimingArc } from '#core/cell-library';
import { quote } from '#core/input-error';
import type { Typical } from './characteristics';
import { truthTable, unateness } from './liberty-function';
import { attribute, type Group, subgroups } from './liberty-syntax';
import type { LibertyValues } from './liberty-values';
import { lookUp, mean, rounded, worstOf } from './table';

/** A usable cell, before the library's typical conditions are known. */
export interface Candidate extends Omit<Cell, 'energyFj' | 'flipFlop'> {
  flipFlop: boolean;
  complete(typical: Typical): Cell;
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
const SPECIAL_GROUPS = ['latch', 'statetable', 'ff_bank', 'latch_bank', 'bus', 'bundle', 'test_cell'];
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

function functionOf(group: Group, name: string, inputs: string[], values: LibertyValues): string | null {
  const expression = attribute(group, name);
  try {
    return expression === undefined ? null : truthTable(expression, inputs);
  } catch {
    return values.fail(group, `the ${name} ${quote(expression)} is not a Boolean expression`);
  }
}

/** For a plain rising-edge flip-flop: its data and clock pins, and its true output if it has two. */
function flipFlopShape(
  ff: Group,
  inputs: Group[],
  outputs: Group[],
  values: LibertyValues,
): { inputs: Group[]; output: Group; table: string } | null {
  if (inputs.length !== 2 || ff.attributes.has('clear') || ff.attributes.has('preset')) return null;
  const nextState = (pin: Group): string | null => functionOf(ff, 'next_state', pin.args, values);
  const data = inputs.find((pin) => nextState(pin) === '01' || nextState(pin) === '10');
  const clock = inputs.find((pin) => functionOf(ff, 'clocked_on', pin.args, values) === '01');
  if (!data || !clock) return null;
  const tables = outputs.map((pin) => {
    // The second state variable is the inverse of the first, so only two rows can occur.
    const byState = functionOf(pin, 'function', ff.args.slice(0, 2), values);
    return byState && [...(nextState(data) ?? '')].map((state) => byState[state === '1' ? 1 : 2]).join('');
  });
  const table = tables.includes('01') ? '01' : '10';
  const output = outputs[tables.indexOf(table)];
  return output ? { inputs: [data, clock], output, table } : null;
}

/** One arc for each input and sense, the worst over its conditions; null if an input has none. */
function readArcs(
  output: Group,
  inputs: Group[],
  table: string,
  isFlipFlop: boolean,
  values: LibertyValues,
): TimingArc[] | null {
  const arcs: TimingArc[] = [];
  for (const input of isFlipFlop ? [1] : inputs.keys()) {
    const timings = subgroups(output, 'timing').filter((timing) =>
      attribute(timing, 'related_pin')?.split(/\s+/).includes(inputs[input].args[0]),
    );
    const senseOf = (timing: Group): TimingArc['sense'] =>
      isFlipFlop ? 'both' : (SENSES[attribute(timing, 'timing_sense') ?? ''] ?? unateness(table, input));
    if (timings.length === 0) return null;
    for (const sense of new Set(timings.map(senseOf))) {
      const tables = ['cell_rise', 'cell_fall', 'rise_transition', 'fall_transition'].map((kind) =>
        timings
          .filter((timing) => senseOf(timing) === sense)
          .flatMap((timing) => values.table(timing, kind, values.ps) ?? []),
      );
      if (tables.some(({ length }) => length === 0)) return null;
      const [rise, fall, riseSlew, fallSlew] = tables.map(worstOf);
      arcs.push({ input, sense, delayPs: [rise, fall], slewPs: [riseSlew, fallSlew] });
    }
  }
  return arcs;
}

/** The mean over the groups of each supply pin, summed over the supply pins. */
function sumOverSupplies(groups: Group[], read: (group: Group) => number): number {
  const supplyOf = (group: Group): string | undefined => attribute(group, 'related_pg_pin');
  return [...new Set(groups.map(supplyOf))].reduce(
    (sum, supply) => sum + mean(groups.filter((group) => supplyOf(group) === supply).map(read)),
    0,
  );
}

function transitionEnergyFj(pin: Group, { slewPs, loadFf }: Typical, values: LibertyValues): number {
  const energy = sumOverSupplies(subgroups(pin, 'internal_power'), (group) =>
    mean(
      ['rise_power', 'fall_power'].map((kind) => {
        const table = values.table(group, kind, values.fj) ?? values.table(group, 'power', values.fj);
        return table ? lookUp(table, slewPs, loadFf) : 0;
      }),
    ),
  );
  return Math.max(0, energy);
}

function leakageNw(cell: Group, values: LibertyValues): number {
  const states = subgroups(cell, 'leakage_power');
  const byState =
    states.length > 0 ? sumOverSupplies(states, (state) => values.number(state, 'value') ?? 0) : undefined;
  return (
    values.nw *
    (byState ??
      values.number(cell, 'cell_leakage_power') ??
      values.number(values.library, 'default_cell_leakage_power') ??
      0)
  );
}

function setupPs(data: Group, { slewPs }: Typical, values: LibertyValues): number {
  const tables: Table[] = subgroups(data, 'timing')
    .filter((timing) => attribute(timing, 'timing_type') === 'setup_rising')
    .flatMap((timing) =>
      ['rise_constraint', 'fall_constraint'].flatMap((kind) => values.table(timing, kind, values.ps) ?? []),
    );
  return Math.max(0, mean(tables.map((table) => lookUp(table, slewPs, 0))));
}

/** Null for a cell that the flow cannot use: anything but a one-output gate or a plain flip-flop, with delays. */
export function readCell(cell: Group, values: LibertyValues): Candidate | null {
  const special =
    SPECIAL_PURPOSE.some((name) => attribute(cell, name) === 'true') ||
    cell.groups.some(({ kind }) => SPECIAL_GROUPS.includes(kind));
  const [pins, outputs] = [pinsOf(cell, 'input'), pinsOf(cell, 'output')];
  const areaUm2 = values.number(cell, 'area') ?? 0;
  if (special || areaUm2 <= 0 || pins.length < 1 || pins.length > MAX_INPUTS) return null;
  if (pinsOf(cell, 'inout').length > 0 || outputs.some((pin) => pin.attributes.has('three_state')))
    return null;
  const [ff] = subgroups(cell, 'ff');
  const gateTable =
    !ff &&
    outputs.length === 1 &&
    functionOf(
      outputs[0],
      'function',
      pins.map((pin) => pin.args[0]),
      values,
    );
  const shape = ff
    ? flipFlopShape(ff, pins, outputs, values)
    : gateTable && { inputs: pins, output: outputs[0], table: gateTable };
  const arcs = shape && readArcs(shape.output, shape.inputs, shape.table, !!ff, values);
  if (!shape || !arcs) return null;
  const capacitanceFf = (pin: Group): number =>
    rounded(
      values.ff *
        (values.number(pin, 'capacitance') ?? values.number(values.library, 'default_input_pin_cap') ?? 0),
    );
  const base = {
    name: cell.args[0] ?? '',
    areaUm2,
    leakageNw: rounded(leakageNw(cell, values)),
    inputs: shape.inputs.map((pin) => ({ name: pin.args[0], capacitanceFf: capacitanceFf(pin) })),
    output: shape.output.args[0],
    truthTable: shape.table,
    arcs,
  };
  const complete = (typical: Typical): Cell => {
    const energyFj = transitionEnergyFj(shape.output, typical, values);
    if (!ff) return { ...base, energyFj: rounded(energyFj), flipFlop: null };
    const [data, clock] = shape.inputs;
    // A cycle has two clock edges, and charges the clock pin once.
    const clockEnergyFj =
      2 * transitionEnergyFj(clock, typical, values) + capacitanceFf(clock) * values.voltageV ** 2;
    return {
      ...base,
      energyFj: rounded(energyFj + transitionEnergyFj(data, typical, values)),
      flipFlop: { setupPs: rounded(setupPs(data, typical, values)), clockEnergyFj: rounded(clockEnergyFj) },
    };
  };
  return { ...base, flipFlop: !!ff, complete };
}
