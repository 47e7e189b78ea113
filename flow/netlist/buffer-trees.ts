import type { Cell, CellLibrary } from '#core/cell-library';
import type { Mapping } from '#core/parameters';
import {
  BUFFER,
  cellResponse,
  gatesWith,
  NAND2,
  smallest,
  typicalConditions,
} from '../technology/characteristics';
import { bitCount, FIRST_INPUT_NET, isGate, type NetlistModule, netLoadsFf, visitSinks } from './netlist';

interface Sink {
  nets: number[] | Int32Array;
  index: number;
  loadFf: number;
}

const POLICIES: Readonly<Record<Mapping, { fanOut: number; areaWeight: number; gainNeeded: number }>> = {
  // A buffer drives at most `fanOut` NAND2 pins, is chosen by delay times area^areaWeight, and relieves
  // a gate only if it saves `gainNeeded` times its own delay.
  area: { fanOut: 36, areaWeight: 0.6, gainNeeded: 1.5 },
  speed: { fanOut: 18, areaWeight: 0.2, gainNeeded: 1 },
};

/** About this share of a signal's slew turns up as delay in the next gate. */
const SLEW_TO_DELAY = 0.25;

/** Splits sinks into the fewest groups of about equal load that each stay near `maxFf`. */
function inGroups(sinks: Sink[], maxFf: number): Sink[][] {
  const totalFf = loadOf(sinks);
  const count = Math.ceil(totalFf / maxFf);
  const groups = Array.from({ length: count }, (): Sink[] => []);
  let beforeFf = 0;
  for (const sink of sinks) {
    groups[Math.min(count - 1, Math.floor(((beforeFf + sink.loadFf / 2) / totalFf) * count))].push(sink);
    beforeFf += sink.loadFf;
  }
  return groups.filter(({ length }) => length > 0);
}

function loadOf(sinks: readonly Sink[]): number {
  return sinks.reduce((sum, sink) => sum + sink.loadFf, 0);
}

export interface BufferTrees {
  /** Buffers one module whose children are already buffered, and records what its ports present. */
  insert(module: NetlistModule): void;
  /** The slew after a buffer that is three quarters full, as those of a large tree about are. */
  slewPs: number;
}

/**
 * An input is buffered only past one buffer's full load, so a signal that fans out through several levels of
 * hierarchy gets one well-filled tree. A gate's output is buffered where that is faster.
 */
export function bufferTrees(library: CellLibrary, mapping: Mapping): BufferTrees {
  const { cells } = library;
  const { fanOut, areaWeight, gainNeeded } = POLICIES[mapping];
  const { pinFf, slewPs, loadFf: typicalFf } = typicalConditions(cells);
  const delayPs = (cell: Cell, loadFf: number): number =>
    cellResponse(cell, 'delayPs', slewPs, loadFf) +
    SLEW_TO_DELAY * cellResponse(cell, 'slewPs', slewPs, loadFf);
  const drives = cells.map(
    (cell) => (delayPs(cell, 4 * typicalFf) - delayPs(cell, typicalFf)) / (3 * typicalFf),
  );
  const typicalDrive = drives[cells.indexOf(smallest(gatesWith(cells, NAND2)))];
  const buffers = gatesWith(cells, BUFFER);
  // The floor keeps a tree shrinking whatever the library's pin capacitances.
  const maxFf = Math.max(fanOut * pinFf, ...buffers.map((cell) => 4 * cell.inputs[0].capacitanceFf), 1e-3);

  const choices = new Map<number, { cell: number; inputFf: number; delayPs: number }>();
  const bufferFor = (loadFf: number): { cell: number; inputFf: number; delayPs: number } => {
    const step = Math.ceil((loadFf / maxFf) * 32);
    const cost = (cell: Cell): number =>
      (delayPs(cell, (step * maxFf) / 32) + typicalDrive * cell.inputs[0].capacitanceFf) *
      cell.areaUm2 ** areaWeight;
    let choice = choices.get(step);
    if (!choice) {
      const best = buffers.reduce((a, b) => (cost(b) < cost(a) ? b : a));
      choice = {
        cell: cells.indexOf(best),
        inputFf: best.inputs[0].capacitanceFf,
        delayPs: delayPs(best, (step * maxFf) / 32),
      };
      choices.set(step, choice);
    }
    return choice;
  };

  /** `drive` is 0 for an input, whose driver the parent looks after. */
  const needsBuffer = (loadFf: number, drive: number): boolean => {
    if (loadFf > maxFf) return true;
    if (loadFf <= typicalFf) return false;
    const buffer = bufferFor(loadFf);
    return drive * (loadFf - buffer.inputFf) > gainNeeded * buffer.delayPs;
  };

  const addBuffer = (module: NetlistModule, net: number, sinks: Sink[]): Sink => {
    const { cell, inputFf } = bufferFor(loadOf(sinks));
    const gate = { cell, inputs: [net], output: module.netCount++, inBufferTree: true };
    for (const { nets, index } of sinks) nets[index] = gate.output;
    module.nodes.push(gate);
    return { nets: gate.inputs, index: 0, loadFf: inputFf };
  };

  const insert = (module: NetlistModule): void => {
    const netDrives = new Float32Array(module.netCount);
    for (const node of [...module.flipFlops, ...module.nodes]) {
      if (isGate(node)) netDrives[node.output] = drives[node.cell];
      else
        for (const [bit, net] of node.outputs.entries())
          if (net >= 0) netDrives[net] = node.module.outputDrivesPsPerFf[bit];
    }
    const overloaded = new Map<number, Sink[]>();
    for (const [net, loadFf] of netLoadsFf(module, library).entries()) {
      if (net >= FIRST_INPUT_NET && needsBuffer(loadFf, netDrives[net])) overloaded.set(net, []);
    }
    visitSinks(module, library, (nets, index, loadFf) =>
      overloaded.get(nets[index])?.push({ nets, index, loadFf }),
    );
    for (const [net, given] of overloaded) {
      let sinks = given;
      do {
        sinks = inGroups(sinks, maxFf).map((group) => addBuffer(module, net, group));
      } while (sinks.length > 1 && needsBuffer(loadOf(sinks), netDrives[net]));
    }
    module.inputLoadsFf = netLoadsFf(module, library).slice(
      FIRST_INPUT_NET,
      FIRST_INPUT_NET + bitCount(module.inputPorts),
    );
    module.outputDrivesPsPerFf = Float32Array.from(module.outputNets, (net) => netDrives[net]);
  };
  const usualFf = 0.75 * maxFf;
  return { insert, slewPs: cellResponse(cells[bufferFor(usualFf).cell], 'slewPs', slewPs, usualFf) };
}
