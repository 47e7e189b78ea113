import { type Fpga, fpgaOf, largestDevice } from '#core/fpga/families';
import { fitsDevice } from '#core/fpga/fit';
import { placeAndRoute } from '../fpga/route';
import { defineStep } from './step';

/** A design that is too large by its counts never reaches nextpnr. */
export const routingStep = defineStep({
  product: 'routing',
  inputs: ['fpgaNetlist', 'utilisation', 'technology', 'yosys', 'router'],
  sources: [import.meta.url],
  templates: ['fpga'],
  async run({ fpgaNetlist, utilisation, technology, router }, context) {
    const device = largestDevice(fpgaOf({ technology }) as Fpga);
    if (!fitsDevice(utilisation.total, device))
      return { routing: { outcome: 'tooLarge' }, timing: null } as const;
    if (!router.version)
      return { routing: { outcome: 'noRouter', reason: router.shortfall ?? '' }, timing: null } as const;
    const routed = await placeAndRoute(fpgaNetlist, device.lutCount, context);
    if (routed.timing)
      context.log(`Period ${routed.timing.periodNs.toFixed(2)} ns, set by ${routed.timing.criticalBlock}`);
    return routed;
  },
});
