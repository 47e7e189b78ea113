import type { Cell, CellLibrary } from '#core/cell-library';
import { BUILTIN_TECHNOLOGY } from '#core/parameters';
import fitted from './builtin-cells.json' with { type: 'json' };
import { truthTable, unateness } from './liberty-function';
import { tabulate } from './table';

/** A row of the built-in table. Delay and slew are [constant, per fF of load, per ps of input slew]. */
export interface LinearCell {
  name: string;
  function: string;
  areaUm2: number;
  pinFf: number;
  delayPs: number[];
  slewPs: number[];
  leakageNw: number;
  energyFj: number;
  flipFlop?: { setupPs: number; clockEnergyFj: number };
}

function expand(row: LinearCell): Cell {
  const names = row.flipFlop ? ['D', 'CK'] : [...new Set(row.function.match(/[A-F]/g))].sort();
  const table = truthTable(row.function, row.flipFlop ? ['D'] : names);
  if (!table) throw new Error(`The function of the built-in cell ${row.name} names an unknown pin.`);
  const [delay, slew] = [row.delayPs, row.slewPs].map(([constant, perFf, perPs]) =>
    tabulate([5, 40, 160], [0.25, 4, 64], (slewPs, loadFf) => constant + perFf * loadFf + perPs * slewPs),
  );
  return {
    name: row.name,
    areaUm2: row.areaUm2,
    leakageNw: row.leakageNw,
    inputs: names.map((name) => ({ name, capacitanceFf: row.pinFf })),
    output: 'Y',
    truthTable: table,
    arcs: (row.flipFlop ? [1] : [...names.keys()]).map((input) => ({
      input,
      sense: row.flipFlop ? 'both' : unateness(table, input),
      delayPs: [delay, delay],
      slewPs: [slew, slew],
    })),
    energyFj: row.energyFj,
    flipFlop: row.flipFlop ?? null,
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
