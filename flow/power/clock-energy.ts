import type { Block } from '#core/blocks';
import { type CellLibrary, clockedPartOf } from '#core/cell-library';
import { clockSinks } from '../netlist/clock-tree';
import type { Gate, NetlistModule } from '../netlist/netlist';
import type { Energies } from './energy';

/** Energy in fJ by block. `undefined` stands for the block of the module in which the pulse begins. */
export type PulseEnergy = ReadonlyMap<Block | undefined, number>;

export function addPulses(total: Energies, pulse: PulseEnergy, block: Block, count: number): void {
  for (const [own, energyFj] of pulse) total[own ?? block] += count * energyFj;
}

/** What a pulse of the clock costs. It ends at the clock gates that it meets, or passes them all if they are `open`. */
export class ClockEnergy {
  private readonly known = new Map<NetlistModule, Map<number, PulseEnergy>>();

  constructor(
    private readonly library: CellLibrary,
    private readonly gates: 'closed' | 'open' = 'closed',
  ) {}

  /** A pulse on every clock input of the module. */
  ofModule(module: NetlistModule): PulseEnergy[] {
    return module.clockInputs.map((net) => this.ofNet(module, net));
  }

  /** A pulse that leaves a buffer or a clock gate. */
  ofOutput(module: NetlistModule, { cell, output, inBufferTree }: Gate): PulseEnergy {
    const pulse = new Map(this.ofNet(module, output));
    const block = inBufferTree ? 'buffers' : undefined;
    return pulse.set(block, (pulse.get(block) ?? 0) + 2 * this.library.cells[cell].energyFj);
  }

  private ofNet(module: NetlistModule, net: number): PulseEnergy {
    const ofModule = this.known.get(module) ?? new Map<number, PulseEnergy>();
    const pulse = ofModule.get(net) ?? this.sumOverSinks(module, net);
    this.known.set(module, ofModule.set(net, pulse));
    return pulse;
  }

  private sumOverSinks(module: NetlistModule, net: number): PulseEnergy {
    const { cells, voltageV } = this.library;
    const pulse = new Map<Block | undefined, number>();
    const add = (part: Iterable<[Block | undefined, number]>, block?: Block): void => {
      for (const [own, energyFj] of part) pulse.set(own ?? block, (pulse.get(own ?? block) ?? 0) + energyFj);
    };
    for (const sink of clockSinks(module, this.library).get(net) ?? []) {
      if ('instance' in sink) {
        add(this.ofNet(sink.instance.module, sink.net), sink.instance.block);
        continue;
      }
      const { inputs, clockGate } = cells[sink.cell];
      const clocked = clockedPartOf(cells[sink.cell]);
      if (clocked) add([[undefined, clocked.clockEnergyFj]]);
      else add([['buffers', inputs[0].capacitanceFf * voltageV ** 2 + 2 * (inputs[0].energyFj ?? 0)]]);
      if (!clocked || (clockGate && this.gates === 'open')) add(this.ofOutput(module, sink));
    }
    return pulse;
  }
}
