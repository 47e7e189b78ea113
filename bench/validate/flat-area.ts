import type { CellLibrary } from '#core/cell-library';
import type { Mapping } from '#core/parameters';
import type { FlowContext } from '#flow/context';
import type { Files } from '#flow/scratch';
import { elaborationScript, mappingScript } from '#flow/synthesis/scripts';
import { Yosys } from '#flow/synthesis/yosys';
import { writeLiberty } from '#flow/technology/write-liberty';

/** Yosys's own area for the flattened design, in which constants and unused registers go across module borders. */
export async function flatAreaUm2(
  sources: Files,
  library: CellLibrary,
  mapping: Mapping,
  context: FlowContext,
): Promise<number> {
  const script = [
    ...elaborationScript(Object.keys(sources)),
    'flatten',
    'opt -purge',
    ...mappingScript('cells.lib', mapping),
    'tee -q -o result stat -liberty cells.lib',
  ];
  const yosys = new Yosys(context);
  try {
    const statistics = await yosys.run(script.join('\n'), { ...sources, 'cells.lib': writeLiberty(library) });
    return Number(/Chip area for module .*: ([\d.]+)/.exec(statistics)?.[1]);
  } finally {
    yosys.close();
  }
}
