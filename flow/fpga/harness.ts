// The top module that is placed and routed: the decoder on pins, or in a harness if the pins are too few.
import { GENERATED_BY, readTemplates } from '../rtl/templates';
import type { Files } from '../scratch';
import { blackBox, parseModule, topModule } from '../synthesis/rtlil';
import { TOP_MODULE } from '../synthesis/scripts';
import type { FpgaNetlist } from './map';

export const ROUTED_TOP = 'orbgrand_routed';
export const DECODER_INSTANCE = 'u_decoder';

/** The HX8K's largest package, and the pins that it leaves to the user. */
export const PACKAGE = { name: 'ct256', pins: 206 };

const CLOCK = 'clk_i';

interface Port {
  name: string;
  isInput: boolean;
  width: number;
}

function onPins(ports: readonly Port[]): string[] {
  const declarations = ports.map(
    ({ name, isInput, width }) => `  ${isInput ? 'input ' : 'output'} logic [${width - 1}:0] ${name}`,
  );
  return [
    '// The decoder with a pin for each bit of its ports.',
    `module ${ROUTED_TOP} (\n${declarations.join(',\n')}\n);\n`,
    `  ${TOP_MODULE} ${DECODER_INSTANCE} (${ports.map(({ name }) => `.${name}`).join(', ')});`,
  ];
}

function inHarness(ports: readonly Port[]): string[] {
  const used = { inputs: 0, outputs: 0 };
  const connections = ports.map(({ name, isInput, width }) => {
    if (name === CLOCK) return `    .${CLOCK}`;
    const bus = isInput ? 'inputs' : 'outputs';
    used[bus] += width;
    return `    .${name}(${bus}[${used[bus] - width}+:${width}])`;
  });
  return [
    '// The decoder in a harness, since it has more ports than the device has pins.',
    `module ${ROUTED_TOP} (\n  input  logic ${CLOCK},\n  input  logic serial_i,\n  output logic serial_o\n);\n`,
    `  logic [${used.inputs - 1}:0] inputs;\n  logic [${used.outputs - 1}:0] outputs;\n`,
    `  orbgrand_harness #(.Inputs(${used.inputs}), .Outputs(${used.outputs})) u_harness (`,
    `    .${CLOCK},\n    .serial_i,\n    .serial_o,\n    .inputs_o (inputs),\n    .outputs_i(outputs)\n  );\n`,
    `  ${TOP_MODULE} ${DECODER_INSTANCE} (\n${connections.join(',\n')}\n  );`,
  ];
}

/** SystemVerilog by file name, in compile order. */
export function routedTopFiles(netlist: FpgaNetlist): Files {
  const ports = parseModule(blackBox(netlist.get(topModule(netlist)) as string)).ports.map(
    ({ name, isInput, bits }): Port => ({ name, isInput, width: bits.length }),
  );
  const hasPins = ports.reduce((sum, { width }) => sum + width, 0) <= PACKAGE.pins;
  const lines = hasPins ? onPins(ports) : inHarness(ports);
  return {
    ...(!hasPins && readTemplates('fpga')),
    [`${ROUTED_TOP}.sv`]: `${GENERATED_BY}${lines.join('\n')}\n\nendmodule\n`,
  };
}
