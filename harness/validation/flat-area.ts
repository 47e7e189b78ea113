import type { CellLibrary } from '#core/cell-library';
import type { Mapping } from '#core/parameters';
import type { FlowContext } from '#flow/context';
import type { Files } from '#flow/scratch';
import { gatingFiles, gatingScript } from '#flow/synthesis/clock-gating';
import { elaborationScript, mappingFiles, mappingScript } from '#flow/synthesis/scripts';
import { withYosys } from '#flow/synthesis/yosys';

/** Yosys's own area for the flattened design, in which constants and unused registers go across module borders. */
export async function flatAreaUm2(
  sources: Files,
  library: CellLibrary,
  mapping: Mapping,
  context: FlowContext,
): Promise<number> {
  const script = [
    ...elaborationScript(Object.keys(sources)),
    ...gatingScript(library),
    'flatten',
    'opt -purge',
    ...mappingScript(mapping),
    'tee -q -o result stat -liberty cells.lib',
  ];
  const files = { ...sources, ...gatingFiles(library), ...mappingFiles(library) };
  const statistics = await withYosys(context, (yosys) => yosys.run(script.join('\n'), files));
  return Number(/Chip area for module .*: ([\d.]+)/.exec(statistics)?.[1]);
}
