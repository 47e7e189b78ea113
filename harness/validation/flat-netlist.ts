import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { type Cell, clockedPartOf } from '#core/cell-library';
import type { FlowContext } from '#flow/context';
import type { Netlist } from '#flow/netlist/netlist';
import { writeVerilog } from '#flow/netlist/write-verilog';
import { withScratch } from '#flow/scratch';
import { parseModule, type RtlilModule, splitModules } from '#flow/synthesis/rtlil';
import { TOP_MODULE } from '#flow/synthesis/scripts';
import { runTool } from '#flow/tool';
import type { CellFigures } from './cell-figures';
import type { ClockLead } from './open-sta';

export interface FlatCell {
  /** As OpenSTA names it. */
  path: string;
  type: Cell;
  /** The net on each pin. Nets 0 and 1 are the constants. */
  pins: Map<string, number>;
  output: number;
}

export interface FlatNetlist extends Pick<RtlilModule, 'bitCount' | 'ports' | 'joined'> {
  cells: FlatCell[];
  /** By each net of the clock tree, the buffers, clock gates and flip-flops that it drives. */
  clockSinks: Map<number, FlatCell[]>;
}

function clockSinksOf(cells: readonly FlatCell[], root: number): FlatNetlist['clockSinks'] {
  const sinks = new Map<number, FlatCell[]>();
  for (const cell of cells) {
    const net = cell.pins.get(cell.type.inputs[clockedPartOf(cell.type) ? 1 : 0].name) as number;
    sinks.set(net, [...(sinks.get(net) ?? []), cell]);
  }
  const tree = new Map([[root, sinks.get(root) ?? []]]);
  for (const driven of tree.values())
    for (const { type, output } of driven) if (!type.flipFlop) tree.set(output, sinks.get(output) ?? []);
  return tree;
}

/** The buffered netlist, flattened by Yosys. */
export function flattened(netlist: Netlist, models: string, context: FlowContext): Promise<FlatNetlist> {
  const script = `read_verilog -lib models.v; read_verilog netlist.v; hierarchy -top ${TOP_MODULE}; flatten; setattr -set keep 1 c:*; opt_clean -purge; write_rtlil flat.il`;
  return withScratch({ 'models.v': models, 'netlist.v': writeVerilog(netlist) }, async (folder) => {
    await runTool('Yosys', ['yosys', '-q', '-p', script], folder, context);
    const flat = parseModule(
      splitModules(await readFile(path.join(folder, 'flat.il'), 'utf8')).get(`\\${TOP_MODULE}`) ?? '',
    );
    const cells = flat.cells.flatMap(({ name, type: typeName, pins: words }): FlatCell[] => {
      if (typeName === '$scopeinfo') return [];
      const type = netlist.library.cells.find((cell) => typeName === `\\${cell.name}`);
      if (!type) throw new Error(`The flat netlist holds an unknown cell ${typeName}.`);
      const pins = new Map([...words].map(([pin, [net]]) => [pin, net]));
      return [{ path: name.replaceAll('.', '/'), type, pins, output: pins.get(type.output) as number }];
    });
    const [clock] = flat.ports.filter(({ name }) => name === 'clk_i');
    return { ...flat, cells, clockSinks: clockSinksOf(cells, clock.bits[0]) };
  });
}

/** From OpenSTA's own delays: the slowest way from each clock gate to a flip-flop. */
export function clockLeads(
  { cells, clockSinks }: FlatNetlist,
  delaysPs: CellFigures['delaysPs'],
): ClockLead[] {
  const leadOf = ({ path: name, type, output }: FlatCell): number =>
    type.flipFlop
      ? 0
      : (delaysPs.get(name)?.[0] ?? Number.NaN) + Math.max(0, ...(clockSinks.get(output) ?? []).map(leadOf));
  return cells
    .filter(({ type }) => type.clockGate)
    .map((cell) => ({
      clockPin: `${cell.path}/${cell.type.inputs[1].name}`,
      outputPin: `${cell.path}/${cell.type.output}`,
      leadPs: leadOf(cell),
    }));
}
