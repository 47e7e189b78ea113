// Reads what nextpnr writes: the placed design, and the report with its critical paths.
import type { Block } from '#core/blocks';
import type { TimingReport } from '#core/evaluation';
import type { LogicCells, PlacedPart, Placement } from '#core/fpga/report';
import { joinSteps, timingReport } from '../timing/path';
import { ToolError } from '../tool';
import { DECODER_INSTANCE } from './harness';
import type { FpgaNetlist } from './map';
import { type Part, partsOf } from './utilisation';

export interface WrittenDesign {
  modules: Record<string, { cells: Record<string, { type: string; attributes: { NEXTPNR_BEL?: string } }> }>;
}

export interface TimingOutput {
  critical_paths: {
    from: string;
    to: string;
    path: { type: string; delay: number; to: { cell: string } }[];
  }[];
}

/** From the name of a flattened cell, the instance that it lies in and that one's part. */
export type Locator = (cell: string) => { instance: string; part: PlacedPart };

/** nextpnr's own cells, which feed carry chains and constants, go with the top module's. */
export function locatorOf(netlist: FpgaNetlist): Locator {
  const { top, topBlock } = partsOf(netlist);
  const descend = (rest: string, part: Part, block: Block, path: string[]): ReturnType<Locator> => {
    const inner = part.instances.find(({ name }) => rest.startsWith(`${name}.`));
    if (!inner) return { instance: path.join('.'), part: block };
    return descend(rest.slice(inner.name.length + 1), inner.part, inner.block ?? block, [
      ...path,
      inner.name,
    ]);
  };
  return (cell) =>
    cell.startsWith('u_harness.')
      ? { instance: 'harness', part: 'harness' }
      : descend(cell.slice(DECODER_INSTANCE.length + 1), top, topBlock, []);
}

function cellsIn({ modules }: WrittenDesign): [string, WrittenDesign['modules'][string]['cells'][string]][] {
  return Object.values(modules).flatMap(({ cells }) => Object.entries(cells));
}

export function logicCellsOf(design: WrittenDesign, locate: Locator): LogicCells {
  const cells = cellsIn(design).filter(([, { type }]) => type === 'ICESTORM_LC');
  const harness = cells.filter(([name]) => locate(name).part === 'harness').length;
  return { decoder: cells.length - harness, harness };
}

export function placementOf(design: WrittenDesign, locate: Locator): Placement {
  const placement: Placement = {};
  for (const [name, { attributes }] of cellsIn(design)) {
    const [, x, y, site, slot] = /^X(\d+)\/Y(\d+)\/(lc|ram)(\d?)$/.exec(attributes.NEXTPNR_BEL ?? '') ?? [];
    if (!site) continue;
    const { part } = locate(name);
    placement[part] ??= { logic: [], ram: [] };
    if (site === 'ram') placement[part].ram.push([Number(x), Number(y)]);
    else placement[part].logic.push([Number(x), Number(y), Number(slot)]);
  }
  return placement;
}

/** The longest path between registers. A net's delay counts in the instance that it leads to. */
export function criticalPathOf({ critical_paths: paths }: TimingOutput, locate: Locator): TimingReport {
  const clocked = paths.find(({ from, to }) => from === to && from.startsWith('posedge'));
  if (!clocked) throw new ToolError('nextpnr reported no path between registers.');
  const steps = clocked.path.map(({ type, delay, to }) => {
    const { instance, part } = locate(to.cell);
    return {
      instance,
      block: part === 'harness' ? undefined : part,
      delayPs: 1000 * delay,
      cellCount: Number(type !== 'routing'),
    };
  });
  return timingReport(joinSteps(steps), 'pipelineRegisters');
}
