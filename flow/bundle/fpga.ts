import type { Evaluation } from '#core/evaluation';
import { type Fpga, fpgaOf } from '#core/fpga/families';
import { ROUTER } from '#core/least-versions';
import { STREAM_TOP } from '#core/stream-interface';
import { ROUTED_TOP } from '../fpga/harness';
import { mappingCommands } from '../fpga/recipes';
import { FLATTENING_SCRIPT, ROUTER_FLAGS } from '../fpga/route';
import type { Files } from '../scratch';
import { elaborationScript, TOP_MODULE } from '../synthesis/scripts';
import type { Implementation } from './implementation';
import type { MakeTarget } from './makefile';

function mappingTarget(name: string, what: string): MakeTarget {
  return {
    name,
    does: `Maps ${what} with Yosys and prints its primitives`,
    commands: [`cd syn && yosys -q -s ${name}.ys`, `cat syn/${name}.log`],
  };
}

const ROUTING_TARGET: MakeTarget = {
  name: 'route',
  does: 'Maps, places and routes the decoder, prints its clock, and writes `syn/routed.asc`. The pins are placed freely',
  commands: [
    'cd syn && yosys -q -s route.ys',
    `cd syn && ${ROUTER} ${ROUTER_FLAGS.join(' ')} --quiet --json routed.json --asc routed.asc --log route.log`,
    "grep 'ICESTORM_.*/' syn/route.log",
    "grep 'Max frequency' syn/route.log | tail -n 1",
  ],
};

/** `around` holds the top module that is routed, if the family is. */
export function fpgaImplementation({ point, fpga: report }: Evaluation, around: Files): Implementation {
  const { id, routed } = fpgaOf(point) as Fpga;
  const mapping = (files: readonly string[], top: string): string[] => [
    ...elaborationScript(files, top, 'arrays'),
    ...mappingCommands(id, top),
    ...FLATTENING_SCRIPT,
  ];
  return {
    targets: [
      mappingTarget('synthesize', 'the decoder'),
      mappingTarget('synthesize-axis', 'the AXI4-Stream core, decoder included,'),
      ...(routed ? [ROUTING_TARGET] : []),
    ],
    scripts: (rtl, axis) => ({
      'synthesize.ys': [
        ...mapping(rtl, TOP_MODULE),
        'tee -q -o synthesize.log stat',
        'write_verilog -noattr netlist.v',
      ],
      'synthesize-axis.ys': [...mapping([...rtl, ...axis], STREAM_TOP), 'tee -q -o synthesize-axis.log stat'],
      ...(routed && {
        'route.ys': [
          ...mapping([...rtl, ...Object.keys(around)], ROUTED_TOP),
          'blackbox =A:whitebox',
          'write_json routed.json',
        ],
      }),
    }),
    files: around,
    notes: `${report?.note}
The figures are the decoder's alone, without the AXI4-Stream wrapper. The scripts keep the same borders between modules
as the Explorer does. Another version of Yosys maps a little differently, and any change in the netlist moves the routed clock.`,
  };
}
