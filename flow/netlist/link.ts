import type { CellLibrary } from '#core/cell-library';
import type { Mapping } from '#core/parameters';
import { parseModule, type RtlilModule, templateName } from '../synthesis/rtlil';
import { TOP_MODULE } from '../synthesis/scripts';
import { BUFFER } from '../technology/characteristics';
import { ToolError } from '../tool';
import { bufferInserter } from './buffer-trees';
import { blockOfInstance } from './instance-blocks';
import {
  FIRST_INPUT_NET,
  type Gate,
  type Instance,
  isGate,
  type Netlist,
  type NetlistModule,
  type Port,
} from './netlist';

/** Which of Yosys's bits are one net. */
class NetJoiner {
  private readonly parents: Int32Array;

  constructor(bitCount: number) {
    this.parents = new Int32Array(bitCount).map((_, bit) => bit);
  }

  root(start: number): number {
    const { parents } = this;
    let bit = start;
    while (parents[bit] !== bit) bit = parents[bit] = parents[parents[bit]];
    return bit;
  }

  /** The lower root stays, so that the constants keep their numbers. */
  join(a: number, b: number): void {
    const [first, second] = [this.root(a), this.root(b)];
    this.parents[Math.max(first, second)] = Math.min(first, second);
  }
}

function layOut(ports: RtlilModule['ports']): Port[] {
  let end = 0;
  return ports.map(({ name, bits }) => {
    end += bits.length;
    return { name, offset: end - bits.length, width: bits.length };
  });
}

/** Outputs that only repeat something are joined to it here, so that no load or delay passes through a child. */
function connectInstance(
  { name, pins }: RtlilModule['cells'][number],
  module: NetlistModule,
  joiner: NetJoiner,
): Instance {
  const gather = (ports: Port[]): Int32Array =>
    Int32Array.from(ports.flatMap((port) => pins.get(port.name) ?? []));
  const [inputs, outputs] = [gather(module.inputPorts), gather(module.outputPorts)];
  if (inputs.length !== module.inputLoadsFf.length || outputs.length !== module.outputNets.length) {
    throw new ToolError(`The instance ${name} does not connect every port of ${module.name}.`);
  }
  const outside = new Int32Array(module.netCount).fill(-1);
  outside.set([0, 1]);
  outside.set(inputs, FIRST_INPUT_NET);
  for (const [bit, net] of module.outputNets.entries()) {
    if (outside[net] < 0) {
      outside[net] = outputs[bit];
    } else {
      joiner.join(outputs[bit], outside[net]);
      outputs[bit] = -1;
    }
  }
  return { name, module, block: blockOfInstance(name), inputs, outputs };
}

function inDependencyOrder({ name, nodes, netCount }: NetlistModule): (Gate | Instance)[] {
  const drivers = new Int32Array(netCount).fill(-1);
  for (const [i, node] of nodes.entries()) {
    for (const net of isGate(node) ? [node.output] : node.outputs) if (net >= 0) drivers[net] = i;
  }
  const followers = nodes.map((): number[] => []);
  const waits = nodes.map((node, i) => {
    let count = 0;
    for (const net of node.inputs) {
      const list = followers[drivers[net]];
      if (list && list.at(-1) !== i) count += Math.sign(list.push(i));
    }
    return count;
  });
  const order = [...nodes.keys()].filter((i) => waits[i] === 0);
  for (const ready of order)
    for (const follower of followers[ready]) if (--waits[follower] === 0) order.push(follower);
  if (order.length < nodes.length) throw new ToolError(`The mapped module ${name} has a loop.`);
  return order.map((i) => nodes[i]);
}

function buildModule(
  name: string,
  source: RtlilModule,
  library: CellLibrary,
  childOf: (type: string) => NetlistModule,
): NetlistModule {
  const joiner = new NetJoiner(source.bitCount);
  for (let i = 0; i < source.joined.length; i += 2) joiner.join(source.joined[i], source.joined[i + 1]);
  const cellIndex = new Map(library.cells.map((cell, i) => [`\\${cell.name}`, i]));
  const all = source.cells.flatMap((given): (Gate | Instance)[] => {
    const cell = cellIndex.get(given.type);
    if (cell === undefined) return [connectInstance(given, childOf(given.type), joiner)];
    const { inputs, output, truthTable, flipFlop } = library.cells[cell];
    const bitOf = (pin: string): number => given.pins.get(pin)?.[0] ?? 0;
    if (flipFlop || truthTable !== BUFFER) {
      return [
        {
          cell,
          inputs: inputs.map((input) => bitOf(input.name)),
          output: bitOf(output),
          inBufferTree: false,
        },
      ];
    }
    // ABC buffers an output that repeats another signal. Buffers are placed later, by load.
    joiner.join(bitOf(output), bitOf(inputs[0].name));
    return [];
  });

  const numbers = new Int32Array(source.bitCount).fill(-1);
  let netCount = 0;
  const netOf = (bit: number): number => {
    if (bit < 0) return bit;
    const root = joiner.root(bit);
    if (numbers[root] < 0) numbers[root] = netCount++;
    return numbers[root];
  };
  const [inputs, outputs] = [true, false].map((isInput) =>
    source.ports.filter((port) => port.isInput === isInput),
  );
  for (const bit of [0, 1, ...inputs.flatMap(({ bits }) => bits)]) netOf(bit);
  for (const node of all) {
    for (let i = 0; i < node.inputs.length; i++) node.inputs[i] = netOf(node.inputs[i]);
    if (isGate(node)) node.output = netOf(node.output);
    else node.outputs = node.outputs.map(netOf);
  }
  const outputNets = Int32Array.from(outputs.flatMap(({ bits }) => bits.map(netOf)));
  const isFlipFlop = (node: Gate | Instance): node is Gate =>
    isGate(node) && !!library.cells[node.cell].flipFlop;
  return {
    name,
    netCount,
    inputPorts: layOut(inputs),
    outputPorts: layOut(outputs),
    outputNets,
    flipFlops: all.filter(isFlipFlop),
    nodes: all.filter((node) => !isFlipFlop(node)),
    inputLoadsFf: new Float32Array(),
    outputDrivesPsPerFf: new Float32Array(),
  };
}

/** Joins Yosys's mapped modules into one hierarchical netlist, and adds its buffer trees from the leaves up. */
export function linkNetlist(
  mapped: ReadonlyMap<string, string>,
  library: CellLibrary,
  mapping: Mapping,
): Netlist {
  const insertBuffers = bufferInserter(library, mapping);
  const linked = new Map<string, NetlistModule>();
  let serial = 0;
  const link = (type: string): NetlistModule => {
    const known = linked.get(type);
    if (known) return known;
    const text = mapped.get(type);
    if (!text) throw new ToolError(`Yosys left a ${type} cell that is not in the library.`);
    const name = serial++ === 0 ? TOP_MODULE : `${templateName(type)}_${serial}`;
    const module = buildModule(name, parseModule(text), library, link);
    insertBuffers(module);
    module.nodes = inDependencyOrder(module);
    linked.set(type, module);
    return module;
  };
  return { library, top: link(`\\${TOP_MODULE}`) };
}
