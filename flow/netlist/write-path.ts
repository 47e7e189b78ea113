// Checks the mapped logic between a memory's write port and its rows, for every address. Simulating the
// writes on the whole netlist would take a pass over it for every 32 rows, so only this logic is flattened.
import { compileGateKernel, gateProgram } from './gate-kernel';
import { layOutMemory, type MemoryLayout } from './memory-rows';
import {
  FIRST_INPUT_NET,
  type Gate,
  type Instance,
  isGate,
  type Netlist,
  type NetlistModule,
  portNets,
} from './netlist';

/** A memory, and the names of the top module's inputs that write it. */
export interface WritePort {
  memory: string;
  enable: string;
  address: string;
  data: string;
}

/** Stands for a net that depends on more than the write port. */
const FOREIGN = -1;

/** The gates that depend on the port alone, on flat nets that begin with those of the top module. */
interface FlatLogic {
  gates: Gate[];
  netCount: number;
  /** By row: the nets on its enable and its clock, and those on its data. */
  rows: { enable: number; clock: number; data: Int32Array }[];
}

/** The part of a module that is flattened: these nodes, which read only these of its input bits. */
interface Part {
  nodes: (Gate | Instance)[];
  inputBits: number[];
}

/** For a module that holds rows, what leads to their pins. For any other, all of it. */
function partFinder(memory: string, { rowsBefore }: MemoryLayout): (module: NetlistModule) => Part {
  const parts = new Map<NetlistModule, Part>();
  const find = (module: NetlistModule): Part => {
    const inputBits = [...module.inputLoadsFf.keys()];
    if (!module.nodes.some((node) => rowsBefore.has(node as Instance)))
      return { nodes: module.nodes, inputBits };
    const isNeeded = new Uint8Array(module.netCount);
    const backwards = module.nodes.toReversed().filter((node) => {
      const holdsRows = rowsBefore.has(node as Instance);
      if (!holdsRows && !(isGate(node) ? isNeeded[node.output] : node.outputs.some((net) => isNeeded[net])))
        return false;
      const bits =
        isGate(node) || node.memory === memory ? node.inputs.keys() : partOf(node.module).inputBits;
      for (const bit of bits) isNeeded[node.inputs[bit]] = 1;
      return true;
    });
    return {
      nodes: backwards.reverse(),
      inputBits: inputBits.filter((bit) => isNeeded[FIRST_INPUT_NET + bit]),
    };
  };
  const partOf = (module: NetlistModule): Part => {
    const part = parts.get(module) ?? find(module);
    parts.set(module, part);
    return part;
  };
  return partOf;
}

function flatten({ top }: Netlist, port: WritePort, layout: MemoryLayout): FlatLogic {
  const logic: FlatLogic = { gates: [], netCount: top.netCount, rows: [] };
  const partOf = partFinder(port.memory, layout);
  // No module holds itself, so one table of flat nets serves all its instances in turn.
  const tables = new Map<NetlistModule, Int32Array>();
  const tableOf = (module: NetlistModule): Int32Array => {
    const table = tables.get(module) ?? new Int32Array(module.netCount).fill(FOREIGN);
    table[0] = 0;
    table[1] = 1;
    tables.set(module, table);
    return table;
  };
  const visit = (module: NetlistModule, flat: Int32Array, firstRow: number): void => {
    for (const node of partOf(module).nodes) {
      if (isGate(node)) {
        const inputs = node.inputs.map((net) => flat[net]);
        const output = inputs.includes(FOREIGN) ? FOREIGN : logic.netCount++;
        if (output !== FOREIGN) logic.gates.push({ ...node, inputs, output });
        flat[node.output] = output;
        continue;
      }
      const inside = tableOf(node.module);
      for (const bit of partOf(node.module).inputBits) inside[FIRST_INPUT_NET + bit] = flat[node.inputs[bit]];
      const row = firstRow + (layout.rowsBefore.get(node) ?? 0);
      if (node.memory === port.memory) {
        const [enable, data] = ['en_i', 'd_i'].map((name) =>
          portNets(node.module, name).map((net) => inside[net]),
        );
        logic.rows[row] = { enable: enable[0], clock: inside[node.module.clockInputs[0]], data };
        continue;
      }
      visit(node.module, inside, row);
      for (let bit = 0; bit < node.outputs.length; bit++) {
        if (node.outputs[bit] >= 0) flat[node.outputs[bit]] = inside[node.module.outputNets[bit]];
      }
    }
  };
  const flat = tableOf(top);
  for (const name of [port.enable, port.address, port.data])
    for (const net of portNets(top, name)) flat[net] = net;
  for (const net of top.clockInputs) flat[net] = 1;
  visit(top, flat, 0);
  return logic;
}

/** The gates that these nets depend on, in order. */
function coneOf({ gates, netCount }: FlatLogic, nets: Iterable<number>): Gate[] {
  const isNeeded = new Uint8Array(netCount);
  for (const net of nets) isNeeded[net] = 1;
  const backwards = gates.toReversed().filter(({ inputs, output }) => {
    if (isNeeded[output]) for (const net of inputs) isNeeded[net] = 1;
    return isNeeded[output];
  });
  return backwards.reverse();
}

/** Bit t of word i is bit i of t, so that five address bits count through 32 addresses at once. */
const COUNTING_WORDS = [0xaaaaaaaa, 0xcccccccc, 0xf0f0f0f0, 0xff00ff00, 0xffff0000];

/**
 * The first address at which the wrong rows load, for which they need both their enable and their clock. Each pass
 * tries 32 addresses, with the port enabled or not.
 */
function enableFault(netlist: Netlist, port: WritePort, logic: FlatLogic): string | null {
  const enables = Int32Array.from(logic.rows, ({ enable }) => enable);
  const clocks = Int32Array.from(logic.rows, ({ clock }) => clock);
  const program = gateProgram(coneOf(logic, [...enables, ...clocks]));
  const kernel = compileGateKernel(netlist.library);
  const values = new Int32Array(logic.netCount);
  const address = portNets(netlist.top, port.address);
  const tried = address.length < 5 ? 2 ** (2 ** address.length) - 1 : -1;
  values[1] = -1;
  for (const writing of [-1, 0]) {
    values[portNets(netlist.top, port.enable)[0]] = writing;
    for (let first = 0; first < 2 ** address.length; first += 32) {
      address.forEach((net, i) => {
        values[net] = COUNTING_WORDS[i] ?? -((first >> i) & 1);
      });
      kernel(program, values);
      for (let row = 0; row < enables.length; row++) {
        const loads = values[enables[row]] & values[clocks[row]];
        const wrong = (loads ^ ((row & ~31) === first ? writing & (1 << row) : 0)) & tried;
        if (wrong === 0) continue;
        const at = first + 31 - Math.clz32(wrong & -wrong);
        if (!writing) return `row ${row} is written while ${port.enable} is 0`;
        return `a write to address ${at} ${at === row ? 'misses' : 'also reaches'} row ${row}`;
      }
    }
  }
  return null;
}

/** The first row that does not get the data as they are. Each bit carries a word of its own, so a swap shows too. */
function dataFault(netlist: Netlist, port: WritePort, logic: FlatLogic): string | null {
  const values = new Int32Array(logic.netCount);
  const data = portNets(netlist.top, port.data);
  values[1] = values[portNets(netlist.top, port.enable)[0]] = -1;
  data.forEach((net, bit) => {
    values[net] = Math.imul(bit + 1, 0x9e3779b1);
  });
  compileGateKernel(netlist.library)(gateProgram(logic.gates), values);
  for (const [row, { data: pins }] of logic.rows.entries()) {
    const bit = data.findIndex((net, i) => values[pins[i]] !== values[net]);
    if (bit >= 0) return `row ${row} does not get bit ${bit} of ${port.data}`;
  }
  return null;
}

/** What is wrong with the write path of a memory of `rowCount` rows, as a sentence; null if nothing is. */
export function writePathFault(netlist: Netlist, port: WritePort, rowCount: number): string | null {
  const layout = layOutMemory(netlist.top, port.memory);
  const describe = (fault: string | null): string | null =>
    fault && `In the mapped memory "${port.memory}", ${fault}.`;
  if (layout.rowCount !== rowCount)
    return describe(`there are ${layout.rowCount} rows in place of ${rowCount}`);
  const logic = flatten(netlist, port, layout);
  for (let row = 0; row < rowCount; row++) {
    const { enable = FOREIGN, clock = FOREIGN } = logic.rows[row] ?? {};
    if (enable === FOREIGN || clock === FOREIGN)
      return describe(`the enable of row ${row} does not follow from the write port alone`);
  }
  return describe(enableFault(netlist, port, logic) ?? dataFault(netlist, port, logic));
}
