import type { CellLibrary } from '#core/cell-library';
import { expressionOf } from '../technology/liberty-function';
import type { Gate } from './netlist';

/** The bits of a net's word. Each is a cycle in one simulator, and a stream in the other. */
export const WORD_BITS = 32;

/** Evaluates the gates of `program` in order, on 32 cycles at once: `values` holds one word a net. */
export type GateKernel = (program: Int32Array, values: Int32Array) => void;

/** Each gate as its cell, its output and its inputs. */
export function gateProgram(gates: readonly Gate[]): Int32Array {
  const program = new Int32Array(gates.reduce((length, { inputs }) => length + 2 + inputs.length, 0));
  let at = 0;
  for (const { cell, output, inputs } of gates) {
    program[at++] = cell;
    program[at++] = output;
    for (const net of inputs) program[at++] = net;
  }
  return program;
}

/** Four numbers: a flip-flop's data net, its clock net, its output net, and -1 if it inverts or else 0. */
export function flipFlopRecord(
  { cell, inputs, output }: Gate,
  { cells }: CellLibrary,
  renumber: (net: number) => number = (net) => net,
): number[] {
  return [
    renumber(inputs[0]),
    renumber(inputs[1]),
    renumber(output),
    cells[cell].truthTable === '01' ? 0 : -1,
  ];
}

/**
 * One switch with a case for each cell, which is several times faster than calling a function for each
 * gate. Its source is built from truth tables and indices alone, so no text of a library is run.
 */
export function compileGateKernel({ cells }: CellLibrary): GateKernel {
  const cases = cells.map(({ inputs, truthTable, flipFlop }, cell) => {
    const names = inputs.map((_, i) => `x${i}`);
    const loads = names.map((name, i) => `const ${name} = values[program[at + ${i + 2}]];`);
    const result = flipFlop ? '0' : expressionOf(truthTable, names, '~');
    return `case ${cell}: { ${loads.join(' ')} values[program[at + 1]] = ${result}; at += ${inputs.length + 2}; break; }`;
  });
  const body = `for (let at = 0; at < program.length; ) switch (program[at]) { ${cases.join('\n')} }`;
  return new Function('program', 'values', body) as GateKernel;
}
