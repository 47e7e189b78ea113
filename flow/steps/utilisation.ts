import { formatCount } from '#core/format-count';
import type { FpgaId } from '#core/fpga/families';
import { utilisationOf } from '../fpga/utilisation';
import { defineStep } from './step';

export const utilisationStep = defineStep({
  product: 'utilisation',
  inputs: ['fpgaNetlist', 'technology'],
  sources: [import.meta.url],
  run({ fpgaNetlist, technology }, { log }) {
    const utilisation = utilisationOf(fpgaNetlist, technology as FpgaId);
    const { lutCount, flipFlopCount, blockRamCount } = utilisation.total;
    log(
      `${formatCount(lutCount, 'LUT')}, ${formatCount(flipFlopCount, 'flip-flop')}, ${formatCount(blockRamCount, 'block RAM')}`,
    );
    return utilisation;
  },
});
