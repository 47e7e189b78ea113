import type { Block } from '#core/blocks';
import { ToolError } from '../tool';
import { flipFlopRecord } from './gate-kernel';
import { FIRST_INPUT_NET, isGate, type Netlist, type NetlistModule } from './netlist';

/** One instance of a module, with the flat net for each of its own. */
export interface Placement {
  module: NetlistModule;
  block: Block;
  nets: Int32Array;
}

/** Its nets begin with those of the top module. */
export interface FlatNetlist {
  netCount: number;
  /** For `GateKernel`: every gate after those that drive it. */
  program: Int32Array;
  /** The `flipFlopRecord` of each flip-flop. */
  flipFlops: Int32Array;
  placements: Placement[];
}

/** The gates of `program` in an order in which each follows its drivers. `starts` are their places in it. */
function levelled(program: readonly number[], starts: readonly number[], netCount: number): Int32Array {
  const drivers = new Int32Array(netCount).fill(-1);
  for (const [gate, start] of starts.entries()) drivers[program[start + 1]] = gate;
  const endOf = (gate: number): number => starts[gate + 1] ?? program.length;
  const [NEW, OPEN, DONE] = [0, 1, 2];
  const states = new Uint8Array(starts.length);
  const ordered = new Int32Array(program.length);
  let length = 0;
  for (let root = 0; root < starts.length; root++) {
    for (const stack = [root]; stack.length > 0; ) {
      const gate = stack[stack.length - 1];
      if (states[gate] === NEW) {
        states[gate] = OPEN;
        for (let at = starts[gate] + 2; at < endOf(gate); at++) {
          const driver = drivers[program[at]];
          if (states[driver] === OPEN)
            throw new ToolError('The mapped netlist has a loop without a register.');
          if (states[driver] === NEW) stack.push(driver);
        }
        continue;
      }
      if (states[gate] === OPEN)
        for (let at = starts[gate]; at < endOf(gate); at++) ordered[length++] = program[at];
      states[gate] = DONE;
      stack.pop();
    }
  }
  return ordered;
}

/** For designs of up to some millions of cells. */
export function flatten({ library, top, topBlock }: Netlist): FlatNetlist {
  const [program, starts, flipFlops]: number[][] = [[], [], []];
  const placements: Placement[] = [
    { module: top, block: topBlock, nets: new Int32Array(top.netCount).map((_, net) => net) },
  ];
  let netCount = top.netCount;
  for (const { module, block, nets } of placements) {
    for (const gate of module.flipFlops) flipFlops.push(...flipFlopRecord(gate, library, (net) => nets[net]));
    for (const node of module.nodes) {
      if (isGate(node)) {
        starts.push(program.length);
        program.push(node.cell, nets[node.output]);
        for (const net of node.inputs) program.push(nets[net]);
        continue;
      }
      const inside = new Int32Array(node.module.netCount).fill(-1);
      inside.set([0, 1]);
      for (const [bit, net] of node.inputs.entries()) inside[FIRST_INPUT_NET + bit] = nets[net];
      for (const [bit, net] of node.outputs.entries())
        if (net >= 0) inside[node.module.outputNets[bit]] = nets[net];
      for (let net = 0; net < inside.length; net++) if (inside[net] < 0) inside[net] = netCount++;
      placements.push({ module: node.module, block: node.block ?? block, nets: inside });
    }
  }
  return {
    netCount,
    program: levelled(program, starts, netCount),
    flipFlops: Int32Array.from(flipFlops),
    placements,
  };
}
