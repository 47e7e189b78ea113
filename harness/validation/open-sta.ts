import type { Block } from '#core/blocks';
import type { FlowContext } from '#flow/context';
import { type Instance, isGate, type Netlist } from '#flow/netlist/netlist';
import { instanceIdentifier, writeVerilog } from '#flow/netlist/write-verilog';
import { type Files, withScratch } from '#flow/scratch';
import { TOP_MODULE } from '#flow/synthesis/scripts';
import { criticalBlock } from '#flow/timing/path';
import { runTool } from '#flow/tool';

/** Long enough for any library, so that the slack is positive. */
const TRIAL_PERIOD_NS = 100;

/** Paths within this share of the period count as a tie, since either timer may put either first. */
const TIE = 0.03;

/** Runs `commands` on the whole buffered netlist and the library's original files. `read` gets the folder too. */
export function withOpenSta<T>(
  netlist: Netlist,
  liberty: Files,
  commands: string[],
  context: FlowContext,
  read: (output: string, folder: string) => Promise<T>,
): Promise<T> {
  const inputs = netlist.top.inputPorts.filter(({ name }) => name !== 'clk_i').map(({ name }) => `${name}*`);
  const script = [
    ...Object.keys(liberty).map((name) => `read_liberty ${name}`),
    'set_cmd_units -time ns',
    'read_verilog netlist.v',
    `link_design ${TOP_MODULE}`,
    `create_clock -name clock -period ${TRIAL_PERIOD_NS} [get_ports clk_i]`,
    `set_input_delay -clock clock 0 [get_ports {${inputs.join(' ')}}]`,
    // The flow leaves wires out, and OpenSTA would add those of the library's model.
    ...(netlist.library.hasWireLoadModel ? ['set_load 0 [get_nets -hierarchical *]'] : []),
    ...commands,
    'exit',
  ];
  return withScratch(
    { ...liberty, 'netlist.v': writeVerilog(netlist), 'run.tcl': script.join('\n') },
    async (folder) =>
      read(
        await runTool('OpenSTA', ['sta', '-no_init', '-no_splash', '-exit', 'run.tcl'], folder, context),
        folder,
      ),
  );
}

function blockOfCell({ top, topBlock }: Netlist, path: string): Block {
  const names = path.split('/');
  if (names.pop()?.startsWith('tree')) return 'buffers';
  let [module, block] = [top, topBlock];
  for (const name of names) {
    const instance = module.nodes.find(
      (node) => !isGate(node) && instanceIdentifier(node.name) === name,
    ) as Instance;
    [module, block] = [instance.module, instance.block ?? block];
  }
  return block;
}

function blockOfPath(netlist: Netlist, report: string): Block {
  const [arrival] = report.split('data arrival time');
  const cells = arrival.matchAll(/^ *([\d.]+) +[\d.]+ [v^] (\S+)\/\w+ \(/gm);
  return criticalBlock(
    Array.from(cells, ([, delay, cell]) => ({ block: blockOfCell(netlist, cell), delayNs: Number(delay) })),
  );
}

/** How long before the flip-flops a clock gate sees the clock. */
export interface ClockLead {
  clockPin: string;
  outputPin: string;
  leadPs: number;
}

export interface OpenStaTiming {
  periodNs: number;
  /** That of the critical path, and then those of any other paths that nearly tie with it. */
  criticalBlocks: Block[];
  /** Whether the critical path ends at a clock gate. */
  endsAtGate: boolean;
}

/** The clock reaches all flip-flops at once, and each clock gate earlier by its lead. */
export function timeWithOpenSta(
  netlist: Netlist,
  liberty: Files,
  leads: readonly ClockLead[],
  context: FlowContext,
): Promise<OpenStaTiming> {
  const commands = [
    ...leads.flatMap(({ clockPin, outputPin, leadPs }) => [
      `set_clock_latency ${-leadPs / 1000} [get_pins ${clockPin}]`,
      `set_clock_latency 0 [get_pins ${outputPin}]`,
    ]),
    'report_checks -path_delay max -group_count 500 -digits 5 -no_line_splits',
  ];
  return withOpenSta(netlist, liberty, commands, context, async (output) => {
    const paths = output
      .split(/^Startpoint/m)
      .map((report) => ({ report, slackNs: Number(/^ *(-?[\d.]+) +slack/m.exec(report)?.[1]) }))
      .filter(({ slackNs }) => Number.isFinite(slackNs))
      .sort((a, b) => a.slackNs - b.slackNs);
    const [worst] = paths;
    if (!worst) throw new Error(`OpenSTA reported no path:\n${output.slice(-2000)}`);
    const periodNs = TRIAL_PERIOD_NS - worst.slackNs;
    const tying = paths.filter(({ slackNs }) => slackNs - worst.slackNs <= TIE * periodNs);
    return {
      periodNs,
      criticalBlocks: [...new Set(tying.map(({ report }) => blockOfPath(netlist, report)))],
      endsAtGate: worst.report.includes('gating-check'),
    };
  });
}
