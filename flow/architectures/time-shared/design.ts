import { timeSharedFetch } from '#core/architectures/time-shared';
import { sorterCycles } from '#core/latency';
import { isSorterPruned } from '#core/sorter';
import { assembleDesign, type Design, H_WRITE_PORT } from '../../rtl/design';
import { defineStep } from '../../steps/step';
import type { DesignInputs } from '../architecture';
import { SKIPPING_NOTE, searchEngine } from '../stepping/engine';

export function generate({ hardware, sorter, patterns }: DesignInputs): Design {
  const { files, parameters } = searchEngine(hardware, patterns, timeSharedFetch);
  return {
    ...assembleDesign(hardware, {
      pruned: isSorterPruned(sorter, hardware.n, patterns),
      parameters: { ...parameters, SorterDepth: hardware.sorterDepth, SorterCycles: sorterCycles(hardware) },
      files,
    }),
    writePorts: [H_WRITE_PORT],
    simulationNote: SKIPPING_NOTE,
  };
}

export const designStep = defineStep({
  product: 'design',
  inputs: ['hardware', 'sorter', 'patterns', 'pace'],
  sources: [import.meta.url],
  templates: ['common', 'stepping', 'time-shared', 'testbench'],
  keyedByValue: true,
  run: generate,
});
