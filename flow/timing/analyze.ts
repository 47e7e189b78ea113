import { createHash } from 'node:crypto';
import type { CellLibrary } from '#core/cell-library';
import type { TimingReport } from '#core/evaluation';
import { TOP_BLOCK } from '../netlist/instance-blocks';
import {
  FIRST_INPUT_NET,
  type Gate,
  type Instance,
  isGate,
  type Netlist,
  type NetlistModule,
  netLoadsFf,
} from '../netlist/netlist';
import { typicalConditions } from '../technology/characteristics';
import { lookUp } from '../technology/table';
import { joinSteps, type PathStep, seenFromParent, timingReport } from './path';

// Static timing analysis that never flattens. A module is timed cell by cell from the arrival and slew
// of each input bit and the load on each output bit, and instances that see the same conditions share
// the result. A "signal" is a net with an edge: 2 * net, plus 1 if it falls.

const NEVER = Number.NEGATIVE_INFINITY;
const FIRST_INPUT_SIGNAL = 2 * FIRST_INPUT_NET;

interface Conditions {
  /** By input signal. */
  arrivalsPs: Float32Array;
  slewsPs: Float32Array;
  /** By output bit. */
  loadsFf: Float32Array;
}

interface Path {
  /** The input signal at which it enters the module, or -1 if it starts at a flip-flop. */
  origin: number;
  steps: PathStep[];
}

interface TimedInstance {
  instance: Instance;
  timing: ModuleTiming;
}

/** Rounds in place to ten bits of mantissa, so that near-equal instances share a result. */
function coarsen(values: Float32Array): Float32Array {
  const bits = new Uint32Array(values.buffer);
  for (let i = 0; i < bits.length; i++) bits[i] = (bits[i] + 0x1000) & ~0x1fff;
  return values;
}

/** The timing of one module under one set of conditions. */
class ModuleTiming {
  readonly arrivalsPs: Float32Array;
  readonly slewsPs: Float32Array;
  /** The latest arrival at a flip-flop within, setup time included. */
  capture: { arrivalPs: number; path: () => Path } = {
    arrivalPs: NEVER,
    path: () => ({ origin: -1, steps: [] }),
  };
  /** By net. */
  private readonly drivers: (Gate | TimedInstance | undefined)[];
  /** By signal, on its latest path: the signal that its gate follows, or its own signal inside its instance. */
  private readonly sources: Int32Array;

  constructor(
    private readonly analysis: Analysis,
    module: NetlistModule,
    conditions: Conditions,
  ) {
    this.arrivalsPs = new Float32Array(2 * module.netCount).fill(NEVER);
    this.slewsPs = new Float32Array(2 * module.netCount);
    this.sources = new Int32Array(2 * module.netCount).fill(-1);
    this.drivers = new Array(module.netCount);
    this.arrivalsPs.set(conditions.arrivalsPs, FIRST_INPUT_SIGNAL);
    this.slewsPs.set(conditions.slewsPs, FIRST_INPUT_SIGNAL);
    const loadsFf = analysis.innerLoadsFf(module).slice();
    for (const [bit, net] of module.outputNets.entries()) loadsFf[net] += conditions.loadsFf[bit];

    for (const gate of module.flipFlops) this.timeGate(gate, loadsFf[gate.output], true);
    for (const node of module.nodes) {
      if (isGate(node)) this.timeGate(node, loadsFf[node.output], false);
      else this.timeInstance(node, loadsFf);
    }
    for (const { cell, inputs } of module.flipFlops) {
      const setup = {
        instance: '',
        block: undefined,
        delayPs: analysis.library.cells[cell].flipFlop?.setupPs ?? 0,
        cellCount: 1,
      };
      for (const signal of [2 * inputs[0], 2 * inputs[0] + 1]) {
        this.offerCapture(this.arrivalsPs[signal] + setup.delayPs, () => this.pathTo(signal, [setup]));
      }
    }
  }

  /** The latest path to `end`, followed by `after`. */
  pathTo(end: number, after: PathStep[] = []): Path {
    const driver = this.drivers[end >> 1];
    if (!driver) return { origin: end, steps: after };
    const source = this.sources[end];
    if ('timing' in driver) return this.pathThrough(driver.instance, driver.timing.pathTo(source), after);
    const delayPs = this.arrivalsPs[end] - (this.arrivalsPs[source] ?? 0);
    return this.pathTo(source, [
      { instance: '', block: driver.inBufferTree ? 'buffers' : undefined, delayPs, cellCount: 1 },
      ...after,
    ]);
  }

  private pathThrough({ name, block, inputs }: Instance, { origin, steps }: Path, after: PathStep[]): Path {
    const entry = origin < 0 ? -1 : 2 * inputs[(origin - FIRST_INPUT_SIGNAL) >> 1] + (origin & 1);
    return this.pathTo(entry, [...seenFromParent(steps, name, block), ...after]);
  }

  /** A flip-flop's output is launched by an ideal clock: at time 0, with no slew. */
  private timeGate(gate: Gate, loadFf: number, isLaunch: boolean): void {
    const { arrivalsPs, slewsPs } = this;
    this.drivers[gate.output] = gate;
    for (const { input, sense, delayPs, slewPs } of this.analysis.library.cells[gate.cell].arcs) {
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

  private timeInstance(instance: Instance, loadsFf: Float32Array): void {
    const { inputs, outputs, module } = instance;
    const atInputs = (values: Float32Array): Float32Array => {
      const gathered = new Float32Array(2 * inputs.length);
      for (let signal = 0; signal < gathered.length; signal++)
        gathered[signal] = values[2 * inputs[signal >> 1] + (signal & 1)];
      return gathered;
    };
    const timing = this.analysis.timeModule(module, {
      arrivalsPs: atInputs(this.arrivalsPs),
      slewsPs: atInputs(this.slewsPs),
      loadsFf: Float32Array.from(outputs, (net) => (net < 0 ? 0 : loadsFf[net])),
    });
    const driver = { instance, timing };
    for (const [bit, net] of outputs.entries()) {
      for (let edge = 0; edge < 2 && net >= 0; edge++) {
        const inside = 2 * module.outputNets[bit] + edge;
        this.arrivalsPs[2 * net + edge] = timing.arrivalsPs[inside];
        this.slewsPs[2 * net + edge] = timing.slewsPs[inside];
        this.sources[2 * net + edge] = inside;
        this.drivers[net] = driver;
      }
    }
    this.offerCapture(timing.capture.arrivalPs, () => this.pathThrough(instance, timing.capture.path(), []));
  }

  private offerCapture(arrivalPs: number, path: () => Path): void {
    if (arrivalPs > this.capture.arrivalPs) this.capture = { arrivalPs, path };
  }
}

class Analysis {
  private readonly timings = new Map<string, ModuleTiming>();
  private readonly loads = new Map<NetlistModule, Float32Array>();

  constructor(readonly library: CellLibrary) {}

  innerLoadsFf(module: NetlistModule): Float32Array {
    const loadsFf = this.loads.get(module) ?? netLoadsFf(module, this.library);
    this.loads.set(module, loadsFf);
    return loadsFf;
  }

  timeModule(module: NetlistModule, conditions: Conditions): ModuleTiming {
    const hash = createHash('sha1').update(module.name);
    for (const values of Object.values(conditions)) hash.update(coarsen(values));
    const key = hash.digest('base64');
    const timing = this.timings.get(key) ?? new ModuleTiming(this, module, conditions);
    this.timings.set(key, timing);
    return timing;
  }
}

/** The shortest clock period, for an ideal clock, no wires, and inputs that change at the clock edge. */
export function analyzeTiming({ library, top }: Netlist): TimingReport {
  const signals = 2 * top.inputLoadsFf.length;
  const { capture } = new Analysis(library).timeModule(top, {
    arrivalsPs: new Float32Array(signals),
    slewsPs: new Float32Array(signals).fill(typicalConditions(library.cells).slewPs),
    loadsFf: new Float32Array(top.outputNets.length),
  });
  return timingReport(joinSteps(capture.path().steps), TOP_BLOCK);
}
