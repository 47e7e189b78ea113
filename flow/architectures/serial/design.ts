import { serialFetch } from '#core/architectures/serial';
import { assembleDesign, type Design, H_WRITE_PORT } from '../../rtl/design';
import { defineStep } from '../../steps/step';
import type { DesignInputs } from '../architecture';
import { SKIPPING_NOTE, searchEngine } from '../stepping/engine';

export function generate({ hardware, patterns }: Omit<DesignInputs, 'sorter'>): Design {
  return {
    ...assembleDesign(hardware, searchEngine(hardware, patterns, serialFetch)),
    writePorts: [{ ...H_WRITE_PORT, memory: 'hColumns', data: 'h_column_i' }],
    simulationNote: `${SKIPPING_NOTE} Verilator ran H as an array, as an FPGA has it. The tests prove that equivalent, at small sizes, to the registers that a cell library gets.`,
  };
}

export const designStep = defineStep({
  product: 'design',
  inputs: ['hardware', 'patterns', 'pace'],
  sources: [import.meta.url],
  templates: ['common', 'stepping', 'serial', 'testbench'],
  keyedByValue: true,
  run: generate,
});
