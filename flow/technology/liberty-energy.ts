// A cell's internal energies, from the `internal_power` groups of its pins. Where a library lists each supply pin
// by itself, as ASAP7 does with VDD and VSS, their energies add up.
import type { Table, Tie } from '#core/cell-library';
import { mean } from '../mean';
import type { Typical } from './characteristics';
import { signalsOf } from './liberty-function';
import { attribute, type Group, subgroups } from './liberty-syntax';
import type { LibertyValues } from './liberty-values';
import { lookUp } from './table';

/** A figure whose tables have been read, to be looked up once the typical conditions are known. */
export type Figure<T = number> = (typical: Typical) => T;

/** The levels of those of a cell's pins that are known. */
type State = readonly Tie[];

const [RISE, FALL] = [0, 1];
/** A truth table doubles with each signal. */
const MAX_UNKNOWN = 10;

interface Entry {
  group: Group;
  supply: string | undefined;
  /** For a rising, then a falling pin. Undefined where the table is absent or all zeros. */
  tables: (Table | undefined)[];
}

/** The mean over the items of each supply pin, summed over the supply pins. */
export function sumOverSupplies<T extends { supply: string | undefined }>(
  items: readonly T[],
  figures: (ofOneSupply: T[]) => number[],
): number {
  return [...new Set(items.map(({ supply }) => supply))].reduce(
    (sum, supply) => sum + mean(figures(items.filter((item) => item.supply === supply))),
    0,
  );
}

/** The energy tables of one pin. */
class PinEnergy {
  readonly name: string;
  private readonly entries: Entry[];

  constructor(
    pin: Group,
    private readonly values: LibertyValues,
  ) {
    this.name = pin.args[0];
    this.entries = subgroups(pin, 'internal_power').map((group) => ({
      group,
      supply: attribute(group, 'related_pg_pin'),
      tables: ['rise_power', 'fall_power'].map((kind) => {
        const table = values.table(group, kind, values.fj) ?? values.table(group, 'power', values.fj);
        return table?.values.flat().some((value) => value !== 0) ? table : undefined;
      }),
    }));
  }

  /** Of one edge in one state: by the groups whose condition holds, else by those that have none. */
  edge(edge: number, state: State): Figure {
    const holding = this.entries.filter(({ group }) => this.holds(group, state));
    const chosen =
      holding.length > 0 ? holding : this.entries.filter(({ group }) => !group.attributes.has('when'));
    return ({ slewPs, loadFf }) =>
      sumOverSupplies(chosen, (entries) =>
        entries.map(({ tables }) => (tables[edge] ? lookUp(tables[edge], slewPs, loadFf) : 0)),
      );
  }

  /** The mean over both edges and these states. */
  transition(states: readonly State[]): Figure {
    return meanOf(states.flatMap((state) => [this.edge(RISE, state), this.edge(FALL, state)]));
  }

  /** The mean over both edges and every cause. A table of zeros stands for an edge that its cause cannot give. */
  anyTransition({ slewPs, loadFf }: Typical): number {
    const ofEdge = (edge: number): number =>
      sumOverSupplies(this.entries, (entries) =>
        entries.flatMap(({ tables }) => (tables[edge] ? lookUp(tables[edge], slewPs, loadFf) : [])),
      );
    return mean([ofEdge(RISE), ofEdge(FALL)]);
  }

  /** Whether the group has a condition that is true in this state, for some level of the pins that it leaves open. */
  private holds(group: Group, state: State): boolean {
    const open = signalsOf(attribute(group, 'when') ?? '').filter(
      (name) => !state.some(({ pin }) => pin === name),
    );
    return open.length <= MAX_UNKNOWN && !!this.values.function(group, 'when', open, state)?.includes('1');
  }
}

function meanOf(figures: readonly Figure[]): Figure {
  return (typical) => mean(figures.map((figure) => figure(typical)));
}

function level(pin: PinEnergy, value: number | string): Tie {
  return { pin: pin.name, value: Number(value) ? 1 : 0 };
}

/** The pins that the flow connects, and the output for each row of the inputs. */
export interface UsedPins {
  inputs: Group[];
  output: Group;
  table: string;
}

/** Without the energy that charges a pin's capacitance. */
export interface CellEnergies {
  /** For one transition of each input, and of the output. */
  inputsFj: number[];
  outputFj: number;
  /** For a cycle of the clock pin in which the output stays as it is. */
  clockFj: number;
}

/** Every row of the inputs counts as equally likely. */
export function gateEnergies(
  { inputs, output, table }: UsedPins,
  values: LibertyValues,
): Figure<CellEnergies> {
  const pins = inputs.map((pin) => new PinEnergy(pin, values));
  const result = new PinEnergy(output, values);
  const states = [...table].map((value, row) => [
    ...pins.map((pin, i) => level(pin, (row >> i) & 1)),
    level(result, value),
  ]);
  const ofInputs = pins.map((pin) => pin.transition(states));
  return (typical) => ({
    inputsFj: ofInputs.map((figure) => figure(typical)),
    outputFj: result.anyTransition(typical),
    clockFj: 0,
  });
}

/** `unused` are the other outputs, which switch too, but drive nothing. */
export function flipFlopEnergies(
  { inputs, output, table }: UsedPins,
  unused: Group[],
  values: LibertyValues,
): Figure<CellEnergies> {
  const [data, clock, result, ...others] = [...inputs, output, ...unused].map(
    (pin) => new PinEnergy(pin, values),
  );
  const statesWith = (outputFor: (value: number) => string): State[] =>
    [0, 1].map((value) => [level(data, value), level(result, outputFor(value))]);
  const [keeping, changing] = [statesWith((value) => table[value]), statesWith((value) => table[1 - value])];
  const [cycle, keepingEdge, changingEdge] = [
    clock.transition(keeping),
    meanOf(keeping.map((state) => clock.edge(RISE, state))),
    meanOf(changing.map((state) => clock.edge(RISE, state))),
  ];
  // The first latch follows the data while the clock is low, so that state gives the cost of a new value.
  const ofData = data.transition([[level(clock, 0)]]);
  return (typical) => ({
    inputsFj: [ofData(typical), 0],
    // Some libraries give 0 for the clock edge that changes the output, and count it in the output's table.
    outputFj:
      others.reduce((sum, pin) => sum + pin.anyTransition({ ...typical, loadFf: 0 }), 0) +
      result.anyTransition(typical) +
      changingEdge(typical) -
      keepingEdge(typical),
    clockFj: 2 * cycle(typical),
  });
}

/** The output's energy is what a pulse costs beyond a cycle without one. */
export function clockGateEnergies({ inputs, output }: UsedPins, values: LibertyValues): Figure<CellEnergies> {
  const [enable, clock, result] = [...inputs, output].map((pin) => new PinEnergy(pin, values));
  const closed = clock.transition([[level(enable, 0), level(result, 0)]]);
  const open = meanOf([RISE, FALL].map((edge) => clock.edge(edge, [level(enable, 1), level(result, edge)])));
  const ofResult = result.transition([[level(enable, 1)]]);
  const ofEnable = enable.transition([[level(clock, 0), level(result, 0)]]);
  return (typical) => ({
    inputsFj: [ofEnable(typical), 0],
    outputFj: ofResult(typical) + open(typical) - closed(typical),
    clockFj: 2 * closed(typical),
  });
}
