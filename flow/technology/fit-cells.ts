import type { Clocked, Table } from '#core/cell-library';
import { InputError } from '#core/input-error';
import { mean } from '../mean';
import type { LinearCell, LinearClocked, Planes } from './builtin';
import { typicalConditions } from './characteristics';
import { readLibertyCells } from './import-liberty';
import type { LibertyFile } from './liberty-files';
import { lookUp } from './table';

/** Our name and function, the ASAP7 cell that it is fitted to, and the largest load in fF that the fit covers. */
const SOURCES: readonly [string, string, string, number][] = [
  ['INV', '!A', 'INVx1', 4],
  ['BUF2', 'A', 'BUFx2', 12],
  ['BUF4', 'A', 'BUFx4f', 24],
  ['BUF8', 'A', 'BUFx8', 40],
  ['NAND2', '!(A B)', 'NAND2xp5', 3],
  ['NAND3', '!(A B C)', 'NAND3xp33', 3],
  ['NAND4', '!(A B C D)', 'NAND4xp25', 3],
  ['NOR2', '!(A + B)', 'NOR2xp33', 3],
  ['NOR3', '!(A + B + C)', 'NOR3xp33', 3],
  ['NOR4', '!(A + B + C + D)', 'NOR4xp25', 3],
  ['AND2', 'A B', 'AND2x2', 8],
  ['AND3', 'A B C', 'AND3x1', 4],
  ['OR2', 'A + B', 'OR2x2', 8],
  ['OR3', 'A + B + C', 'OR3x1', 4],
  ['AO21', 'A B + C', 'AO21x1', 4],
  ['AO22', 'A B + C D', 'AO22x1', 4],
  ['AOI21', '!(A B + C)', 'AOI21xp5', 3],
  ['OAI21', '!((A + B) C)', 'OAI21xp5', 3],
  ['AOI22', '!(A B + C D)', 'AOI22xp5', 3],
  ['OAI22', '!((A + B) (C + D))', 'OAI22xp5', 3],
  ['XOR2', 'A ^ B', 'XOR2xp5', 3],
  ['XNOR2', '!(A ^ B)', 'XNOR2xp5', 3],
  ['DFFN', '!D', 'DFFHQNx1', 4],
  ['CLKGATE', 'EN CK', 'ICGx1', 8],
];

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

/** The built-in table, from ASAP7's Liberty files. */
export async function fitCells(files: LibertyFile[]): Promise<{ voltageV: number; cells: LinearCell[] }> {
  const { cells, voltageV } = await readLibertyCells({ files, dontUse: [] });
  const slews = [0.5, 1, 1.5, 2].map((share) => share * typicalConditions(cells).slewPs);
  const rows = SOURCES.map(([name, expression, source, maxLoadFf]): LinearCell => {
    const cell = cells.find((candidate) => candidate.name.startsWith(`${source}_ASAP7`));
    if (!cell) throw new InputError(`The files have no ${source}; give all five of ASAP7's RVT TT files.`);
    const loads = [0.125, 0.25, 0.5, 1].map((share) => share * maxLoadFf);
    const { flipFlop, clockGate } = cell;
    // A flip-flop is timed from a sharp clock edge.
    const inputSlews = flipFlop ? [0, 10] : slews;
    return {
      name,
      function: expression,
      areaUm2: short(cell.areaUm2),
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
