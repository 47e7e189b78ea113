import { BLOCKS, type Block, perBlock } from '#core/blocks';
import type { AreaReport, CellTotals } from '#core/evaluation';
import { ClockEnergy } from '../power/clock-energy';
import { gatesWith, NAND2, smallest } from '../technology/characteristics';
import { allModules, isGate, type Netlist, type NetlistModule } from './netlist';

/** How many of each library cell every block holds. Instance counts multiply, so nothing is flattened. */
export function countCells({ library, top, topBlock }: Netlist): Record<Block, number[]> {
  const counts = perBlock(() => library.cells.map(() => 0));
  const modules = [...allModules(top)].reverse();
  const copies = new Map<NetlistModule, Map<Block, number>>(modules.map((module) => [module, new Map()]));
  copies.get(top)?.set(topBlock, 1);
  for (const module of modules) {
    for (const [block, count] of copies.get(module) ?? []) {
      for (const node of [...module.flipFlops, ...module.nodes]) {
        if (isGate(node)) {
          counts[node.inBufferTree ? 'buffers' : block][node.cell] += count;
        } else {
          const child = copies.get(node.module);
          child?.set(node.block ?? block, (child.get(node.block ?? block) ?? 0) + count);
        }
      }
    }
  }
  return counts;
}

export function areaReport(netlist: Netlist): AreaReport {
  const { cells } = netlist.library;
  const nandUm2 = smallest(gatesWith(cells, NAND2)).areaUm2;
  const totalsOf = (counts: number[]): CellTotals => {
    const sum = (weight: (i: number) => number): number =>
      counts.reduce((total, count, i) => total + count * weight(i), 0);
    const areaUm2 = sum((i) => cells[i].areaUm2);
    return {
      cellCount: sum(() => 1),
      flipFlopCount: sum((i) => (cells[i].flipFlop ? 1 : 0)),
      areaUm2,
      gateEquivalents: Math.round(areaUm2 / nandUm2),
    };
  };
  const byType = (counts: number[]): AreaReport['byCellType'] =>
    cells
      .map(({ name, areaUm2 }, i) => ({ type: name, count: counts[i], areaUm2: counts[i] * areaUm2 }))
      .filter(({ count }) => count > 0)
      .sort((a, b) => b.areaUm2 - a.areaUm2);
  const openPulses = new ClockEnergy(netlist.library, 'open').ofModule(netlist.top);
  const counts = countCells(netlist);
  const total = cells.map((_, i) => BLOCKS.reduce((sum, block) => sum + counts[block][i], 0));
  return {
    total: totalsOf(total),
    byBlock: perBlock((block) => ({
      ...totalsOf(counts[block]),
      cellsByType: Object.fromEntries(byType(counts[block]).map(({ type, count }) => [type, count])),
    })),
    byCellType: byType(total),
    clock: {
      gateCount: netlist.top.clockGateCount,
      ungatedFj: openPulses.flatMap((pulse) => [...pulse.values()]).reduce((sum, fj) => sum + fj, 0),
    },
  };
}
