import { BLOCKS, type Block, perBlock } from '#core/blocks';
import { type FpgaId, RESOURCE_KEYS, type Resources } from '#core/fpga/families';
import type { Utilisation } from '#core/fpga/report';
import { blockOf } from '../netlist/marks';
import { cellsOf, marksOf, topModule } from '../synthesis/rtlil';
import { ToolError } from '../tool';
import type { FpgaNetlist } from './map';
import { FPGA_RECIPES } from './recipes';

export interface Part {
  /** Its own primitives, by type. */
  cells: Map<string, number>;
  /** An instance without a block is in that of its parent. */
  instances: { name: string; part: Part; block: Block | undefined }[];
}

/** The top module as a tree, in which the instances of a module share one part. */
export function partsOf(netlist: FpgaNetlist): { top: Part; topBlock: Block } {
  const known = new Map<string, { part: Part; block: Block | undefined }>();
  const read = (module: string): { part: Part; block: Block | undefined } => {
    const text = netlist.get(module) as string;
    const part: Part = { cells: new Map(), instances: [] };
    for (const { type, name, marks } of cellsOf(text)) {
      if (netlist.has(type)) {
        const child = known.get(type) ?? read(type);
        part.instances.push({
          name,
          part: child.part,
          block: blockOf(marks, `The instance ${name}`) ?? child.block,
        });
      } else if (type !== '$scopeinfo')
        part.cells.set(type.slice(1), (part.cells.get(type.slice(1)) ?? 0) + 1);
    }
    const entry = { part, block: blockOf(marksOf(text), `The module ${module}`) };
    known.set(module, entry);
    return entry;
  };
  const { part, block } = read(topModule(netlist));
  return { top: part, topBlock: block as Block };
}

/** What so many cells of each type take. A type that the recipe does not know is an error, and never free. */
export function resourcesOf(cells: Iterable<[string, number]>, family: FpgaId): Resources {
  const total = { lutCount: 0, flipFlopCount: 0, blockRamCount: 0 };
  for (const [type, count] of cells) {
    const [, cost] = FPGA_RECIPES[family].costs.find(([pattern]) => pattern.test(type)) ?? [];
    if (!cost) throw new ToolError(`Yosys mapped to a ${type} cell, whose size on ${family} is not known.`);
    for (const key of RESOURCE_KEYS) total[key] += count * (cost[key] ?? 0);
  }
  return total;
}

type Counts = Record<Block, Map<string, number>>;

function addCells(into: Map<string, number>, cells: ReadonlyMap<string, number>): void {
  for (const [type, count] of cells) into.set(type, (into.get(type) ?? 0) + count);
}

/** Each module is counted once for each block that it is used in, so nothing is flattened. */
export function utilisationOf(netlist: FpgaNetlist, family: FpgaId): Utilisation {
  const known = perBlock(() => new Map<Part, Counts>());
  const count = (part: Part, block: Block): Counts => {
    const counts = perBlock(() => new Map<string, number>());
    addCells(counts[block], part.cells);
    for (const instance of part.instances) {
      const within = instance.block ?? block;
      const inner = known[within].get(instance.part) ?? count(instance.part, within);
      for (const each of BLOCKS) addCells(counts[each], inner[each]);
    }
    known[block].set(part, counts);
    return counts;
  };
  const { top, topBlock } = partsOf(netlist);
  const counts = count(top, topBlock);
  const all = new Map<string, number>();
  for (const block of BLOCKS) addCells(all, counts[block]);
  return {
    total: resourcesOf(all, family),
    byBlock: perBlock((block) => resourcesOf(counts[block], family)),
    cellsByType: Object.fromEntries([...all].sort((a, b) => b[1] - a[1])),
  };
}
