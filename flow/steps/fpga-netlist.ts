import type { FpgaId } from '#core/fpga/families';
import { mapToFpga } from '../fpga/map';
import { defineStep } from './step';

export const fpgaNetlistStep = defineStep({
  product: 'fpgaNetlist',
  inputs: ['design', 'technology', 'yosys'],
  sources: [import.meta.url],
  run: ({ design: { sources }, technology, yosys }, context) =>
    mapToFpga({ sources, family: technology as FpgaId, yosysVersion: yosys }, context),
});
