// An FPGA: mapped to its LUTs, flip-flops and block RAMs, and placed and routed where a tool for that is at hand.
import { type Fpga, fpgaOf } from '#core/fpga/families';
import { judgeFit } from '#core/fpga/fit';
import { fpgaImplementation } from '../bundle/fpga';
import { deriveFigures } from '../derive-metrics';
import { routedTopFiles } from '../fpga/harness';
import { fpgaNetlistStep } from '../steps/fpga-netlist';
import { routingStep } from '../steps/routing';
import { utilisationStep } from '../steps/utilisation';
import { DECODING_LANES, DECODING_STEPS } from './decoding';
import type { Target, TargetFigures } from './target';

function fpgaTarget(routed: boolean): Target {
  return {
    steps: ({ steps }) => [...DECODING_STEPS, steps.design, fpgaNetlistStep, utilisationStep, routingStep],
    plan: [
      { product: 'utilisation', stage: 'synthesis', from: 'synthesisOnly' },
      ...(routed ? [{ product: 'routing', stage: 'timing', from: 'synthesisOnly' } as const] : []),
      { product: 'rtlCheck', stage: 'simulation', from: 'full' },
      { product: 'errorRate', stage: 'errorRate', from: 'unsimulated' },
      { product: 'activation', stage: 'errorRate', from: 'unsimulated' },
    ],
    lanes: [routed ? ['utilisation', 'routing'] : ['utilisation'], ...DECODING_LANES],
    sources: ['../derive-metrics.ts', '../../core/fpga/fit.ts'].map(
      (file) => new URL(file, import.meta.url).href,
    ),
    figures(results): TargetFigures {
      const { utilisation, routing: { routing, timing } = { routing: null, timing: null } } = results;
      if (!utilisation) throw new Error('Every evaluation for an FPGA has its utilisation.');
      const fpga = fpgaOf(results) as Fpga;
      return {
        ...deriveFigures(results, utilisation.total, timing?.periodNs ?? null),
        area: null,
        timing,
        power: null,
        fpga: { ...utilisation, routing, ...judgeFit(fpga, utilisation.total, routing) },
        technology: { technologyName: fpga.name },
      };
    },
    implementation: async (evaluation, _, runner) =>
      fpgaImplementation(evaluation, routed ? routedTopFiles(await runner.get('fpgaNetlist')) : {}),
  };
}

export const mappedFpga = fpgaTarget(false);
export const routedFpga = fpgaTarget(true);
