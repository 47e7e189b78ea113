import type { Block } from '#core/blocks';
import type { CellLibrary } from '#core/cell-library';
import { ToolError } from '../tool';

/** Nets 0 and 1 are the constants; a module's input bits follow from here, in port order. */
export const FIRST_INPUT_NET = 2;

/** The RTL's attributes that begin with `orbgrand_`, by the rest of their names. */
export interface Marks {
  /** On a module or an instance: its block, and that of all within it that has none of its own. */
  block?: string;
  /** On a module: the block of its own gates alone. Each of its instances must then have a block. */
  glue?: string;
  /** On an instance: it is one row of this memory, and loads `d_i` when `en_i` is set. */
  memory?: string;
  /** On a module: the input that is set while the design ignores its outputs. */
  idle?: string;
}

export interface Gate {
  /** Index into the library's cells. */
  cell: number;
  inputs: number[];
  output: number;
  /** Added by the flow, not by Yosys. */
  inBufferTree: boolean;
}

export interface Instance {
  name: string;
  module: NetlistModule;
  /** Undefined when it belongs to the same block as its parent. */
  block: Block | undefined;
  /** The memory of which it is one row, if it is. */
  memory: string | undefined;
  /** The net on each input bit. */
  inputs: Int32Array;
  /** The net on each output bit, or -1 where that bit only repeats a constant, an input or another output. */
  outputs: Int32Array;
}

export interface Port {
  name: string;
  /** Its first bit among all the module's input bits, or all its output bits. */
  offset: number;
  width: number;
}

/** A mapped and buffered module, shared by all its instances. */
export interface NetlistModule {
  /** A unique Verilog identifier. */
  name: string;
  marks: Marks;
  netCount: number;
  inputPorts: Port[];
  outputPorts: Port[];
  outputNets: Int32Array;
  flipFlops: Gate[];
  /** Its own, and those of all instances within it. */
  flipFlopCount: number;
  /** Its own clock gates, which are among its nodes, and those of all instances within it. */
  clockGateCount: number;
  /** The input nets that are clocks. */
  clockInputs: number[];
  /** Each comes after all that drive it, other than through `feedbackNets`. */
  nodes: (Gate | Instance)[];
  /** The nets that an instance reads before they are driven. Empty unless instances form a ring. */
  feedbackNets: Int32Array;
  /** The capacitance that each input bit presents. */
  inputLoadsFf: Float32Array;
  /** How much each output bit slows per fF that it drives. */
  outputDrivesPsPerFf: Float32Array;
}

export interface Netlist {
  library: CellLibrary;
  top: NetlistModule;
  /** The block of the top module's own gates. */
  topBlock: Block;
  /** The slew with which the clock tree is taken to reach a clock gate. */
  clockSlewPs: number;
}

export function isGate(node: Gate | Instance): node is Gate {
  return 'cell' in node;
}

export function bitCount(ports: readonly Port[]): number {
  return ports.reduce((sum, { width }) => sum + width, 0);
}

/** The nets of one of a module's input ports, bit 0 first. */
export function portNets(module: NetlistModule, name: string): Int32Array {
  const port = module.inputPorts.find((one) => one.name === name);
  if (!port) throw new ToolError(`The module ${module.name} has no input ${name}.`);
  const nets = new Int32Array(port.width);
  for (let bit = 0; bit < nets.length; bit++) nets[bit] = FIRST_INPUT_NET + port.offset + bit;
  return nets;
}

/** Every module of the design, each after those that it instantiates. */
export function allModules(top: NetlistModule, found = new Set<NetlistModule>()): Set<NetlistModule> {
  for (const node of top.nodes) if (!isGate(node) && !found.has(node.module)) allModules(node.module, found);
  return found.add(top);
}

/** Calls `visit` for every pin in the module that loads a net, which is `nets[index]`. */
export function visitSinks(
  module: NetlistModule,
  { cells }: CellLibrary,
  visit: (nets: number[] | Int32Array, index: number, loadFf: number, node: Gate | Instance) => void,
): void {
  const pinsFf: Float32Array[] = [];
  const pinsOf = (cell: number): Float32Array => {
    pinsFf[cell] ??= Float32Array.from(cells[cell].inputs, (pin) => pin.capacitanceFf);
    return pinsFf[cell];
  };
  for (const node of [...module.flipFlops, ...module.nodes]) {
    const { inputs } = node;
    const loadsFf = isGate(node) ? pinsOf(node.cell) : node.module.inputLoadsFf;
    for (let i = 0; i < inputs.length; i++) if (loadsFf[i] > 0) visit(inputs, i, loadsFf[i], node);
  }
}

/** The load on each net from within the module. */
export function netLoadsFf(module: NetlistModule, library: CellLibrary): Float32Array {
  const loads = new Float32Array(module.netCount);
  visitSinks(module, library, (nets, index, loadFf) => {
    loads[nets[index]] += loadFf;
  });
  return loads;
}
