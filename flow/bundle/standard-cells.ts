import { type CellLibrary, clockGateOf } from '#core/cell-library';
import type { AreaReport, Evaluation } from '#core/evaluation';
import { clockGateNote, flipFlopNote } from '#core/library-notes';
import { gatingFiles, gatingScript } from '../synthesis/clock-gating';
import { elaborationScript, mappingFiles, mappingScript, TOP_MODULE } from '../synthesis/scripts';
import type { Implementation } from './implementation';

export function cellImplementation(
  { point, area, design }: Evaluation,
  library: CellLibrary,
): Implementation {
  const { total, byBlock } = area as AreaReport;
  const buffersUm2 = byBlock.buffers.areaUm2;
  const gating = clockGateOf(library)
    ? `\nThe RTL keeps its enables, and \`syn/clock-gates.v\` turns them into gates. ${clockGateNote(library)}`
    : '';
  return {
    targets: [
      {
        name: 'synthesize',
        does: 'Maps the decoder with Yosys, prints the area and writes `syn/netlist.v`',
        commands: ['cd syn && yosys -q -s synthesize.ys', "grep 'Chip area for top' syn/area.log"],
      },
    ],
    scripts: (rtl) => ({
      'synthesize.ys': [
        ...elaborationScript(rtl),
        ...gatingScript(library),
        ...mappingScript(point.mapping),
        `tee -q -o area.log stat -liberty cells.lib -top ${TOP_MODULE}`,
        'write_verilog -noattr netlist.v',
      ],
    }),
    files: { ...gatingFiles(library), ...mappingFiles(library) },
    notes: `Yosys adds no buffer trees, for signals or the clock, so compare its area with ${(total.areaUm2 - buffersUm2).toFixed(1)} um2; the Explorer's trees add
${buffersUm2.toFixed(1)} um2. Another version of Yosys maps a little differently. Clock and power come from the
Explorer's own analysis of the buffered netlist, and \`reports/\` holds their details. \`syn/cells.lib\` is under the
licence of the library that it comes from.
${flipFlopNote(library)} ${design.gatingNote}${gating}`,
  };
}
