import type { Cell, CellLibrary } from '#core/cell-library';
import type { TechnologyScale } from '#core/search/knowledge';
import { cellResponse, gatesWith, NAND2, smallest, typicalConditions } from '../technology/characteristics';
import { lookUp } from '../technology/table';

/** With a perfect edge and no load, which no instance in a netlist can beat. */
function leastDelayPs({ arcs }: Cell): number {
  return Math.min(...arcs.flatMap(({ delayPs }) => delayPs.map((table) => lookUp(table, 0, 0))));
}

export function technologyScale({ cells, voltageV }: CellLibrary): TechnologyScale {
  const nand = smallest(gatesWith(cells, NAND2));
  const { slewPs, loadFf } = typicalConditions(cells);
  const flipFlops = cells.filter((cell) => cell.flipFlop);
  const gates = cells.filter((cell) => !cell.flipFlop && cell.arcs.length > 0);
  const least = (some: readonly Cell[], figure: (cell: Cell) => number): number =>
    Math.max(0, Math.min(...some.map(figure)));
  return {
    gate: {
      areaMm2: nand.areaUm2 / 1e6,
      delayNs: cellResponse(nand, 'delayPs', slewPs, loadFf) / 1e3,
      energyPj: (nand.energyFj + 0.5 * loadFf * voltageV ** 2) / 1e3,
    },
    least: {
      flipFlopAreaMm2: least(flipFlops, (cell) => cell.areaUm2) / 1e6,
      flipFlopDelayNs:
        (least(flipFlops, leastDelayPs) + Math.min(...flipFlops.map((cell) => cell.flipFlop?.setupPs ?? 0))) /
        1e3,
      gateDelayNs: least(gates, leastDelayPs) / 1e3,
    },
  };
}
