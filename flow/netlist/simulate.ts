// Zero-delay simulation of the mapped netlist, every instance of it, without flattening. Bit t of a net's
// word is its value in cycle t, so one pass over the gates gives 32 cycles, and a flip-flop is a shift.
// Where flip-flops feed back, the module is passed over again until its words no longer change: each pass
// puts at least one more cycle right. A clock's word marks the cycles that end in an edge, so a clock gate is an AND.
import type { Block } from '#core/blocks';
import { pause } from '../pause';
import { addPulses, ClockEnergy } from '../power/clock-energy';
import { type Energy, noEnergy } from '../power/energy';
import { ToolError } from '../tool';
import { countOnes, lastCaptured, storedWord } from './flip-flop-words';
import { compileGateKernel, type GateKernel, WORD_BITS } from './gate-kernel';
import { layOutMemory } from './memory-rows';
import { FIRST_INPUT_NET, type Netlist, portNets } from './netlist';
import { type Child, costsOf, type Plan, planOf } from './simulation-plan';

/** A word for each bit, by port. */
export type PortWords = Readonly<Record<string, ArrayLike<number>>>;

export interface RunOptions {
  /**
   * False: these 32 cycles follow those of the last run. True: they repeat for ever, and the result is the
   * steady state, so that a pipeline of any depth needs no filling. Default: false.
   */
  repeating?: boolean;
  /** Counts the energy, and skips an idle module whose inputs are constant. Default: false. */
  measuring?: boolean;
  signal?: AbortSignal;
}

export interface NetlistRun {
  outputs: Record<string, Int32Array>;
  /** Over the 32 cycles; zero unless measuring. */
  energy: Energy;
}

function isConstant(values: Int32Array, first: number, count: number): boolean {
  for (let net = first; net < first + count; net++) if (values[net] !== 0 && values[net] !== -1) return false;
  return true;
}

/** Power's innermost loop. Most nets, such as those that follow a memory's bits, never change. */
function transitionEnergyFj(
  values: Int32Array,
  nets: Int32Array,
  energiesFj: Float64Array,
  seen: number,
): number {
  let totalFj = 0;
  for (let i = 0; i < nets.length; i++) {
    const word = values[nets[i]];
    const transitions = (word ^ ((word << 1) | (word >>> 31))) & seen;
    if (transitions !== 0) totalFj += countOnes(transitions) * energiesFj[i];
  }
  return totalFj;
}

function feedsBack({ flipFlops, module }: Plan): boolean {
  return flipFlops.length + module.feedbackNets.length > 0;
}

export class NetlistSimulator {
  private readonly kernel: GateKernel;
  private readonly top: Plan;
  /** The output of every flip-flop of every instance in the coming cycle. All start at 0. */
  private readonly state: Uint8Array;
  private repeating = false;
  private measuring = false;
  private energy = noEnergy();
  private readonly clockEnergy: ClockEnergy;

  constructor(private readonly netlist: Netlist) {
    this.kernel = compileGateKernel(netlist.library);
    this.clockEnergy = new ClockEnergy(netlist.library);
    this.top = planOf(netlist.top, netlist.library);
    this.state = new Uint8Array(netlist.top.flipFlopCount);
  }

  /** Fills a memory by writing each row at its own pins. `writePathFault` checks the logic before those. */
  load(memory: string, rows: readonly Uint8Array[]): void {
    const { rowsBefore } = layOutMemory(this.netlist.top, memory);
    [this.repeating, this.measuring] = [false, false];
    const visit = ({ steps }: Plan, firstFlipFlop: number, firstRow: number): void => {
      for (const step of steps) {
        if (step instanceof Int32Array || !rowsBefore.has(step.instance)) continue;
        const { instance, plan, flipFlopsBefore } = step;
        const row = firstRow + (rowsBefore.get(instance) as number);
        if (instance.memory === memory) this.writeRow(plan, firstFlipFlop + flipFlopsBefore, rows[row] ?? []);
        else visit(plan, firstFlipFlop + flipFlopsBefore, row);
      }
    };
    visit(this.top, 0, 0);
  }

  /** The clock runs, and other inputs that are left out are 0. */
  async run(
    inputs: PortWords,
    { repeating = false, measuring = false, signal }: RunOptions = {},
  ): Promise<NetlistRun> {
    const { top } = this;
    const { module, values } = top;
    for (const { name, offset, width } of module.inputPorts)
      values.set(inputs[name] ?? new Int32Array(width), FIRST_INPUT_NET + offset);
    for (const net of module.clockInputs) values[net] = -1;
    [this.repeating, this.measuring, this.energy] = [repeating, measuring, noEnergy()];
    // The top module is evaluated as any other, with pauses in its last pass.
    const block = this.netlist.topBlock;
    if (feedsBack(top)) this.settle(top, block, 0);
    for (const step of top.steps) {
      this.take(step, values, block, 0, true);
      await pause(signal);
    }
    this.finish(top, block, 0);
    for (const pulse of measuring ? this.clockEnergy.ofModule(module) : [])
      addPulses(this.energy.clockFj, pulse, block, WORD_BITS);
    const outputs = module.outputPorts.map(({ name, offset, width }) => [
      name,
      module.outputNets.slice(offset, offset + width).map((net) => values[net]),
    ]);
    return { outputs: Object.fromEntries(outputs), energy: this.energy };
  }

  private writeRow(plan: Plan, firstFlipFlop: number, bits: ArrayLike<number>): void {
    const [[enable], [data]] = [portNets(plan.module, 'en_i'), portNets(plan.module, 'd_i')];
    for (const net of [enable, ...plan.module.clockInputs]) plan.values[net] = -1;
    for (let bit = 0; bit < bits.length; bit++) plan.values[data + bit] = -bits[bit];
    this.evaluate(plan, this.netlist.topBlock, firstFlipFlop, true);
  }

  /** Only the `final` evaluation of an instance counts its energy and moves its flip-flops on. */
  private evaluate(plan: Plan, block: Block, firstFlipFlop: number, final: boolean): void {
    if (feedsBack(plan)) this.settle(plan, block, firstFlipFlop);
    if (!feedsBack(plan) || (final && plan.hasChildren)) this.pass(plan, block, firstFlipFlop, final);
    if (final) this.finish(plan, block, firstFlipFlop);
  }

  private finish(plan: Plan, block: Block, firstFlipFlop: number): void {
    if (this.measuring) this.countEnergy(plan, block);
    if (this.repeating) return;
    const { flipFlops, values } = plan;
    for (let i = 0, at = firstFlipFlop; i < flipFlops.length; i += 4, at++)
      this.state[at] = lastCaptured(
        values[flipFlops[i]] ^ flipFlops[i + 3],
        values[flipFlops[i + 1]],
        this.state[at],
      );
  }

  private settle(plan: Plan, block: Block, firstFlipFlop: number): void {
    const { module, values, flipFlops } = plan;
    const { feedbackNets } = module;
    const { state, repeating } = this;
    for (let i = 0; i < flipFlops.length; i += 4) values[flipFlops[i + 2]] = -state[firstFlipFlop + i / 4];
    for (const net of feedbackNets) values[net] = 0;
    // A change may cross every feedback net before it has moved on by one cycle.
    for (let round = 0; round <= 2 * WORD_BITS * (1 + feedbackNets.length); round++) {
      const assumed = feedbackNets.length > 0 ? feedbackNets.map((net) => values[net]) : feedbackNets;
      this.pass(plan, block, firstFlipFlop, false);
      let settled = assumed.every((word, i) => word === values[feedbackNets[i]]);
      for (let i = 0, at = firstFlipFlop; i < flipFlops.length; i += 4, at++) {
        const captured = values[flipFlops[i]] ^ flipFlops[i + 3];
        const clock = values[flipFlops[i + 1]];
        const next = storedWord(
          captured,
          clock,
          repeating ? lastCaptured(captured, clock, state[at]) : state[at],
        );
        settled &&= values[flipFlops[i + 2]] === next;
        values[flipFlops[i + 2]] = next;
      }
      if (settled) return;
    }
    const cause = repeating ? 'does not repeat with its stimulus' : 'has a loop without a register';
    throw new ToolError(`The mapped module ${module.name} ${cause}.`);
  }

  private pass({ steps, values }: Plan, block: Block, firstFlipFlop: number, final: boolean): void {
    for (const step of steps) this.take(step, values, block, firstFlipFlop, final);
  }

  private take(
    step: Int32Array | Child,
    values: Int32Array,
    block: Block,
    firstFlipFlop: number,
    final: boolean,
  ): void {
    if (step instanceof Int32Array) this.kernel(step, values);
    else this.evaluateChild(step, values, block, firstFlipFlop, final);
  }

  private evaluateChild(
    { instance, plan, flipFlopsBefore, inputRuns, singleInputs }: Child,
    outside: Int32Array,
    block: Block,
    firstFlipFlop: number,
    final: boolean,
  ): void {
    const { inputs, outputs, module } = instance;
    const inside = plan.values;
    for (const { words, firstNet } of inputRuns) inside.set(words, firstNet);
    for (let i = 0; i < singleInputs.length; i += 2) inside[singleInputs[i + 1]] = outside[singleInputs[i]];
    // Nothing switches in such a module, as long as its state repeats too, and no clock gate in it can open.
    const skips =
      inside[plan.idleNet] === -1 &&
      this.measuring &&
      this.repeating &&
      (module.clockGateCount === 0 || module.clockInputs.every((net) => inside[net] === 0)) &&
      isConstant(inside, FIRST_INPUT_NET, inputs.length);
    if (!skips) this.evaluate(plan, instance.block ?? block, firstFlipFlop + flipFlopsBefore, final);
    for (let bit = 0; bit < outputs.length; bit++)
      if (outputs[bit] >= 0) outside[outputs[bit]] = skips ? 0 : inside[module.outputNets[bit]];
  }

  /** Without repetition the step into cycle 0 is not seen, so the other 31 stand for it. */
  private countEnergy(plan: Plan, block: Block): void {
    plan.costs ??= costsOf(plan.module, this.netlist.library, this.clockEnergy);
    const { own, buffers, gatedClocks } = plan.costs;
    const { values } = plan;
    const seen = this.repeating ? -1 : ~1;
    const scale = this.repeating ? 1 : WORD_BITS / (WORD_BITS - 1);
    const { switchingFj, clockFj } = this.energy;
    switchingFj[block] += scale * transitionEnergyFj(values, own.nets, own.energiesFj, seen);
    switchingFj.buffers += scale * transitionEnergyFj(values, buffers.nets, buffers.energiesFj, seen);
    for (const { net, pulse } of gatedClocks)
      if (values[net] !== 0) addPulses(clockFj, pulse, block, countOnes(values[net]));
  }
}
