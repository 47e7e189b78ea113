import { type Block, perBlock } from '#core/blocks';
import { ToolError } from '../tool';
import { compileGateKernel, type GateKernel, gateProgram } from './gate-kernel';
import { localName, TOP_BLOCK } from './instance-blocks';
import {
  FIRST_INPUT_NET,
  type Gate,
  type Instance,
  isGate,
  type Netlist,
  type NetlistModule,
  visitSinks,
} from './netlist';

// Zero-delay simulation of the mapped netlist, every instance of it, without flattening. Bit t of a
// net's word is its value in cycle t of a stimulus that repeats every 32 cycles. A flip-flop is then a
// rotation, the pipeline needs no filling, and one pass over the gates gives all 32 cycles.

export const PERIOD = 32;

/** The rows of each memory, by the name of the register instances that hold them, in natural name order. */
export type Memories = Readonly<Record<string, readonly Uint8Array[]>>;

export interface NetlistRun {
  /** A word for each bit, by port. */
  outputs: Record<string, Int32Array>;
  /** Over the whole period. */
  switchingFj: Record<Block, number>;
}

interface Child {
  instance: Instance;
  plan: Plan;
  name: string;
  /** For each memory, the rows that lie in earlier children. */
  rowsBefore: number[];
}

interface Plan {
  module: NetlistModule;
  values: Int32Array;
  steps: (Int32Array | Child)[];
  /** For each memory, the rows that lie in this module. */
  rows: number[];
  /** The energy of one transition of each net, in the module's own cells and in its buffer trees. */
  costs: { nets: Int32Array; ownFj: Float64Array; buffersFj: Float64Array };
}

const rotate = (word: number): number => (word << 1) | (word >>> 31);

function transitions(word: number): number {
  let bits = word ^ rotate(word);
  bits -= (bits >>> 1) & 0x55555555;
  bits = (bits & 0x33333333) + ((bits >>> 2) & 0x33333333);
  return Math.imul((bits + (bits >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

export class NetlistSimulator {
  private readonly kernel: GateKernel;
  private readonly plans = new Map<NetlistModule, Plan>();
  private readonly memoryNames: string[];
  private switchingFj = perBlock(() => 0);
  private idleInstance = '';

  constructor(
    private readonly netlist: Netlist,
    private readonly memories: Memories,
  ) {
    this.kernel = compileGateKernel(netlist.library);
    this.memoryNames = Object.keys(memories);
  }

  /**
   * Inputs that are left out are 0. An instance called `idleInstance` is skipped while its inputs are
   * constant: name only one whose outputs the design then ignores.
   */
  run(inputs: Readonly<Record<string, ArrayLike<number>>>, idleInstance = ''): NetlistRun {
    const { top } = this.netlist;
    const plan = this.planOf(top);
    for (const { name, offset, width } of top.inputPorts)
      plan.values.set(inputs[name] ?? new Int32Array(width), FIRST_INPUT_NET + offset);
    this.switchingFj = perBlock(() => 0);
    this.idleInstance = idleInstance;
    this.evaluate(
      plan,
      TOP_BLOCK,
      this.memoryNames.map(() => 0),
    );
    const outputs = top.outputPorts.map(({ name, offset, width }) => [
      name,
      top.outputNets.slice(offset, offset + width).map((net) => plan.values[net]),
    ]);
    return { outputs: Object.fromEntries(outputs), switchingFj: this.switchingFj };
  }

  private evaluate(plan: Plan, block: Block, firstRows: number[]): void {
    const { module, values, steps, costs } = plan;
    // A register that is never loaded starts from 0, and a held value spreads one cycle a round.
    for (const { output } of module.flipFlops) values[output] = 0;
    for (let round = 0, settled = false; !settled; round++) {
      if (round > 2 * PERIOD) throw new ToolError(`The mapped module ${module.name} does not settle.`);
      for (const step of steps) {
        if (step instanceof Int32Array) this.kernel(step, values);
        else this.evaluateChild(step, values, block, firstRows);
      }
      settled = this.clock(plan);
    }
    let [ownFj, buffersFj] = [0, 0];
    for (let i = 0; i < costs.nets.length; i++) {
      const count = transitions(values[costs.nets[i]]);
      ownFj += count * costs.ownFj[i];
      buffersFj += count * costs.buffersFj[i];
    }
    this.switchingFj[block] += ownFj;
    this.switchingFj.buffers += buffersFj;
  }

  /** Whether every flip-flop already held what its input gives. */
  private clock({ module, values }: Plan): boolean {
    let settled = true;
    for (const { cell, inputs, output } of module.flipFlops) {
      const captured = rotate(values[inputs[0]]);
      const next = this.netlist.library.cells[cell].truthTable === '01' ? captured : ~captured;
      settled &&= values[output] === next;
      values[output] = next;
    }
    return settled;
  }

  private evaluateChild(
    { instance, plan, name, rowsBefore }: Child,
    outside: Int32Array,
    block: Block,
    firstRows: number[],
  ): void {
    const { inputs, outputs, module } = instance;
    const inside = plan.values;
    for (let bit = 0; bit < inputs.length; bit++) inside[FIRST_INPUT_NET + bit] = outside[inputs[bit]];
    if (name === this.idleInstance && inputs.every((net) => transitions(outside[net]) === 0)) {
      for (const net of outputs) if (net >= 0) outside[net] = 0;
      return;
    }
    const rows =
      plan.rows.some(Boolean) || name in this.memories
        ? firstRows.map((first, i) => first + rowsBefore[i])
        : firstRows;
    if (name in this.memories) this.holdRow(plan, this.memories[name][rows[this.memoryNames.indexOf(name)]]);
    this.evaluate(plan, instance.block ?? block, rows);
    for (let bit = 0; bit < outputs.length; bit++)
      if (outputs[bit] >= 0) outside[outputs[bit]] = inside[module.outputNets[bit]];
  }

  /** A repeating stimulus cannot first write the memories, so each row loads its contents in every cycle. */
  private holdRow({ module, values }: Plan, row: Uint8Array): void {
    for (const { name, offset } of module.inputPorts) {
      if (name === 'en_i') values[FIRST_INPUT_NET + offset] = -1;
      if (name === 'd_i')
        for (let bit = 0; bit < row.length; bit++) values[FIRST_INPUT_NET + offset + bit] = -row[bit];
    }
  }

  private planOf(module: NetlistModule): Plan {
    const known = this.plans.get(module);
    if (known) return known;
    const groups: (Gate[] | Child)[] = [];
    for (const node of module.nodes) {
      const last = groups.at(-1);
      if (!isGate(node))
        groups.push({
          instance: node,
          plan: this.planOf(node.module),
          name: localName(node.name),
          rowsBefore: [],
        });
      else if (Array.isArray(last)) last.push(node);
      else groups.push([node]);
    }
    const children = groups.filter((group): group is Child => !Array.isArray(group));
    if (children.length > 0 && module.flipFlops.length > 0)
      throw new ToolError(`${module.name} has both flip-flops and instances.`);
    const { compare } = new Intl.Collator('en', { numeric: true });
    let rows = this.memoryNames.map(() => 0);
    for (const child of children.sort((a, b) => compare(a.instance.name, b.instance.name))) {
      child.rowsBefore = rows;
      rows = rows.map((count, i) => count + child.plan.rows[i] + Number(child.name === this.memoryNames[i]));
    }
    const values = new Int32Array(module.netCount);
    values[1] = -1;
    const plan = {
      module,
      values,
      rows,
      costs: this.costsOf(module),
      steps: groups.map((group) => (Array.isArray(group) ? gateProgram(group) : group)),
    };
    this.plans.set(module, plan);
    return plan;
  }

  /** A cell pays for its own output transitions, and for charging its own input pins. */
  private costsOf(module: NetlistModule): Plan['costs'] {
    const { library } = this.netlist;
    const [ownFj, buffersFj] = [new Float64Array(module.netCount), new Float64Array(module.netCount)];
    const tableOf = (gate: Gate): Float64Array => (gate.inBufferTree ? buffersFj : ownFj);
    for (const node of [...module.flipFlops, ...module.nodes])
      if (isGate(node)) tableOf(node)[node.output] += library.cells[node.cell].energyFj;
    visitSinks(module, library, (nets, index, loadFf, node) => {
      if (isGate(node)) tableOf(node)[nets[index]] += 0.5 * loadFf * library.voltageV ** 2;
    });
    const nets = new Int32Array(module.netCount)
      .map((_, net) => net)
      .filter((net) => ownFj[net] + buffersFj[net] > 0);
    return {
      nets,
      ownFj: Float64Array.from(nets, (net) => ownFj[net]),
      buffersFj: Float64Array.from(nets, (net) => buffersFj[net]),
    };
  }
}
