import type { CellLibrary } from '#core/cell-library';
import { type ClockSink, clockSinks } from '../netlist/clock-tree';
import { type Gate, type NetlistModule, netLoadsFf } from '../netlist/netlist';
import { lookUp } from '../technology/table';

/**
 * How long before the flip-flops a clock gate sees the rising edge: its own delay, and that of the buffers and
 * gates after it. The tree is taken to be balanced, so the slowest branch counts.
 */
export class ClockLeads {
  private readonly loadsFf = new Map<NetlistModule, Float32Array>();
  /** By a module's name, an input net and its slew. */
  private readonly ofInputs = new Map<string, number>();

  constructor(
    private readonly library: CellLibrary,
    private readonly treeSlewPs: number,
  ) {}

  leadPs(module: NetlistModule, gate: Gate, slewPs = this.treeSlewPs): number {
    const { arcs, flipFlop } = this.library.cells[gate.cell];
    if (flipFlop) return 0;
    const loadsFf = this.loadsFf.get(module) ?? netLoadsFf(module, this.library);
    this.loadsFf.set(module, loadsFf);
    const [delayPs, nextSlewPs] = [arcs[0].delayPs, arcs[0].slewPs].map(([rising]) =>
      lookUp(rising, slewPs, loadsFf[gate.output]),
    );
    return delayPs + this.ofNet(module, gate.output, nextSlewPs);
  }

  private ofNet(module: NetlistModule, net: number, slewPs: number): number {
    const sinks = clockSinks(module, this.library).get(net) ?? [];
    return sinks.reduce((most, sink) => Math.max(most, this.ofSink(module, sink, slewPs)), 0);
  }

  private ofSink(module: NetlistModule, sink: ClockSink, slewPs: number): number {
    if (!('instance' in sink)) return this.leadPs(module, sink, slewPs);
    const key = `${sink.instance.module.name} ${sink.net} ${slewPs}`;
    const leadPs = this.ofInputs.get(key) ?? this.ofNet(sink.instance.module, sink.net, slewPs);
    this.ofInputs.set(key, leadPs);
    return leadPs;
  }
}
