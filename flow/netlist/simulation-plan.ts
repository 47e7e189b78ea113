// What the simulator works out once for each module, whatever the stimulus.
import type { CellLibrary } from '#core/cell-library';
import type { ClockEnergy, PulseEnergy } from '../power/clock-energy';
import { clockSinks } from './clock-tree';
import { flipFlopRecord, gateProgram } from './gate-kernel';
import { FIRST_INPUT_NET, type Gate, type Instance, isGate, type NetlistModule, portNets } from './netlist';

export interface Child {
  instance: Instance;
  plan: Plan;
  /** The flip-flops that come before its own, among all those in the parent. */
  flipFlopsBefore: number;
  /** Long runs of its inputs that are neighbours in the parent too, and are copied whole. */
  inputRuns: { words: Int32Array; firstNet: number }[];
  /** Its other inputs: a net in the parent, then the net within, for each. */
  singleInputs: Int32Array;
}

export interface Plan {
  module: NetlistModule;
  /** A word for each net. No module holds itself, so its instances take turns with these. */
  values: Int32Array;
  /** Runs of gates, as programs, and the instances between them. */
  steps: (Int32Array | Child)[];
  hasChildren: boolean;
  /** The `flipFlopRecord` of each of the module's own flip-flops. */
  flipFlops: Int32Array;
  /** The net that is set while the module's outputs are ignored; 0, which is never set, if it has none. */
  idleNet: number;
  /** Made when energy is first asked for. */
  costs?: Costs;
}

/** The energy of one transition of each of these nets. */
export interface NetCosts {
  nets: Int32Array;
  energiesFj: Float64Array;
}

export interface Costs {
  /** In the module's own cells, and in its buffer trees. */
  own: NetCosts;
  buffers: NetCosts;
  /** The output of each of its clock gates, and what a pulse there costs. Clocks are not among the other nets. */
  gatedClocks: { net: number; pulse: PulseEnergy }[];
}

/** From this length, copying a run at once is quicker than word by word. */
const SHORTEST_RUN = 24;

function inputCopies({ inputs }: Instance, outside: Int32Array): Pick<Child, 'inputRuns' | 'singleInputs'> {
  const inputRuns: Child['inputRuns'] = [];
  const singles: number[] = [];
  for (let start = 0, end = 1; start < inputs.length; end++) {
    if (inputs[end] === inputs[end - 1] + 1) continue;
    if (end - start >= SHORTEST_RUN) {
      const words = outside.subarray(inputs[start], inputs[start] + end - start);
      inputRuns.push({ words, firstNet: FIRST_INPUT_NET + start });
    } else for (let bit = start; bit < end; bit++) singles.push(inputs[bit], FIRST_INPUT_NET + bit);
    start = end;
  }
  return { inputRuns, singleInputs: Int32Array.from(singles) };
}

export function planOf(
  module: NetlistModule,
  library: CellLibrary,
  known = new Map<NetlistModule, Plan>(),
): Plan {
  const planned = known.get(module);
  if (planned) return planned;
  const values = new Int32Array(module.netCount);
  values[1] = -1;
  const groups: (Gate[] | Child)[] = [];
  let flipFlopsBefore = module.flipFlops.length;
  for (const node of module.nodes) {
    const last = groups.at(-1);
    if (!isGate(node)) {
      groups.push({
        instance: node,
        plan: planOf(node.module, library, known),
        flipFlopsBefore,
        ...inputCopies(node, values),
      });
      flipFlopsBefore += node.module.flipFlopCount;
    } else if (Array.isArray(last)) last.push(node);
    else groups.push([node]);
  }
  const plan: Plan = {
    module,
    values,
    steps: groups.map((group) => (Array.isArray(group) ? gateProgram(group) : group)),
    hasChildren: !groups.every(Array.isArray),
    flipFlops: Int32Array.from(module.flipFlops.flatMap((gate) => flipFlopRecord(gate, library))),
    idleNet: module.marks.idle ? portNets(module, module.marks.idle)[0] : 0,
    costs: undefined,
  };
  known.set(module, plan);
  return plan;
}

/** A cell pays for the transitions of its output and its inputs, and for charging those inputs. */
export function costsOf(module: NetlistModule, library: CellLibrary, clock: ClockEnergy): Costs {
  const [ownFj, buffersFj] = [new Float64Array(module.netCount), new Float64Array(module.netCount)];
  const gates = [...module.flipFlops, ...module.nodes.filter(isGate)];
  for (const { cell, inputs, output, inBufferTree } of gates) {
    const table = inBufferTree ? buffersFj : ownFj;
    table[output] += library.cells[cell].energyFj;
    for (const [i, { capacitanceFf, energyFj = 0 }] of library.cells[cell].inputs.entries())
      table[inputs[i]] += energyFj + 0.5 * capacitanceFf * library.voltageV ** 2;
  }
  const clocks = clockSinks(module, library);
  const costly = (byNet: Float64Array): NetCosts => {
    const nets: number[] = [];
    for (let net = 0; net < byNet.length; net++) if (byNet[net] > 0 && !clocks.has(net)) nets.push(net);
    return { nets: Int32Array.from(nets), energiesFj: Float64Array.from(nets.map((net) => byNet[net])) };
  };
  return {
    own: costly(ownFj),
    buffers: costly(buffersFj),
    gatedClocks: gates
      .filter(({ cell }) => library.cells[cell].clockGate)
      .map((gate) => ({ net: gate.output, pulse: clock.ofOutput(module, gate) })),
  };
}
