import type { Block } from '#core/blocks';
import type { CellLibrary } from '#core/cell-library';

/** Nets 0 and 1 are the constants; a module's input bits follow from here, in port order. */
export const FIRST_INPUT_NET = 2;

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

/** A mapped and buffered module, shared by all its instances. No path leaves an instance and returns to it. */
export interface NetlistModule {
  /** A unique Verilog identifier. */
  name: string;
  netCount: number;
  inputPorts: Port[];
  outputPorts: Port[];
  outputNets: Int32Array;
  flipFlops: Gate[];
  /** Each comes after all that drive it. */
  nodes: (Gate | Instance)[];
  /** The capacitance that each input bit presents. The clock presents none: it is taken as ideal. */
  inputLoadsFf: Float32Array;
  /** How much each output bit slows per fF that it drives. */
  outputDrivesPsPerFf: Float32Array;
}

export interface Netlist {
  library: CellLibrary;
  top: NetlistModule;
}

export function isGate(node: Gate | Instance): node is Gate {
  return 'cell' in node;
}

export function bitCount(ports: readonly Port[]): number {
  return ports.reduce((sum, { width }) => sum + width, 0);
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
  for (const gate of module.flipFlops) visit(gate.inputs, 0, cells[gate.cell].inputs[0].capacitanceFf, gate);
  for (const node of module.nodes) {
    for (let i = 0; i < node.inputs.length; i++) {
      const loadFf = isGate(node) ? cells[node.cell].inputs[i].capacitanceFf : node.module.inputLoadsFf[i];
      if (loadFf > 0) visit(node.inputs, i, loadFf, node);
    }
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
