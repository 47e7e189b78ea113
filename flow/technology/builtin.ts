import type { Cell, CellLibrary, Clocked, Table, TimingArc } from '#core/cell-library';
import { BUILTIN_TECHNOLOGY } from '#core/parameters';
import fitted from './builtin-cells.json' with { type: 'json' };
import { tabulate } from './table';

/** For a rising, then a falling edge: [constant, per fF of load, per ps of input slew]. */
export type Planes = number[][];

export interface LinearClocked {
  setupPs: number;
  setupPlanesPs: Planes;
  clockEnergyFj: number;
}

/** A row of the built-in table. */
export interface LinearCell {
  name: string;
  truthTable: string;
  areaUm2: number;
  leakageNw: number;
  energyFj: number;
  /** By input. */
  pinsFf: number[];
  pinsFj: number[];
  arcs: { input: number; sense: string; delayPs: Planes; slewPs: Planes }[];
  flipFlop?: LinearClocked;
  clockGate?: LinearClocked;
}

function tablesOf(planes: Planes): [Table, Table] {
  const [rise, fall] = planes.map(([constant, perFf, perPs]) =>
    tabulate([5, 160], [0.25, 64], (slewPs, loadFf) => constant + perFf * loadFf + perPs * slewPs),
  );
  return [rise, fall];
}

function expandClocked({ setupPlanesPs, ...rest }: LinearClocked): Clocked {
  return { ...rest, setupTablesPs: tablesOf(setupPlanesPs) };
}

function expand(row: LinearCell): Cell {
  const { flipFlop, clockGate } = row;
  const names =
    flipFlop || clockGate ? [flipFlop ? 'D' : 'EN', 'CK'] : [...'ABCDEF'.slice(0, row.pinsFf.length)];
  return {
    name: row.name,
    areaUm2: row.areaUm2,
    leakageNw: row.leakageNw,
    inputs: names.map((name, i) => ({ name, capacitanceFf: row.pinsFf[i], energyFj: row.pinsFj[i] })),
    output: 'Y',
    truthTable: row.truthTable,
    arcs: row.arcs.map(({ input, sense, delayPs, slewPs }) => ({
      input,
      sense: sense as TimingArc['sense'],
      delayPs: tablesOf(delayPs),
      slewPs: tablesOf(slewPs),
    })),
    energyFj: row.energyFj,
    flipFlop: flipFlop ? expandClocked(flipFlop) : null,
    ...(clockGate && { clockGate: expandClocked(clockGate) }),
  };
}

/** The 7 nm technology that needs no files: linear cells that fit-builtin.ts fitted to ASAP7. */
export function builtinLibrary(): CellLibrary {
  return {
    id: BUILTIN_TECHNOLOGY,
    name: 'Built-in 7 nm',
    voltageV: fitted.voltageV,
    cells: fitted.cells.map(expand),
  };
}
