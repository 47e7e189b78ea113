import type { Cell, Clocked, Table } from '#core/cell-library';
import { InputError } from '#core/input-error';
import { mean } from '../mean';
import type { LinearCell, LinearClocked, Planes } from './builtin';
import { BUFFER, typicalConditions } from './characteristics';
import { importLiberty } from './import-liberty';
import type { LibertyFile } from './liberty-files';
import { lookUp } from './table';

/** Wider gates make mapping a quarter slower, and are under 1 % of a decoder's area. */
const MAX_INPUTS = 5;

/** Our name for one of ASAP7's cells, and its drive strength: `NAND2xp5_ASAP7_75t_R` gives NAND2 and 0.5. */
function kindOf({ name, truthTable, flipFlop, clockGate }: Cell): { name: string; drive: number } {
  const [, family, whole, fraction = '0'] = /^(\w+?)x(\d*)(?:p(\d+))?f?_ASAP7/.exec(name) ?? [];
  if (!family) throw new InputError(`${name} is not one of ASAP7's cells; give its five RVT TT files.`);
  const drive = Number(`${whole || 0}.${fraction}`);
  if (flipFlop || clockGate) return { name: flipFlop ? 'DFFN' : 'CLKGATE', drive };
  return { name: truthTable === BUFFER ? `BUF${Math.ceil(drive)}` : family, drive };
}

const short = (value: number): number => Number(value.toPrecision(3));

/** The least-squares plane through a full grid, on which the two slopes are independent. */
function fitPlane(
  slews: number[],
  loads: number[],
  at: (slewPs: number, loadFf: number) => number,
): number[] {
  const slope = (axis: number[], values: number[]): number =>
    mean(axis.map((x, i) => (x - mean(axis)) * values[i])) / mean(axis.map((x) => (x - mean(axis)) ** 2));
  const byLoad = loads.map((load) => mean(slews.map((slew) => at(slew, load))));
  const bySlew = slews.map((slew) => mean(loads.map((load) => at(slew, load))));
  const [perFf, perPs] = [slope(loads, byLoad), slope(slews, bySlew)];
  return [mean(byLoad) - perFf * mean(loads) - perPs * mean(slews), perFf, perPs].map(short);
}

function fitEdges(tables: readonly Table[], slews: number[], loads: number[]): Planes {
  return tables.map((table) => fitPlane(slews, loads, (slewPs, loadFf) => lookUp(table, slewPs, loadFf)));
}

function fitClocked({ setupPs, setupTablesPs, clockEnergyFj }: Clocked, slews: number[]): LinearClocked {
  return {
    setupPs: short(setupPs),
    setupPlanesPs: fitEdges(setupTablesPs ?? [], slews, [0, 1]),
    clockEnergyFj: short(clockEnergyFj),
  };
}

/** The built-in table: the cells that the flow keeps of ASAP7, with every table made linear. */
export async function fitCells(files: LibertyFile[]): Promise<{ voltageV: number; cells: LinearCell[] }> {
  const { cells, voltageV } = await importLiberty({ name: 'ASAP7', files, dontUse: [] });
  const slews = [0.5, 1, 1.5, 2].map((share) => share * typicalConditions(cells).slewPs);
  const narrow = cells.filter(({ inputs }) => inputs.length <= MAX_INPUTS);
  const rows = narrow.map((cell): LinearCell => {
    const { name, drive } = kindOf(cell);
    // The fit covers the loads that a cell of this strength is given.
    const loads = [0.125, 0.25, 0.5, 1].map((share) => share * Math.max(3, 5 * drive));
    const { flipFlop, clockGate } = cell;
    // A flip-flop is timed from a sharp clock edge.
    const inputSlews = flipFlop ? [0, 10] : slews;
    return {
      name,
      truthTable: cell.truthTable,
      areaUm2: cell.areaUm2,
      leakageNw: short(cell.leakageNw),
      energyFj: short(cell.energyFj),
      pinsFf: cell.inputs.map(({ capacitanceFf }) => short(capacitanceFf)),
      pinsFj: cell.inputs.map(({ energyFj = 0 }) => short(energyFj)),
      arcs: cell.arcs.map(({ input, sense, delayPs, slewPs }) => ({
        input,
        sense,
        delayPs: fitEdges(delayPs, inputSlews, loads),
        slewPs: fitEdges(slewPs, inputSlews, loads),
      })),
      ...(flipFlop && { flipFlop: fitClocked(flipFlop, slews) }),
      ...(clockGate && { clockGate: fitClocked(clockGate, slews) }),
    };
  });
  return { voltageV, cells: rows };
}
