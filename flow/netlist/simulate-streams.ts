// Zero-delay simulation of a flattened netlist, cycle by cycle, on 32 independent streams at once: bit s of a
// net's word is its value in stream s. This suits a small design that feeds back on itself, and whose stimulus
// depends on its outputs. simulate.ts suits a large pipeline.
import { addPulses, ClockEnergy } from '../power/clock-energy';
import { type Energy, noEnergy } from '../power/energy';
import { type FlatNetlist, flatten } from './flatten';
import { countOnes } from './flip-flop-words';
import { compileGateKernel, type GateKernel } from './gate-kernel';
import { FIRST_INPUT_NET, type Netlist, type NetlistModule } from './netlist';
import type { PortWords } from './simulate';
import { type Costs, costsOf, type NetCosts } from './simulation-plan';

export class StreamSimulator {
  private readonly flat: FlatNetlist;
  private readonly kernel: GateKernel;
  private readonly clockEnergy: ClockEnergy;
  private readonly costs = new Map<NetlistModule, Costs>();
  /** By net. All flip-flops start at 0. */
  private readonly values: Int32Array;
  private readonly previous: Int32Array;
  /** By net, over all counted streams: its transitions, or for a gated clock its pulses. */
  private readonly transitions: Uint32Array;
  private readonly gatedClocks: Int32Array;
  private readonly pulses: Uint32Array;
  private readonly captured: Int32Array;
  private countedCycles = 0;

  constructor(private readonly netlist: Netlist) {
    this.flat = flatten(netlist);
    const { netCount, flipFlops, placements } = this.flat;
    this.kernel = compileGateKernel(netlist.library);
    this.clockEnergy = new ClockEnergy(netlist.library);
    [this.values, this.previous] = [new Int32Array(netCount), new Int32Array(netCount)];
    [this.transitions, this.pulses] = [new Uint32Array(netCount), new Uint32Array(netCount)];
    this.captured = new Int32Array(flipFlops.length / 4);
    this.gatedClocks = Int32Array.from(
      placements.flatMap(({ module, nets }) => this.costsOf(module).gatedClocks.map(({ net }) => nets[net])),
    );
    this.values[1] = -1;
  }

  /**
   * One cycle, and its outputs before the clock edge that ends it. Inputs that are left out are 0. The energy of
   * the streams in `counted` is added up; `counted` is null where no later cycle is counted either.
   */
  cycle(inputs: PortWords, counted: number | null): Record<string, Int32Array> {
    const { values, flat } = this;
    const { inputPorts, outputPorts, outputNets, clockInputs } = this.netlist.top;
    for (const { name, offset, width } of inputPorts)
      values.set(inputs[name] ?? new Int32Array(width), FIRST_INPUT_NET + offset);
    for (const net of clockInputs) values[net] = -1;
    this.kernel(flat.program, values);
    if (counted) this.count(counted);
    if (counted !== null) this.previous.set(values);
    const outputs = outputPorts.map(({ name, offset, width }) => [
      name,
      outputNets.slice(offset, offset + width).map((net) => values[net]),
    ]);
    this.clock();
    return Object.fromEntries(outputs);
  }

  /** Of all that was counted since the last call. */
  takeEnergy(): Energy {
    const energy = noEnergy();
    const { switchingFj, clockFj } = energy;
    const { transitions, pulses, netlist } = this;
    for (const { module, block, nets: flatNets } of this.flat.placements) {
      const { own, buffers, gatedClocks } = this.costsOf(module);
      const spentFj = ({ nets, energiesFj }: NetCosts): number =>
        nets.reduce((sum, net, i) => sum + transitions[flatNets[net]] * energiesFj[i], 0);
      switchingFj[block] += spentFj(own);
      switchingFj.buffers += spentFj(buffers);
      for (const { net, pulse } of gatedClocks) addPulses(clockFj, pulse, block, pulses[flatNets[net]]);
    }
    for (const pulse of this.clockEnergy.ofModule(netlist.top))
      addPulses(clockFj, pulse, netlist.topBlock, this.countedCycles);
    transitions.fill(0);
    pulses.fill(0);
    this.countedCycles = 0;
    return energy;
  }

  private costsOf(module: NetlistModule): Costs {
    const costs = this.costs.get(module) ?? costsOf(module, this.netlist.library, this.clockEnergy);
    this.costs.set(module, costs);
    return costs;
  }

  private count(streams: number): void {
    const { values, previous, transitions, pulses } = this;
    for (let net = 0; net < values.length; net++) {
      const changes = (values[net] ^ previous[net]) & streams;
      if (changes !== 0) transitions[net] += countOnes(changes);
    }
    for (const net of this.gatedClocks) pulses[net] += countOnes(values[net] & streams);
    this.countedCycles += countOnes(streams);
  }

  private clock(): void {
    const { values, captured } = this;
    const { flipFlops } = this.flat;
    for (let i = 0, at = 0; i < captured.length; i++, at += 4) {
      const clock = values[flipFlops[at + 1]];
      captured[i] =
        ((values[flipFlops[at]] ^ flipFlops[at + 3]) & clock) | (values[flipFlops[at + 2]] & ~clock);
    }
    for (let i = 0; i < captured.length; i++) values[flipFlops[4 * i + 2]] = captured[i];
  }
}
