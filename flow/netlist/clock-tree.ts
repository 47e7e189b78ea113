// The nets that carry the clock: from a module's input, through buffers and clock gates, to the flip-flops.
import { type CellLibrary, clockedPartOf } from '#core/cell-library';
import { ToolError } from '../tool';
import { bitCount, FIRST_INPUT_NET, type Gate, type Instance, isGate, type NetlistModule } from './netlist';

/** A buffer, a clock gate or a flip-flop; or an instance, with the clock's net inside it. */
export type ClockSink = Gate | { instance: Instance; net: number };

/** The pins at which a clock ends or enters an instance, with the net on each. */
function clockPins(module: NetlistModule, { cells }: CellLibrary): [number, ClockSink][] {
  return [...module.flipFlops, ...module.nodes].flatMap((node): [number, ClockSink][] => {
    if (isGate(node)) return clockedPartOf(cells[node.cell]) ? [[node.inputs[1], node]] : [];
    return node.module.clockInputs.map((net) => [
      node.inputs[net - FIRST_INPUT_NET],
      { instance: node, net },
    ]);
  });
}

/** The input nets that are clocks, in a module that has no buffers yet. Any other clock must come from a clock gate. */
export function clockInputsOf(module: NetlistModule, library: CellLibrary): number[] {
  const nets = new Set(clockPins(module, library).map(([net]) => net));
  for (const node of module.nodes)
    if (isGate(node) && library.cells[node.cell].clockGate) nets.delete(node.output);
  const end = FIRST_INPUT_NET + bitCount(module.inputPorts);
  if ([...nets].every((net) => net >= FIRST_INPUT_NET && net < end)) return [...nets];
  throw new ToolError(`The mapped module ${module.name} has a clock that comes from no input or clock gate.`);
}

const known = new WeakMap<NetlistModule, Map<number, ClockSink[]>>();

/** By each clock net of a buffered module, what it drives. */
export function clockSinks(module: NetlistModule, library: CellLibrary): ReadonlyMap<number, ClockSink[]> {
  const stored = known.get(module);
  if (stored) return stored;
  const sinks = new Map(module.clockInputs.map((net): [number, ClockSink[]] => [net, []]));
  for (const node of sinks.size > 0 ? module.nodes : []) {
    if (!isGate(node)) continue;
    const isClockBuffer = node.inBufferTree && sinks.has(node.inputs[0]);
    if (isClockBuffer) sinks.get(node.inputs[0])?.push(node);
    if (isClockBuffer || library.cells[node.cell].clockGate) sinks.set(node.output, []);
  }
  for (const [net, sink] of sinks.size > 0 ? clockPins(module, library) : []) sinks.get(net)?.push(sink);
  known.set(module, sinks);
  return sinks;
}
