// The flat netlist in Icarus, with OpenSTA's delays, on cell models that Yosys makes from the library's own
// functions. It shares no simulation code with the flow.
import { createReadStream } from 'node:fs';
import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { type Cell, type CellLibrary, clockGateOf, tiesOf } from '#core/cell-library';
import { builtinCode } from '#core/codes/catalogue';
import type { LinearCode } from '#core/codes/linear-code';
import { type DesignPoint, operatingSnrDb } from '#core/design-point';
import { cyclesAfter, promisedPace } from '#core/pace';
import type { FlowContext } from '#flow/context';
import { type Files, withScratch } from '#flow/scratch';
import { compareOutputs, readOutputs } from '#flow/simulation/compare';
import { type BuiltDecoder, type Case, FrameSource, stepsOf } from '#flow/simulation/frame-source';
import { testbenchFiles } from '#flow/simulation/testbench';
import { vectorFiles } from '#flow/simulation/vector-files';
import { TOP_MODULE } from '#flow/synthesis/scripts';
import { runTool } from '#flow/tool';
import type { CellFigures } from './cell-figures';
import { EventCounter, tapsByNet } from './event-energy';
import type { FlatNetlist } from './flat-netlist';

const CHANNEL_FRAMES = 600;
const DIRECTED_FRAMES = 64;
/** The test bench's unit of time, in which any netlist settles. */
const HALF_PERIOD_PS = 100_000;

/** Yosys makes no model from the state table of a clock gate. */
function clockGateModel(gate: Cell): string {
  const [enable, clock] = gate.inputs.map(({ name }) => name);
  const enables = [enable, ...tiesOf(gate).map(({ pin }) => pin)];
  return `module ${gate.name} (input ${[clock, ...enables].join(', ')}, output ${gate.output});
  reg passing = 0;
  always @* if (!${clock}) passing = ${enables.join(' | ')};
  assign ${gate.output} = ${clock} & passing;
endmodule
`;
}

/** Verilog models of the library's cells, with flip-flops that start at 0. */
export function cellModels(library: CellLibrary, liberty: Files, context: FlowContext): Promise<string> {
  const gate = clockGateOf(library);
  const script = [
    ...Object.keys(liberty).map(
      (name) => `read_liberty -ignore_miss_func -ignore_miss_dir -ignore_miss_data_latch ${name}`,
    ),
    `select ${library.cells.flatMap((cell) => (cell === gate ? [] : cell.name)).join(' ')}`,
    'opt_clean -purge',
    'setundef -zero -init',
    'write_verilog -selected -noattr models.v',
  ];
  return withScratch({ ...liberty, 'models.ys': script.join('\n') }, async (folder) => {
    await runTool('Yosys', ['yosys', '-q', '-s', 'models.ys'], folder, context);
    return (await readFile(path.join(folder, 'models.v'), 'utf8')) + (gate ? clockGateModel(gate) : '');
  });
}

/**
 * The netlist with every net a scalar wire `nBIT`, which dumps its transitions within a window of cycles. Each
 * cell swallows pulses that are shorter than its delay. The clock tree has none, so it reaches all at once.
 */
function instrumented(
  { bitCount, ports, cells, joined, clockSinks }: FlatNetlist,
  delaysPs: CellFigures['delaysPs'],
  [firstCycle, lastCycle]: number[],
): string {
  const net = (bit: number): string => (bit < 2 ? `1'b${bit}` : `n${bit}`);
  const lines = [
    '`timescale 1ps/1ps',
    `module ${TOP_MODULE} (${ports.map(({ name, isInput, bits }) => `${isInput ? 'input' : 'output'} [${bits.length - 1}:0] ${name}`).join(', ')});`,
    'if (1) begin : nets',
  ];
  for (let bit = 2; bit < bitCount; bit++) lines.push(`wire n${bit};`);
  for (const { name, isInput, bits } of ports) {
    const word = `{${bits.map(net).reverse().join(', ')}}`;
    lines.push(isInput ? `assign ${word} = ${name};` : `assign ${name} = ${word};`);
  }
  for (let i = 0; i < joined.length; i += 2) lines.push(`assign ${net(joined[i])} = ${net(joined[i + 1])};`);
  lines.push('if (1) begin : cells');
  for (const [i, { path: name, type, pins, output }] of cells.entries()) {
    const delay = clockSinks.has(output) ? '' : `#(${delaysPs.get(name)?.map(Math.ceil).join(', ')})`;
    const connections = [...pins].map(([pin, bit]) => `.${pin}(${pin === type.output ? `y${i}` : net(bit)})`);
    lines.push(
      `wire y${i}; ${type.name} c${i} (${connections.join(', ')}); assign ${delay} n${output} = y${i};`,
    );
  }
  const until = (cycle: number): string =>
    `wait (orbgrand_testbench.cycle == ${cycle}); @(negedge clk_i); #1;`;
  lines.push(
    'end end',
    `initial begin ${until(firstCycle)} $dumpfile("nets.vcd"); $dumpvars(1, nets); ${until(lastCycle)} $dumpoff; end`,
    'endmodule',
    `\`timescale ${HALF_PERIOD_PS / 1000}ns/1ps`,
  );
  return lines.join('\n');
}

/** Gives `timed` every change as it happens, and `settled` only what each half of a cycle ends with. */
async function replay(vcd: string, timed: EventCounter, settled: EventCounter): Promise<void> {
  const netsOf = new Map<string, number[]>();
  let half: number | undefined;
  for await (const line of createInterface({ input: createReadStream(vcd) })) {
    if (line[0] === '0' || line[0] === '1') {
      for (const net of netsOf.get(line.slice(1)) ?? []) {
        timed.change(net, Number(line[0]));
        settled.change(net, Number(line[0]));
      }
    } else if (line[0] === '#') {
      const now = Math.floor(Number(line.slice(1)) / HALF_PERIOD_PS);
      if (half !== undefined) timed.settle();
      if (half !== undefined && now !== half) settled.settle();
      half = now;
    } else {
      const [, id, net] = /^\$var wire 1 (\S+) n(\d+) /.exec(line) ?? [];
      if (id) netsOf.set(id, [...(netsOf.get(id) ?? []), Number(net)]);
    }
  }
  for (const counter of [timed, settled]) counter.settle();
}

export interface GateRun {
  /** By net, its transitions a cycle without glitches. */
  activity: Float64Array;
  /** A cycle, by OpenSTA's energies: without glitches, and with them. */
  settledFj: number;
  timedFj: number;
  frames: number;
  mismatches: number;
}

/** Measures on channel frames at the operating SNR, and compares those and some directed frames. */
export async function simulateGates(
  decoder: BuiltDecoder & { point: DesignPoint },
  { flat, figures, models }: { flat: FlatNetlist; figures: CellFigures; models: string },
  context: FlowContext,
): Promise<GateRun> {
  const { point } = decoder;
  const code = builtinCode(point.code) as LinearCode;
  const source = new FrameSource(decoder, code, 99);
  const pace = promisedPace(point);
  const quickest = cyclesAfter(pace, 0);
  const noisy = (count: number): Case[] =>
    Array.from({ length: Math.ceil(count) }, () => source.noisy(operatingSnrDb(point)));
  const cyclesFor = (some: Case[]): number =>
    some.reduce((sum, frame) => sum + cyclesAfter(pace, stepsOf(frame, point)).interval, 0);
  // A decoder that takes many cycles for each frame gets fewer frames.
  const share = 1 / Math.sqrt(quickest.interval);
  const [filling, measured] = [noisy(quickest.latency / quickest.interval), noisy(share * CHANNEL_FRAMES)];
  const frames = [...filling, ...measured, ...source.spread(Math.ceil(share * DIRECTED_FRAMES), 0)];
  const [start, cycles] = [cyclesFor(filling), cyclesFor(measured)];
  const stimulus = frames.map((frame) => ({ frame }));
  const files = {
    ...testbenchFiles(point),
    ...vectorFiles(decoder, code, stimulus),
    'models.v': models,
    'flat.v': instrumented(flat, figures.delaysPs, [start, start + cycles]),
  };
  return withScratch(files, async (folder) => {
    const sources = ['flat.v', 'models.v', 'orbgrand_testbench.sv'];
    await runTool(
      'Icarus',
      ['iverilog', '-g2012', '-DGATES', '-s', 'orbgrand_testbench', '-o', 'gates', ...sources],
      folder,
      context,
    );
    const outputs = readOutputs(await runTool('Icarus', ['vvp', '-n', 'gates'], folder, context));
    const taps = tapsByNet(flat, figures);
    const [timed, settled] = [new EventCounter(taps), new EventCounter(taps)];
    await replay(path.join(folder, 'nets.vcd'), timed, settled);
    return {
      activity: settled.transitions.map((count) => count / cycles),
      settledFj: settled.energyFj / cycles,
      timedFj: timed.energyFj / cycles,
      frames: frames.length,
      mismatches: compareOutputs(point, stimulus, outputs).mismatches.length,
    };
  });
}
