// Checks a design's mapping to an FPGA: its LUTs against flat mapping, and its netlist against the reference decoder.
import { realpathSync } from 'node:fs';
import path from 'node:path';
import { execa } from 'execa';
import { builtinCode } from '#core/codes/catalogue';
import type { LinearCode } from '#core/codes/linear-code';
import type { DesignPoint } from '#core/design-point';
import type { FpgaId, Resources } from '#core/fpga/families';
import type { FlowContext } from '#flow/context';
import { type FpgaNetlist, mapToFpga } from '#flow/fpga/map';
import { mappingCommands } from '#flow/fpga/recipes';
import { resourcesOf, utilisationOf } from '#flow/fpga/utilisation';
import { generateRtl } from '#flow/rtl/generate';
import { loadSchedule } from '#flow/schedule';
import { type Files, withScratch } from '#flow/scratch';
import { compareOutputs, readOutputs } from '#flow/simulation/compare';
import { type BuiltDecoder, FrameSource } from '#flow/simulation/frame-source';
import { TESTBENCH, testbenchFiles } from '#flow/simulation/testbench';
import { vectorFiles } from '#flow/simulation/vector-files';
import { elaborationScript, TOP_MODULE } from '#flow/synthesis/scripts';
import { withYosys } from '#flow/synthesis/yosys';
import { runTool } from '#flow/tool';
import { yosysVersion } from '#flow/tool-versions';

export const MOST_LUT_ERROR = 0.15;

const FRAMES = 48;
const MODEL_FOLDERS: Record<FpgaId, string> = { 'ice40-hx8k': 'ice40', 'xilinx-7': 'xilinx', ecp5: 'ecp5' };

export interface FpgaCheck {
  byModule: Resources;
  flat: Resources;
  /** Of the LUTs, as a share of the flat count. */
  lutError: number;
  frames: number;
  mismatches: number;
}

/** With the same commands, but with every border between modules removed. */
export async function flatResources(
  sources: Files,
  family: FpgaId,
  context: FlowContext,
): Promise<Resources> {
  const script = [
    ...elaborationScript(Object.keys(sources), TOP_MODULE, 'arrays'),
    ...mappingCommands(family, TOP_MODULE, 'flat'),
    'delete t:$scopeinfo',
    'tee -q -o result stat -json',
  ];
  const statistics = await withYosys(context, (yosys) => yosys.run(script.join('\n'), sources));
  return resourcesOf(Object.entries(JSON.parse(statistics).design.num_cells_by_type), family);
}

/** The folder of a family's cell models, beside the installed Yosys. */
async function modelFolder(family: FpgaId): Promise<string> {
  const program = realpathSync((await execa('which', ['yosys'])).stdout);
  return path.resolve(program, '../../share/yosys', MODEL_FOLDERS[family]);
}

/**
 * Runs the mapped netlist in Icarus, on Yosys's own models of the primitives. Those of Xilinx's and the ECP5's block
 * RAMs have no behaviour, so a design that uses them cannot be checked.
 */
export async function simulateNetlist(
  netlist: FpgaNetlist,
  decoder: BuiltDecoder & { point: DesignPoint },
  context: FlowContext,
): Promise<Pick<FpgaCheck, 'frames' | 'mismatches'>> {
  const { point } = decoder;
  const code = builtinCode(point.code) as LinearCode;
  const source = new FrameSource(decoder, code, 99);
  const frames = [
    ...source.spread(FRAMES / 2, 0),
    ...Array.from({ length: FRAMES / 2 }, () => source.noisy(3)),
  ];
  const stimulus = frames.map((frame) => ({ frame }));
  // Flip-flops and memories start at 0, as they do on the device.
  const script = [
    'read_rtlil modules.il',
    'delete t:$scopeinfo',
    'setundef -zero -params',
    'write_verilog -noattr result',
  ];
  const verilog = await withYosys(context, (yosys) =>
    yosys.run(script.join('\n'), { 'modules.il': [...netlist.values()].join('') }),
  );
  const models = await modelFolder(point.technology as FpgaId);
  const files = { ...testbenchFiles(point), ...vectorFiles(decoder, code, stimulus), 'netlist.v': verilog };
  return withScratch(files, async (folder) => {
    const flags = [
      '-g2012',
      '-DGATES',
      '-DNO_ICE40_DEFAULT_ASSIGNMENTS',
      '-I',
      models,
      '-I',
      '.',
      '-s',
      TESTBENCH,
      '-o',
      'gates',
    ];
    await runTool(
      'Icarus',
      ['iverilog', ...flags, `${models}/cells_sim.v`, 'netlist.v', `${TESTBENCH}.sv`],
      folder,
      context,
    );
    const outputs = readOutputs(await runTool('Icarus', ['vvp', '-n', 'gates'], folder, context));
    const compared = compareOutputs(point, stimulus, outputs);
    return { frames: compared.frames, mismatches: compared.mismatches.length };
  });
}

export async function mappedDecoder(
  point: DesignPoint,
  context: FlowContext,
): Promise<{ decoder: BuiltDecoder & { point: DesignPoint }; sources: Files; netlist: FpgaNetlist }> {
  const patterns = await loadSchedule(point, context);
  const { sources, pruned } = generateRtl(point, patterns);
  const family = point.technology as FpgaId;
  const netlist = await mapToFpga({ sources, family, yosysVersion: await yosysVersion() }, context);
  return { decoder: { point, patterns, pruned }, sources, netlist };
}

export async function checkFpgaPoint(point: DesignPoint, context: FlowContext): Promise<FpgaCheck> {
  const family = point.technology as FpgaId;
  const { decoder, sources, netlist } = await mappedDecoder(point, context);
  const byModule = utilisationOf(netlist, family).total;
  const flat = await flatResources(sources, family, context);
  const lutError = byModule.lutCount / flat.lutCount - 1;
  return { byModule, flat, lutError, ...(await simulateNetlist(netlist, decoder, context)) };
}
