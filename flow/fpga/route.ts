// Places and routes a mapped design on the iCE40 HX8K with nextpnr.
import { readFile } from 'node:fs/promises';
import path from 'node:path';
import type { TimingReport } from '#core/evaluation';
import type { Routing } from '#core/fpga/report';
import type { FlowContext } from '../context';
import { withScratch } from '../scratch';
import { blackBox, topModule } from '../synthesis/rtlil';
import { elaborationScript } from '../synthesis/scripts';
import { withYosys } from '../synthesis/yosys';
import { runTool, ToolError } from '../tool';
import { routerCommand } from '../tool-versions';
import { PACKAGE, ROUTED_TOP, routedTopFiles } from './harness';
import type { FpgaNetlist } from './map';
import { criticalPathOf, locatorOf, logicCellsOf, placementOf } from './nextpnr-output';
import { mappingCommands } from './recipes';

export interface RoutedDesign {
  routing: Routing;
  /** Null unless it was routed. */
  timing: TimingReport | null;
}

const SEED = 1;

/** On a device that is nearly full, nextpnr may neither finish nor give up. From this share of the logic cells it gets so long. */
const CROWDED = { share: 0.8, limitMs: 600_000 };

/** The placer aims at 100 MHz, and reports what it reaches. Spreading the cells more than is usual shortens the routing. */
export const ROUTER_FLAGS = [
  ...['--hx8k', '--package', PACKAGE.name, '--seed', String(SEED)],
  ...['--freq', '100', '--timing-allow-fail', '--placer-heap-beta', '0.7'],
];

/** From a mapped hierarchy to what nextpnr reads. nextpnr 0.4 does not know the cells that note where modules were. */
export const FLATTENING_SCRIPT = [
  'setattr -mod -unset keep_hierarchy',
  'setattr -unset keep_hierarchy',
  'flatten',
  'delete t:$scopeinfo',
  'opt_clean -purge',
];

/** How nextpnr says that a design is too crowded, as against broken. */
const CONGESTED =
  /unable to (find (a |legal )*placement|place)|failed to (place|route|expand region|find a route)|routing design failed/i;

/** The top module is mapped around an empty decoder, so nothing can be optimised through the harness. */
function flatNetlist(netlist: FpgaNetlist, context: FlowContext): Promise<string> {
  const around = routedTopFiles(netlist);
  const script = [
    'read_rtlil ports.il',
    ...elaborationScript(Object.keys(around), ROUTED_TOP),
    ...mappingCommands('ice40-hx8k', ROUTED_TOP),
    'rename -enumerate',
    'read_rtlil -overwrite modules.il',
    `hierarchy -top ${ROUTED_TOP}`,
    ...FLATTENING_SCRIPT,
    'blackbox =A:whitebox',
  ];
  const files = {
    ...around,
    'ports.il': blackBox(netlist.get(topModule(netlist)) as string),
    'modules.il': [...netlist.values()].join(''),
  };
  return withYosys(context, (yosys) => yosys.design(script.join('\n'), files, 'json'));
}

/** Packing takes a second, and shows whether there are enough logic cells before any time goes on placing them. */
export async function placeAndRoute(
  netlist: FpgaNetlist,
  logicCellsAvailable: number,
  context: FlowContext,
): Promise<RoutedDesign> {
  const locate = locatorOf(netlist);
  return withScratch({ 'design.json': await flatNetlist(netlist, context) }, async (folder) => {
    const command = [routerCommand(), ...ROUTER_FLAGS, '--quiet', '--json', 'design.json'];
    const nextpnr = (flags: string[], signal = context.signal): Promise<string> =>
      runTool('nextpnr', [...command, ...flags], folder, { ...context, signal });
    const written = async <T>(file: string): Promise<T> =>
      JSON.parse(await readFile(path.join(folder, file), 'utf8'));

    await nextpnr(['--pack-only', '--write', 'packed.json']);
    const logicCells = logicCellsOf(await written('packed.json'), locate);
    const needed = logicCells.decoder + logicCells.harness;
    if (needed > logicCellsAvailable) return { routing: { outcome: 'tooLarge', logicCells }, timing: null };

    context.log(`Placing and routing ${needed.toLocaleString('en')} logic cells`);
    const limit =
      needed > CROWDED.share * logicCellsAvailable ? AbortSignal.timeout(CROWDED.limitMs) : undefined;
    try {
      const signal = limit && AbortSignal.any([context.signal, limit]);
      await nextpnr(['--write', 'placed.json', '--report', 'report.json'], signal);
    } catch (error) {
      context.signal.throwIfAborted();
      if (!limit?.aborted && !(error instanceof ToolError && CONGESTED.test(error.message))) throw error;
      return { routing: { outcome: 'congested', logicCells }, timing: null };
    }
    const placement = placementOf(await written('placed.json'), locate);
    return {
      routing: { outcome: 'routed', seed: SEED, logicCells, placement },
      timing: criticalPathOf(await written('report.json'), locate),
    };
  });
}
