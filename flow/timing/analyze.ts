// Static timing analysis that never flattens. A module is timed cell by cell from the arrival and slew
// of each input bit and the load on each output bit, and instances that see the same conditions share
// the result. A "signal" is a net with an edge: 2 * net, plus 1 if it falls.
import { type CellLibrary, clockedPartOf } from '#core/cell-library';
import type { TimingReport } from '#core/evaluation';
import {
  FIRST_INPUT_NET,
  type Gate,
  type Instance,
  isGate,
  type Netlist,
  type NetlistModule,
  netLoadsFf,
} from '../netlist/netlist';
import { pause } from '../pause';
import { typicalConditions } from '../technology/characteristics';
import { lookUp } from '../technology/table';
import { ToolError } from '../tool';
import { ClockLeads } from './clock-lead';
import { joinSteps, type PathStep, seenFromParent, timingReport } from './path';
import { WordHash } from './word-hash';

const NEVER = Number.NEGATIVE_INFINITY;
const FIRST_INPUT_SIGNAL = 2 * FIRST_INPUT_NET;

interface Path {
  /** The input signal at which it enters the module, or -1 if it starts at a flip-flop. */
  origin: number;
  steps: PathStep[];
}

/** All that a parent needs of an instance's timing. */
interface Summary {
  /** By output signal. */
  arrivalsPs: Float32Array;
  slewsPs: Float32Array;
  /** The latest arrival at a flip-flop or clock gate within, with its setup time and a gate's lead. */
  capturePs: number;
}

/** Both signals of each of these nets. */
function gather(bySignal: Float32Array, nets: Int32Array): Float32Array {
  const gathered = new Float32Array(2 * nets.length);
  for (let bit = 0; bit < nets.length; bit++) {
    gathered[2 * bit] = bySignal[2 * nets[bit]];
    gathered[2 * bit + 1] = bySignal[2 * nets[bit] + 1];
  }
  return gathered;
}

/** Rounds the bits of a float to eight of mantissa, which is within 0.2 %, so that near-equal instances share a result. */
function coarse(bits: number): number {
  return (bits + 0x4000) & ~0x7fff;
}

function bitsOf({ buffer }: Float32Array): Int32Array {
  return new Int32Array(buffer);
}

/** Times one module. No module holds itself, so one timer serves all its instances in turn. */
class ModuleTimer {
  /** By signal. Those of the inputs are the conditions, together with `outputLoadsFf`. */
  private readonly arrivalsPs: Float32Array;
  private readonly slewsPs: Float32Array;
  private readonly outputLoadsFf: Float32Array;
  private readonly bits: Record<'arrivals' | 'slews' | 'loads' | 'outputLoads', Int32Array>;
  /** By net. */
  private readonly innerLoadsFf: Float32Array;
  private readonly loadsFf: Float32Array;
  private readonly drivers: (Gate | Instance | undefined)[];
  /** By a gate's output signal, the signal that its latest arrival follows; -1 for a flip-flop. */
  private readonly sources: Int32Array;
  private capturePs = NEVER;
  /** Where that is: within an instance, or at one of the module's own cells on this signal. */
  private captor: Instance | { signal: number; step: PathStep } | undefined;
  /** The module's own flip-flops and clock gates, and how long before the flip-flops each sees the clock. */
  private readonly ends: { gate: Gate; leadPs: number }[];
  readonly summaries = new Map<number, Summary>();

  constructor(
    private readonly module: NetlistModule,
    private readonly library: CellLibrary,
    private readonly leads: ClockLeads,
    private readonly timers = new Map<NetlistModule, ModuleTimer>(),
  ) {
    const { netCount, outputNets, flipFlops, nodes } = module;
    this.arrivalsPs = new Float32Array(2 * netCount).fill(NEVER);
    this.slewsPs = new Float32Array(2 * netCount);
    this.outputLoadsFf = new Float32Array(outputNets.length);
    this.loadsFf = new Float32Array(netCount);
    this.bits = {
      arrivals: bitsOf(this.arrivalsPs),
      slews: bitsOf(this.slewsPs),
      loads: bitsOf(this.loadsFf),
      outputLoads: bitsOf(this.outputLoadsFf),
    };
    this.innerLoadsFf = netLoadsFf(module, library);
    this.sources = new Int32Array(2 * netCount);
    const clockGates = nodes.filter(isGate).filter(({ cell }) => library.cells[cell].clockGate);
    this.ends = [...flipFlops, ...clockGates].map((gate) => ({ gate, leadPs: leads.leadPs(module, gate) }));
    this.drivers = new Array(netCount);
    for (const node of [...flipFlops, ...nodes]) {
      for (const net of isGate(node) ? [node.output] : node.outputs) if (net >= 0) this.drivers[net] = node;
    }
  }

  /** As the top module: its inputs change at the clock edge with this slew, and its outputs drive nothing. */
  async criticalPath(inputSlewPs: number, signal?: AbortSignal): Promise<PathStep[]> {
    const end = FIRST_INPUT_SIGNAL + 2 * this.module.inputLoadsFf.length;
    this.arrivalsPs.fill(0, FIRST_INPUT_SIGNAL, end);
    this.slewsPs.fill(inputSlewPs, FIRST_INPUT_SIGNAL, end);
    for (let at = FIRST_INPUT_SIGNAL; at < end; at++) this.bits.slews[at] = coarse(this.bits.slews[at]);
    for (const net of this.module.clockInputs) this.clear(net);
    // A first round with pauses leaves the summaries that the real one needs, which is then quick.
    this.launch();
    for (const node of this.module.nodes) {
      this.timeNode(node);
      if (!isGate(node)) await pause(signal);
    }
    this.time();
    return this.capturePath().steps;
  }

  private timerOf(module: NetlistModule): ModuleTimer {
    const timer = this.timers.get(module) ?? new ModuleTimer(module, this.library, this.leads, this.timers);
    this.timers.set(module, timer);
    return timer;
  }

  /** The timer of an instance's module, after timing it under that instance's conditions. */
  private timed({ module, inputs, outputs }: Instance): ModuleTimer {
    const timer = this.timerOf(module);
    for (const name of ['arrivals', 'slews'] as const) {
      const [outside, inside] = [this.bits[name], timer.bits[name]];
      for (let bit = 0, to = FIRST_INPUT_SIGNAL; bit < inputs.length; bit++, to += 2) {
        const from = 2 * inputs[bit];
        inside[to] = coarse(outside[from]);
        inside[to + 1] = coarse(outside[from + 1]);
      }
    }
    for (let bit = 0; bit < outputs.length; bit++)
      timer.bits.outputLoads[bit] = outputs[bit] < 0 ? 0 : coarse(this.bits.loads[outputs[bit]]);
    timer.time();
    return timer;
  }

  /** Stands for the conditions that `timed` would set. */
  private conditionsOf({ inputs, outputs }: Instance): number {
    const { arrivals, slews, loads } = this.bits;
    const hash = new WordHash();
    for (let bit = 0; bit < inputs.length; bit++) {
      const signal = 2 * inputs[bit];
      hash.add(coarse(arrivals[signal]));
      hash.add(coarse(arrivals[signal + 1]));
      hash.add(coarse(slews[signal]));
      hash.add(coarse(slews[signal + 1]));
    }
    for (let bit = 0; bit < outputs.length; bit++)
      hash.add(outputs[bit] < 0 ? 0 : coarse(loads[outputs[bit]]));
    return hash.value;
  }

  /** An instance is timed only if none has been under the same conditions. */
  private summaryOf(instance: Instance): Summary {
    const { summaries } = this.timerOf(instance.module);
    const key = this.conditionsOf(instance);
    const known = summaries.get(key);
    if (known) return known;
    const { arrivalsPs, slewsPs, capturePs, module } = this.timed(instance);
    const summary = {
      arrivalsPs: gather(arrivalsPs, module.outputNets),
      slewsPs: gather(slewsPs, module.outputNets),
      capturePs,
    };
    summaries.set(key, summary);
    return summary;
  }

  private launch(): void {
    const { module, loadsFf } = this;
    loadsFf.set(this.innerLoadsFf);
    for (let bit = 0; bit < module.outputNets.length; bit++)
      loadsFf[module.outputNets[bit]] += this.outputLoadsFf[bit];
    for (const gate of module.flipFlops) this.timeGate(gate, true);
  }

  private time(): void {
    const { module } = this;
    this.launch();
    if (module.feedbackNets.length > 0) this.timeRings();
    else this.timeNodes();
    for (const { gate, leadPs } of this.ends) this.checkSetup(gate, leadPs);
  }

  private checkSetup({ cell, inputs }: Gate, leadPs: number): void {
    const { setupPs = 0, setupTablesPs } = clockedPartOf(this.library.cells[cell]) ?? {};
    for (let edge = 0; edge < 2; edge++) {
      const signal = 2 * inputs[0] + edge;
      const delayPs =
        leadPs + (setupTablesPs ? lookUp(setupTablesPs[edge], this.slewsPs[signal], 0) : setupPs);
      if (this.arrivalsPs[signal] + delayPs <= this.capturePs) continue;
      this.capturePs = this.arrivalsPs[signal] + delayPs;
      this.captor = {
        signal,
        step: { instance: '', block: undefined, delayPs, cellCount: 1, ...(leadPs > 0 && { leadPs }) },
      };
    }
  }

  private timeNodes(): void {
    [this.capturePs, this.captor] = [NEVER, undefined];
    for (const node of this.module.nodes) this.timeNode(node);
  }

  private timeNode(node: Gate | Instance): void {
    if (isGate(node)) this.timeGate(node, false);
    else this.timeInstance(node);
  }

  /**
   * Where instances form a ring, the nodes are timed again until the feedback nets stand still. Arrivals only
   * grow, and a path crosses each of those nets at most once, unless it is a loop without a register.
   */
  private timeRings(): void {
    const { name, feedbackNets } = this.module;
    for (const net of feedbackNets) this.clear(net);
    const atFeedback = (): string =>
      `${gather(this.arrivalsPs, feedbackNets)} ${gather(this.slewsPs, feedbackNets)}`;
    for (let round = 0; round <= feedbackNets.length + 1; round++) {
      const assumed = atFeedback();
      this.timeNodes();
      if (assumed === atFeedback()) return;
    }
    throw new ToolError(`The mapped module ${name} has a loop without a register.`);
  }

  private clear(net: number): void {
    this.arrivalsPs[2 * net] = this.arrivalsPs[2 * net + 1] = NEVER;
    this.slewsPs[2 * net] = this.slewsPs[2 * net + 1] = 0;
  }

  /** A flip-flop's output is launched by an ideal clock: at time 0, with no slew. Nothing arrives on a clock net. */
  private timeGate(gate: Gate, isLaunch: boolean): void {
    const { arrivalsPs, slewsPs } = this;
    const loadFf = this.loadsFf[gate.output];
    this.clear(gate.output);
    for (const { input, sense, delayPs, slewPs } of this.library.cells[gate.cell].arcs) {
      for (let pair = 0; pair < 4; pair++) {
        const inEdge = pair >> 1;
        const outEdge = pair & 1;
        if (sense === (inEdge === outEdge ? 'negative' : 'positive')) continue;
        const from = isLaunch ? -1 : 2 * gate.inputs[input] + inEdge;
        const to = 2 * gate.output + outEdge;
        const startPs = isLaunch ? 0 : arrivalsPs[from];
        if (startPs === NEVER) continue;
        const inSlewPs = isLaunch ? 0 : slewsPs[from];
        slewsPs[to] = Math.max(slewsPs[to], lookUp(slewPs[outEdge], inSlewPs, loadFf));
        const arrivalPs = startPs + lookUp(delayPs[outEdge], inSlewPs, loadFf);
        if (arrivalPs <= arrivalsPs[to]) continue;
        arrivalsPs[to] = arrivalPs;
        this.sources[to] = from;
      }
    }
  }

  private timeInstance(instance: Instance): void {
    const { arrivalsPs, slewsPs, capturePs } = this.summaryOf(instance);
    const { outputs } = instance;
    for (let signal = 0; signal < 2 * outputs.length; signal++) {
      const net = outputs[signal >> 1];
      if (net < 0) continue;
      this.arrivalsPs[2 * net + (signal & 1)] = arrivalsPs[signal];
      this.slewsPs[2 * net + (signal & 1)] = slewsPs[signal];
    }
    if (capturePs > this.capturePs) [this.capturePs, this.captor] = [capturePs, instance];
  }

  private capturePath(): Path {
    const { captor } = this;
    if (!captor) return { origin: -1, steps: [] };
    if ('module' in captor) return this.pathThrough(captor, (timer) => timer.capturePath(), []);
    return this.pathTo(captor.signal, [captor.step]);
  }

  /** The latest path to `end`, followed by `after`. */
  private pathTo(end: number, after: PathStep[]): Path {
    const driver = this.drivers[end >> 1];
    if (!driver) return { origin: end, steps: after };
    if (!isGate(driver)) {
      const inside = 2 * driver.module.outputNets[driver.outputs.indexOf(end >> 1)] + (end & 1);
      return this.pathThrough(driver, (timer) => timer.pathTo(inside, []), after);
    }
    const source = this.sources[end];
    const delayPs = this.arrivalsPs[end] - (this.arrivalsPs[source] ?? 0);
    const block = driver.inBufferTree ? 'buffers' : undefined;
    return this.pathTo(source, [{ instance: '', block, delayPs, cellCount: 1 }, ...after]);
  }

  /** A summary holds no paths, so the instance is timed once more to follow one through it. */
  private pathThrough(instance: Instance, follow: (timer: ModuleTimer) => Path, after: PathStep[]): Path {
    const { origin, steps } = follow(this.timed(instance));
    const entry = origin < 0 ? -1 : 2 * instance.inputs[(origin - FIRST_INPUT_SIGNAL) >> 1] + (origin & 1);
    return this.pathTo(entry, [...seenFromParent(steps, instance.name, instance.block), ...after]);
  }
}

/** The shortest clock period, for a clock that reaches all flip-flops at once, no wires, and inputs that change at the clock edge. */
export async function analyzeTiming(
  { library, top, topBlock, clockSlewPs }: Netlist,
  signal?: AbortSignal,
): Promise<TimingReport> {
  const path = await new ModuleTimer(top, library, new ClockLeads(library, clockSlewPs)).criticalPath(
    typicalConditions(library.cells).slewPs,
    signal,
  );
  return timingReport(joinSteps(path), topBlock);
}
