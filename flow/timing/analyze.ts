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

// Static timing analysis that never flattens. A module is timed cell by cell from the latest arrival,
// the slowest slew and the heaviest load on each of its ports, and instances that see the same
// conditions share the result. A "signal" is a net or port with an edge: 2 * index, plus 1 if falling.

interface Edge {
  arrivalPs: number;
  slewPs: number;
}

interface Trace extends Edge {
  /** The input port's signal at which the path enters, or -1 if it starts at a flip-flop. */
  origin: number;
  steps: PathStep[];
}

interface ModuleTiming {
  /** By output port signal. */
  outputs: Trace[];
  /** The latest path into a flip-flop, setup time included. */
  capture: Trace | null;
}

const NEVER = Number.NEGATIVE_INFINITY;

/** Conditions are rounded so that near-equal instances share a result. */
const coarse = (value: number): number => (Number.isFinite(value) ? Number(value.toPrecision(3)) : value);

/** The timing of one module under one set of conditions. */
class Pass {
  private readonly arrivals: Float64Array;
  private readonly slews: Float32Array;
  /** The signal before each one on its latest path, or -1. */
  private readonly previous: Int32Array;
  private readonly via: (Gate | { instance: Instance; trace: Trace } | undefined)[];
  private capture: { arrivalPs: number; trace: () => Trace } | null = null;

  constructor(
    private readonly analysis: Analysis,
    private readonly module: NetlistModule,
    private readonly loadsFf: Float32Array,
  ) {
    this.arrivals = new Float64Array(2 * module.netCount).fill(NEVER);
    this.slews = new Float32Array(2 * module.netCount);
    this.previous = new Int32Array(2 * module.netCount).fill(-1);
    this.via = new Array(2 * module.netCount);
  }

  run(inputs: readonly Edge[]): ModuleTiming {
    const { module, arrivals, slews } = this;
    for (const [port, { offset, width }] of module.inputPorts.entries()) {
      for (let signal = 2 * (FIRST_INPUT_NET + offset), i = 0; i < 2 * width; i++) {
        ({ arrivalPs: arrivals[signal + i], slewPs: slews[signal + i] } = inputs[2 * port + (i % 2)]);
      }
    }
    for (const gate of module.flipFlops) this.timeGate(gate, true);
    for (const node of module.nodes) {
      if (isGate(node)) this.timeGate(node, false);
      else this.timeInstance(node);
    }
    for (const {
      cell,
      inputs: [data],
    } of module.flipFlops) {
      const delayPs = this.analysis.library.cells[cell].flipFlop?.setupPs ?? 0;
      for (const signal of [2 * data, 2 * data + 1]) {
        this.offerCapture(arrivals[signal] + delayPs, () =>
          this.traceBack(signal, [{ instance: '', block: undefined, delayPs, cellCount: 1 }]),
        );
      }
    }
    const outputs = module.outputPorts.flatMap(({ offset, width }) =>
      [0, 1].map((edge) => {
        // Parents read a bit that repeats an input at its source.
        const driven = module.outputNets
          .subarray(offset, offset + width)
          .filter((net) => net >= FIRST_INPUT_NET + module.inputLoadsFf.length);
        const { signal, arrivalPs, slewPs } = this.latest(driven, edge);
        return { ...this.traceBack(signal, []), arrivalPs, slewPs };
      }),
    );
    return {
      outputs,
      capture: this.capture && { ...this.capture.trace(), arrivalPs: this.capture.arrivalPs },
    };
  }

  private timeGate(gate: Gate, isLaunch: boolean): void {
    const { arrivals, slews } = this;
    const loadFf = this.loadsFf[gate.output];
    for (const { input, sense, delayPs, slewPs } of this.analysis.library.cells[gate.cell].arcs) {
      for (let pair = 0; pair < 4; pair++) {
        const inEdge = pair >> 1;
        const outEdge = pair & 1;
        if (sense === (inEdge === outEdge ? 'negative' : 'positive')) continue;
        const from = isLaunch ? -1 : 2 * gate.inputs[input] + inEdge;
        const to = 2 * gate.output + outEdge;
        const [startPs, inSlewPs] = isLaunch ? [0, 0] : [arrivals[from], slews[from]];
        if (startPs === NEVER) continue;
        slews[to] = Math.max(slews[to], lookUp(slewPs[outEdge], inSlewPs, loadFf));
        const arrivalPs = startPs + lookUp(delayPs[outEdge], inSlewPs, loadFf);
        if (arrivalPs <= arrivals[to]) continue;
        arrivals[to] = arrivalPs;
        this.previous[to] = from;
        this.via[to] = gate;
      }
    }
  }

  private timeInstance(instance: Instance): void {
    const { inputPorts, outputPorts } = instance.module;
    const inputs = inputPorts.flatMap(({ offset, width }) =>
      [0, 1].map((edge) => this.latest(instance.inputs.subarray(offset, offset + width), edge)),
    );
    const outputNets = outputPorts.map(({ offset, width }) =>
      instance.outputs.subarray(offset, offset + width),
    );
    const loadsFf = outputNets.map((nets) =>
      nets.reduce((most, net) => (net < 0 ? most : Math.max(most, this.loadsFf[net])), 0),
    );
    const { outputs, capture } = this.analysis.timeModule(instance.module, inputs, loadsFf);
    const entryOf = (trace: Trace): number => inputs[trace.origin]?.signal ?? -1;
    for (const [portSignal, trace] of outputs.entries()) {
      const via = { instance, trace };
      for (const net of outputNets[portSignal >> 1]) {
        if (net < 0) continue;
        const signal = 2 * net + (portSignal & 1);
        this.arrivals[signal] = trace.arrivalPs;
        this.slews[signal] = trace.slewPs;
        this.previous[signal] = entryOf(trace);
        this.via[signal] = via;
      }
    }
    if (!capture) return;
    this.offerCapture(capture.arrivalPs, () =>
      this.traceBack(entryOf(capture), seenFromParent(capture.steps, instance.name, instance.block)),
    );
  }

  private offerCapture(arrivalPs: number, trace: () => Trace): void {
    if (arrivalPs > (this.capture?.arrivalPs ?? NEVER)) this.capture = { arrivalPs, trace };
  }

  private latest(nets: Int32Array, edge: number): Edge & { signal: number } {
    const worst = { signal: -1, arrivalPs: NEVER, slewPs: 0 };
    for (const net of nets) {
      const signal = 2 * net + edge;
      worst.slewPs = Math.max(worst.slewPs, this.slews[signal]);
      if (this.arrivals[signal] <= worst.arrivalPs) continue;
      worst.signal = signal;
      worst.arrivalPs = this.arrivals[signal];
    }
    return worst;
  }

  /** The latest path to `end`, followed by `after`. */
  private traceBack(end: number, after: PathStep[]): Trace {
    const steps = [...after];
    let signal = end;
    for (let via = this.via[signal]; via; via = this.via[signal]) {
      const from = this.previous[signal];
      if ('trace' in via) {
        steps.unshift(...seenFromParent(via.trace.steps, via.instance.name, via.instance.block));
      } else {
        const delayPs = this.arrivals[signal] - (this.arrivals[from] ?? 0);
        steps.unshift({
          instance: '',
          block: via.inBufferTree ? 'buffers' : undefined,
          delayPs,
          cellCount: 1,
        });
      }
      signal = from;
    }
    const port = this.module.inputPorts.findLastIndex(
      ({ offset }) => FIRST_INPUT_NET + offset <= signal >> 1,
    );
    return {
      arrivalPs: 0,
      slewPs: 0,
      origin: port < 0 ? -1 : 2 * port + (signal & 1),
      steps: joinSteps(steps),
    };
  }
}

class Analysis {
  private readonly results = new Map<string, ModuleTiming>();
  private readonly innerLoadsFf = new Map<NetlistModule, Float32Array>();

  constructor(readonly library: CellLibrary) {}

  timeModule(module: NetlistModule, inputs: readonly Edge[], outputLoadsFf: readonly number[]): ModuleTiming {
    const edges = inputs.map(({ arrivalPs, slewPs }) => ({
      arrivalPs: coarse(arrivalPs),
      slewPs: coarse(slewPs),
    }));
    const outsideFf = outputLoadsFf.map(coarse);
    const key = JSON.stringify([module.name, edges, outsideFf]);
    let result = this.results.get(key);
    if (!result) {
      const inner = this.innerLoadsFf.get(module) ?? netLoadsFf(module, this.library);
      this.innerLoadsFf.set(module, inner);
      const loadsFf = inner.slice();
      for (const [port, { offset, width }] of module.outputPorts.entries()) {
        for (const net of module.outputNets.subarray(offset, offset + width))
          loadsFf[net] = Math.max(loadsFf[net], inner[net] + outsideFf[port]);
      }
      result = new Pass(this, module, loadsFf).run(edges);
      this.results.set(key, result);
    }
    return result;
  }
}

/** The shortest clock period, for an ideal clock, no wires, and inputs that change at the clock edge. */
export function analyzeTiming({ library, top }: Netlist): TimingReport {
  const { slewPs } = typicalConditions(library.cells);
  const inputs = top.inputPorts.flatMap(() => [0, 1].map(() => ({ arrivalPs: 0, slewPs })));
  const { capture } = new Analysis(library).timeModule(
    top,
    inputs,
    top.outputPorts.map(() => 0),
  );
  return timingReport(capture?.steps ?? [], TOP_BLOCK);
}
