import type { Block } from '#core/blocks';
import type { CellLibrary } from '#core/cell-library';
import type { Mapping } from '#core/parameters';
import { pause } from '../pause';
import { cellTypes, parseModule, type RtlilModule, templateName, topModule } from '../synthesis/rtlil';
import { BUFFER } from '../technology/characteristics';
import { ToolError } from '../tool';
import { bufferTrees } from './buffer-trees';
import { clockInputsOf } from './clock-tree';
import { blockOf, checkClaims } from './marks';
import {
  FIRST_INPUT_NET,
  type Gate,
  type Instance,
  isGate,
  type Netlist,
  type NetlistModule,
  type Port,
} from './netlist';
import { orderNodes } from './node-order';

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
  { name, marks, pins }: RtlilModule['cells'][number],
  module: NetlistModule,
  joiner: NetJoiner,
): Instance {
  const gather = (ports: Port[]): Int32Array =>
    Int32Array.from(([] as number[]).concat(...ports.map((port) => pins.get(port.name) ?? [])));
  const [inputs, outputs] = [gather(module.inputPorts), gather(module.outputPorts)];
  if (inputs.length !== module.inputLoadsFf.length || outputs.length !== module.outputNets.length) {
    throw new ToolError(`The instance ${name} does not connect every port of ${module.name}.`);
  }
  const outside = new Int32Array(module.netCount).fill(-1);
  outside.set([0, 1]);
  outside.set(inputs, FIRST_INPUT_NET);
  for (let bit = 0; bit < outputs.length; bit++) {
    const net = module.outputNets[bit];
    if (outside[net] < 0) {
      outside[net] = outputs[bit];
    } else {
      joiner.join(outputs[bit], outside[net]);
      outputs[bit] = -1;
    }
  }
  const block = blockOf(marks, `The instance ${name}`) ?? blockOf(module.marks, `The module ${module.name}`);
  return { name, module, block, memory: marks.memory, inputs, outputs };
}

function buildModule(
  name: string,
  source: RtlilModule,
  library: CellLibrary,
  children: ReadonlyMap<string, NetlistModule>,
): NetlistModule {
  const joiner = new NetJoiner(source.bitCount);
  for (let i = 0; i < source.joined.length; i += 2) joiner.join(source.joined[i], source.joined[i + 1]);
  const cellIndex = new Map(library.cells.map((cell, i) => [`\\${cell.name}`, i]));
  const all = source.cells.flatMap((given): (Gate | Instance)[] => {
    const cell = cellIndex.get(given.type);
    const child = children.get(given.type);
    if (child) {
      const instance = connectInstance(given, child, joiner);
      // Of a module that is only wiring, nothing is left once its outputs are joined to its inputs.
      return child.nodes.length + child.flipFlops.length > 0 ? [instance] : [];
    }
    if (cell === undefined)
      throw new ToolError(`Yosys left a ${given.type} cell that is not in the library.`);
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
    marks: source.marks,
    netCount,
    inputPorts: layOut(inputs),
    outputPorts: layOut(outputs),
    outputNets,
    flipFlops: all.filter(isFlipFlop),
    flipFlopCount: all.reduce(
      (sum, node) => sum + (isGate(node) ? Number(isFlipFlop(node)) : node.module.flipFlopCount),
      0,
    ),
    clockGateCount: all.reduce(
      (sum, node) =>
        sum + (isGate(node) ? Number(!!library.cells[node.cell].clockGate) : node.module.clockGateCount),
      0,
    ),
    clockInputs: [],
    nodes: all.filter((node) => !isFlipFlop(node)),
    feedbackNets: new Int32Array(),
    inputLoadsFf: new Float32Array(),
    outputDrivesPsPerFf: new Float32Array(),
  };
}

/** Joins Yosys's mapped modules into one hierarchical netlist, and adds its buffer trees, the clock's included, from the leaves up. */
export async function linkNetlist(
  mapped: ReadonlyMap<string, string>,
  library: CellLibrary,
  mapping: Mapping,
  signal?: AbortSignal,
): Promise<Netlist> {
  const trees = bufferTrees(library, mapping);
  const linked = new Map<string, NetlistModule>();
  const topType = topModule(mapped);
  const link = async (type: string): Promise<NetlistModule> => {
    const text = mapped.get(type) as string;
    for (const child of cellTypes(text)) if (mapped.has(child) && !linked.has(child)) await link(child);
    await pause(signal);
    const name = type === topType ? templateName(type) : `${templateName(type)}_${linked.size + 1}`;
    const module = buildModule(name, parseModule(text), library, linked);
    checkClaims(module, type === topType);
    module.clockInputs = clockInputsOf(module, library);
    trees.insert(module);
    Object.assign(module, orderNodes(module));
    linked.set(type, module);
    return module;
  };
  const top = await link(topType);
  return {
    library,
    top,
    topBlock: blockOf(top.marks, `The module ${top.name}`) as Block,
    clockSlewPs: trees.slewPs,
  };
}
